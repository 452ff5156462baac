"""Growth tests, demonstrations and forecasts by SciPy. Run from the root: python3 test/references/forecast.py"""
import csv
import json

import numpy as np
from scipy import integrate, optimize, special, stats

TIMES = np.array([6, 19, 41, 58, 102, 155, 187, 270, 348, 431, 566, 690, 845, 1090, 1270, 1560, 1835.0])


def growth(end):
    n, by_time = len(TIMES), end > TIMES[-1]
    logs = np.log(end / TIMES).sum()
    shape, free = n / logs, n if by_time else n - 1
    mtbf = end / (n * shape)
    if by_time:
        def at_most(count, x):
            k = np.arange(1, count + 1)
            terms = np.exp(k * np.log(x) - special.gammaln(k + 1) - special.gammaln(k))
            return terms.sum() / (np.sqrt(x) * special.iv(1, 2 * np.sqrt(x)))
        roots = [optimize.brentq(lambda x: at_most(c, x) - p, 1, 5000) for c, p in [(n, 0.05), (n - 1, 0.95)]]
    else:
        def density(x):  # of the product of Gamma(n - 1) and Gamma(n)
            return 2 * x ** (n - 1.5) * special.kv(1, 2 * np.sqrt(x)) / special.gamma(n) / special.gamma(n - 1)
        roots = [optimize.brentq(lambda x: integrate.quad(density, 0, x)[0] - p, 1, 2000) for p in (0.95, 0.05)]
    shares = (TIMES[:free] / end) ** ((free - 1) / logs)
    return {
        'duration': end,
        'shape': [shape, *(stats.chi2.ppf([0.05, 0.95], 2 * free) / (2 * logs))],
        'mtbf': [mtbf, *(end * logs / root for root in roots)],
        'moreTime': optimize.brentq(lambda t: 1 / (n * shape / end * (t / end) ** (shape - 1)) - 300, end, 1e7) - end,
        'statistic': stats.cramervonmises(shares, 'uniform').statistic,
    }


def demonstration(allowed):
    failing = 1 - 0.95 ** (1.5 ** 2)
    units = next(n for n in range(allowed + 1, 999) if stats.binom.cdf(allowed, n, failing) <= 0.1)
    shown = stats.beta.ppf(0.1, units - allowed, allowed + 1) ** (1 / 1.5 ** 2)
    return {'allowed': allowed, 'units': units, 'beta': stats.binom.cdf(allowed, units, failing), 'shown': shown}


def warranty(first_age):
    rows = list(csv.reader(open('examples/warranty-chart.csv')))[1:]
    returns = [(column - row + first_age + 1, int(cell)) for row, cells in enumerate(rows) for column, cell in enumerate(cells[2:]) if cell]
    running = [(11 - row + first_age, int(cells[1]) - sum(int(cell or 0) for cell in cells[2:])) for row, cells in enumerate(rows)]
    (to, failed), (age, units) = np.array(returns).T, np.array(running).T
    law = lambda x: stats.weibull_min(np.exp(x[0]), scale=np.exp(x[1]))
    loss = lambda x: -(failed @ np.log(law(x).cdf(to) - law(x).cdf(to - 1)) + units @ law(x).logsf(age))
    best = optimize.minimize(loss, [0.4, 4.4], method='Nelder-Mead', options={'xatol': 1e-9, 'fatol': 1e-11}).x
    return {'shape': np.exp(best[0]), 'failures': units @ (1 - law(best).sf(age + 6) / law(best).sf(age))}


def prediction():
    """Weibull lives of one batch: the binomial count averaged over the conditional distribution of the parameters."""
    times, units, age, horizon = np.array([210, 380, 520, 610, 740, 830, 905, 970.0]) / 1000, 400, 1, 0.5
    r, h = len(times), 1 - len(times) / (units + len(times))
    shapes = np.exp(np.linspace(-2, 2.5, 300))[:, None]
    exposure = (times ** shapes).sum(axis=1, keepdims=True) + units
    weights = shapes ** (r - 1 + h) * times.prod() ** shapes / exposure ** r
    rates = stats.gamma.ppf((np.arange(300) + 0.5) / 300, r + h / 2) / exposure
    chances = -np.expm1(-rates * ((age + horizon) ** shapes - age ** shapes))
    below = np.array([(weights * stats.binom.cdf(k, units, chances)).mean() / weights.mean() for k in range(60)])
    return {'lower': int(np.argmax(below > 0.05)), 'upper': int(np.argmax(below >= 0.95))}


with open('test/references/forecast.json', 'w') as file:
    json.dump({
        'times': list(TIMES),
        'growth': [growth(2000), growth(1835)],
        'demonstrations': [demonstration(allowed) for allowed in (0, 1, 4)],
        'warranty': {'end': warranty(0), 'middle': warranty(0.5), 'start': warranty(1)},
        'prediction': prediction(),
    }, file, indent=2)
