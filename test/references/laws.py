"""Life laws and special functions to 60 digits. Run: python3 test/references/laws.py (needs mpmath)."""
import json
from pathlib import Path

from mpmath import mp, mpf, exp, log, log1p, sqrt, ncdf, npdf, gamma, inf, quad, hyp1f1, betainc

mp.dps = 60


def gamma_tails(x, a):
    if x < a:
        below = x**a * exp(-x) / gamma(a + 1) * hyp1f1(1, a + 1, x, maxterms=10**6)
        return below, 1 - below
    above = x ** (a - 1) * exp(-x) / gamma(a) * quad(lambda u: exp((a - 1) * log1p(u / x) - u), [0, 1, 30, 1e3, 3e4, inf])
    return 1 - above, above


def log_of(share, rest):
    return log1p(-rest) if rest < 0.5 else log(share)


# Each law is a pair of functions: ln P(t) and f(t).
def weibull(shape, scale, shift=0):
    risk = lambda t: (max(t - shift, 0) / scale) ** shape
    return lambda t: -risk(t), lambda t: shape * risk(t) / (t - shift) * exp(-risk(t)) if t > shift else 0


def normal(mean, sd):
    return lambda t: log_of(ncdf((mean - t) / sd), ncdf((t - mean) / sd)), lambda t: npdf(t, mean, sd)


def truncated(mu, sigma):
    log_p, f = normal(mu, sigma)
    return lambda t: log_p(t) - log_p(0), lambda t: f(t) / ncdf(mu / sigma)


def lognormal(mu, sigma):
    log_p, f = normal(mu, sigma)
    return lambda t: log_p(log(t)), lambda t: f(log(t)) / t


def gamma_law(shape, scale):
    return (lambda t: log_of(*reversed(gamma_tails(t / scale, shape))),
            lambda t: (t / scale) ** (shape - 1) * exp(-t / scale) / scale / gamma(shape))


def loglogistic(shape, scale):
    odds = lambda t: (t / scale) ** shape
    return lambda t: -log1p(odds(t)), lambda t: shape * odds(t) / t / (1 + odds(t)) ** 2


def bathtub(earlyShape, earlyScale, wearShape, wearScale):
    (p1, f1), (p2, f2) = weibull(earlyShape, earlyScale), weibull(wearShape, wearScale)
    return lambda t: p1(t) + p2(t), lambda t: f1(t) * exp(p2(t)) + f2(t) * exp(p1(t))


FAMILIES = {'exponential': lambda rate: weibull(1, 1 / rate), 'weibull': weibull, 'weibull3': weibull, 'normal': normal,
            'truncated-normal': truncated, 'lognormal': lognormal, 'gamma': gamma_law, 'loglogistic': loglogistic,
            'bathtub': bathtub}
LAWS = [
    ('exponential', dict(rate=0.004), [1e-12, 250, 1e6]),
    ('weibull', dict(shape=0.4, scale=900), [1e-20, 500, 1e11]),
    ('weibull', dict(shape=12, scale=900), [1, 850, 1700]),
    ('weibull3', dict(shape=1.7, scale=900, shift=128), [128.001, 700, 1e5]),
    ('normal', dict(mean=3000, sd=100), [1, 2950, 3900, 2e4]),
    ('truncated-normal', dict(mu=50, sigma=70), [1e-9, 0.3, 0.4, 90, 5000]),
    ('truncated-normal', dict(mu=900, sigma=50), [1e-6, 0.01, 0.1, 880, 4000]),
    ('truncated-normal', dict(mu=-5e5, sigma=1000), [1e-8, 2, 6, 3000]),
    ('lognormal', dict(mu=5, sigma=1.5), [1e-12, 200, 1e9, 1e40]),
    ('gamma', dict(shape=0.2, scale=40), [1e-40, 10, 3000, 1e9]),
    ('gamma', dict(shape=1000, scale=1), [500, 1000.5, 1300, 5000]),
    ('loglogistic', dict(shape=3.5, scale=600), [1e-6, 500, 1e100]),
    ('bathtub', dict(earlyShape=0.5, earlyScale=2e4, wearShape=5, wearScale=3000), [1e-15, 1000, 15000]),
]


def describe(name, parameters, times):
    log_p, f = FAMILIES[name](**{key: mpf(value) for key, value in parameters.items()})
    points = [dict(time=t, logReliability=log_p(mpf(t)), unreliability=-mp.expm1(log_p(mpf(t))), logDensity=log(f(mpf(t))),
                   failureRate=f(mpf(t)) / exp(log_p(mpf(t)))) for t in times]

    def moments(age):
        with mp.workdps(25):
            edges = sorted({age, *[age + mpf(10) ** k for k in range(-6, 9)], *[mpf(t) for t in times if age < t < 1e9], inf})
            start = max(age, parameters.get('shift', 0))
            edges = [start] + [edge for edge in edges if edge > start]
            weight = exp(log_p(age)) if age else 1
            mean = quad(lambda t: (t - age) * f(t), edges) / weight
            return dict(mean=mean, sd=sqrt(quad(lambda t: (t - age - mean) ** 2 * f(t), edges) / weight))

    age = times[-2] if exp(log_p(mpf(times[-2]))) > 1e-3 else times[1]
    return dict(law=dict(distribution=name, **parameters), points=points, **moments(mpf(0)),
                remaining=dict(age=age, **moments(mpf(age))))


def gamma_case(x, a):
    below, above = gamma_tails(mpf(x), mpf(a))
    return dict(x=x, shape=a, logBelow=log_of(below, above), logAbove=log_of(above, below))


def binomial_case(count, trials, chance):
    p = mpf(chance)
    term, at_most = (1 - p) ** trials, 0
    for k in range(count + 1):
        at_most, exactly = at_most + term, term
        term *= p / (1 - p) * (trials - k) / (k + 1)
    return dict(count=count, trials=trials, chance=chance, exactly=exactly, atMost=at_most, above=1 - at_most)


SHAPES = [0.01, 0.5, 1, 2.5, 7, 19, 21, 29.5, 100, 171, 250, 1000, 1500, 2e4, 1e6]
reference = dict(
    laws=[describe(*law) for law in LAWS],
    gamma=[gamma_case(x, a) for a in SHAPES
           for x in [a * 1e-9, a / 2, *[a + z * a**0.5 for z in (-6, -1.6, 0.01, 1.6, 6, 25)], 3 * a + 700, 2 * a + 1100] if x > 0],
    normal=[dict(z=z, logAbove=normal(0, 1)[0](mpf(z))) for z in (-30, -8, -1, -1e-9, 0, 0.3, 2, 6, 37, 80, 1e4)],
    student=[dict(t=t, degrees=n, below=betainc(mpf(n) / 2, 0.5, 0, n / (n + mpf(t) ** 2), regularized=True) / 2)
             for n in (1, 2, 7.5, 30, 2000) for t in (-12, -2, -0.01)],
    binomial=[binomial_case(*case) for case in [(0, 22, 0.1), (3, 32, 0.2), (9, 10, 0.01), (4, 1829, 0.001), (50, 400, 0.5),
                                                (12, 10**8, 1e-7), (980, 10**5, 0.01), (5100, 10**4, 0.5), (45, 10**6, 5e-5)]],
)
Path(__file__).with_suffix('.json').write_text(json.dumps(reference, default=float, separators=(',', ':')).replace('},{', '},\n{') + '\n')
