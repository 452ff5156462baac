"""Cold standby pairs by mpmath's quadrature: python3 test/references/standby.py > test/references/standby.json"""
import json
import mpmath as mp

mp.mp.dps = 30


def cdf_of(law):
    if law['distribution'] == 'lognormal':
        return lambda t: mp.ncdf(mp.log(t), law['mu'], law['sigma']) if t > 0 else 0
    shift = law.get('shift', 0)
    power = lambda t: ((t - shift) / law['scale']) ** law['shape'] if t > shift else 0
    if law['distribution'] == 'loglogistic':
        return lambda t: power(t) / (1 + power(t))
    return lambda t: -mp.expm1(-power(t))


def weibull(shape, scale):
    return {'distribution': 'weibull', 'shape': shape, 'scale': scale}


PAIRS = [
    (weibull(2.5, 4000), weibull(1.3, 900), [1, 500, 4000, 11000]),
    (weibull(0.4, 100), weibull(0.6, 5000), [0.001, 50, 20000]),
    (weibull(8, 1000), {'distribution': 'lognormal', 'mu': 3, 'sigma': 1.5}, [300, 1000, 5000]),
    (weibull(1.5, 200), {'distribution': 'loglogistic', 'shape': 1.4, 'scale': 700}, [10, 900, 100000]),
    ({'distribution': 'weibull3', 'shape': 0.7, 'scale': 300, 'shift': 500}, weibull(2, 400), [510, 1200]),
]


def point(first, second, time):
    # Over the probability of the first law, a Weibull one, which takes its density out of the integrand.
    age = lambda p: first.get('shift', 0) + first['scale'] * (-mp.log1p(-p)) ** (1 / mp.mpf(first['shape']))
    top = cdf_of(first)(mp.mpf(time))
    rest = lambda share: cdf_of(second)(time - age(top * share))
    return {'time': time, 'unreliability': float(top * mp.quad(rest, mp.linspace(0, 1, 41)))}


print(json.dumps([{'first': a, 'second': b, 'points': [point(a, b, t) for t in times]} for a, b, times in PAIRS], indent=1))
