"""Writes maintenance.json: replacement ages by direct minimisation, spares by convolution, and decisions from
life data by a dense grid over the parameters. Needs SciPy."""
import json
from pathlib import Path

import numpy as np
from scipy import integrate, optimize, signal, special, stats

LAWS = {
    'weibull': lambda p: stats.weibull_min(p['shape'], scale=p['scale']),
    'weibull3': lambda p: stats.weibull_min(p['shape'], loc=p['shift'], scale=p['scale']),
    'gamma': lambda p: stats.gamma(p['shape'], scale=p['scale']),
    'lognormal': lambda p: stats.lognorm(p['sigma'], scale=np.exp(p['mu'])),
    'loglogistic': lambda p: stats.fisk(p['shape'], scale=p['scale']),
    'normal': lambda p: stats.norm(p['mean'], p['sd']),
}


def replacement(stated, planned, failure):
    law = LAWS[stated['distribution']](stated)
    start = max(0, law.support()[0])

    def rate(age):
        area = start + integrate.quad(law.sf, start, age, epsabs=0, epsrel=1e-12)[0]
        return (planned * law.sf(age) + failure * law.cdf(age)) / area

    ages = law.ppf(np.concatenate([np.logspace(-7, -2, 12), np.linspace(0.02, 0.999, 40)]))
    ages = ages[ages > 0]
    at = int(np.argmin([rate(age) for age in ages]))
    pays = rate(ages[at]) < failure / law.mean()
    best = optimize.minimize_scalar(rate, bracket=tuple(ages[at - 1:at + 2]), tol=1e-12) if pays else None
    return {'law': stated, 'plannedCost': planned, 'failureCost': failure,
            'age': best.x if pays else None, 'costRate': best.fun if pays else failure / law.mean()}


def at_least(stated, time, age):
    """P(N >= k) for k = 1, 2, ...: exact for new gamma lives, otherwise on a grid of 2^18 midpoints."""
    if stated['distribution'] == 'gamma' and age == 0:
        return stats.gamma.cdf(time, stated['shape'] * np.arange(1, 2000), scale=stated['scale'])
    law = LAWS[stated['distribution']](stated)
    points = np.linspace(0, time, 2**18 + 1)
    edges = np.concatenate([[0], points + points[1] / 2])
    masses = np.diff(law.cdf(edges))
    ended = 1 - law.sf(age + points) / law.sf(age)
    tails = []
    while ended[-1] > 1e-13:
        tails.append(ended[-1])
        ended = signal.fftconvolve(ended, masses)[:len(points)]
    return np.array(tails)


def spares(stated, time, ages, level):
    total = np.array([1.0])
    for age in sorted(set(ages)):
        one = -np.diff(np.concatenate([[1], at_least(stated, time, age), [0]]))
        for _ in range(ages.count(age)):
            total = np.convolve(total, one)
    stock = int(np.argmax(np.cumsum(total) >= level))
    return {'law': stated, 'time': time, 'age': ages, 'level': level, 'stock': stock,
            'serviceLevel': float(np.cumsum(total)[stock]), 'expected': float(total @ np.arange(len(total)))}


def decided(failures, suspensions, ratio, time, units):
    """The conditional weights on a grid of 400 x 400, the age of least mean cost, and 400,000 simulated periods."""
    lives, count = np.array(failures + suspensions, float), len(failures)
    censoring = 1 - count / len(lives)
    shape = np.geomspace(0.1, 40, 400)[:, None]
    total = ((lives / lives.max()) ** shape).sum(1, keepdims=True)
    weight = shape ** (count - 1 + censoring) * np.prod(np.array(failures) / lives.max()) ** shape / total ** count
    hazards = stats.gamma.ppf((np.arange(400) + 0.5) / 400, count + censoring / 2)
    scale = lives.max() * (total / hazards) ** (1 / shape)
    weight = np.broadcast_to(weight / weight.sum() / 400, scale.shape)

    def rate(age):
        hazard = (age / scale) ** shape
        cycle = scale * special.gamma(1 + 1 / shape) * special.gammainc(1 / shape, hazard)
        return (weight * (ratio - (ratio - 1) * np.exp(-hazard)) / cycle).sum()

    best = optimize.minimize_scalar(rate, bounds=(lives.max() / 20, 2 * lives.max()), method='bounded')
    rng = np.random.default_rng(1)
    drawn = rng.choice(weight.size, 400_000, p=weight.ravel())
    shapes, scales = np.broadcast_to(shape, scale.shape).ravel()[drawn, None], scale.ravel()[drawn, None]
    clock, demand = np.zeros((len(drawn), units)), np.zeros(len(drawn))
    while (clock < time).any():
        clock += scales * rng.exponential(size=clock.shape) ** (1 / shapes)
        demand += (clock < time).sum(1)
    stock = int(np.quantile(demand, 0.95, method='inverted_cdf'))
    return {'failures': failures, 'suspensions': suspensions, 'ratio': ratio, 'time': time, 'units': units,
            'age': best.x, 'costRate': best.fun, 'expected': demand.mean(), 'stock': stock,
            'serviceLevel': (demand <= stock).mean()}


def kijima(kind, restoration, shape=2.5, scale=1000, planned=3):
    """Counts the failures of 200,000 new parts, for the age with the least (planned + failures)/age."""
    rng, ages = np.random.default_rng(2), np.linspace(500, 12_000, 231)
    clock, virtual, counts = np.zeros(200_000), np.zeros(200_000), np.zeros(len(ages))
    while clock.min() < ages[-1]:
        run = scale * ((virtual / scale) ** shape + rng.exponential(size=len(clock))) ** (1 / shape) - virtual
        clock += run
        virtual = virtual + (1 - restoration) * run if kind == 'kijima-1' else (1 - restoration) * (virtual + run)
        counts += np.searchsorted(np.sort(clock), ages) / len(clock)
    rates = (planned + counts) / ages
    return {'repair': {'kind': kind, 'restoration': restoration}, 'shape': shape, 'scale': scale, 'planned': planned,
            'age': ages[rates.argmin()], 'costRate': rates.min(), 'failuresBy3000': counts[50]}


def law(distribution, **parameters):
    return {'distribution': distribution, **parameters}


Path(__file__).with_suffix('.json').write_text(json.dumps({
    'replacement': [
        replacement(law('weibull', shape=3, scale=4000), 1200, 5000),
        replacement(law('weibull', shape=1.4, scale=0.02), 1, 4),
        replacement(law('weibull', shape=2, scale=1e6), 1, 1e5),
        replacement(law('weibull3', shape=2, scale=800, shift=500), 100, 900),
        replacement(law('gamma', shape=4, scale=250), 10, 60),
        replacement(law('gamma', shape=1.2, scale=250), 10, 20),
        replacement(law('lognormal', mu=7, sigma=0.4), 10, 50),
        replacement(law('lognormal', mu=7, sigma=0.9), 10, 100),
        replacement(law('loglogistic', shape=5, scale=700), 2, 9),
        replacement(law('normal', mean=1000, sd=120), 2, 9),
    ],
    'decided': [
        decided([620, 810, 990, 1240], [300, 450, 700, 760, 900, 1100], 5, 1500, 10),
        decided([410, 560, 700, 730, 880, 950, 1010, 1130, 1290, 1500], [200, 640], 3, 900, 6),
        decided([800, 2500, 4100], [3000] * 7, 20, 8000, 10),
    ],
    'kijima': [kijima('kijima-1', 0.6), kijima('kijima-2', 0.15)],
    'spares': [
        spares(law('gamma', shape=3, scale=400), 5000, [0] * 12, 0.95),
        spares(law('gamma', shape=0.5, scale=900), 3000, [0] * 5, 0.9),
        spares(law('gamma', shape=200, scale=1), 20_100, [0] * 3, 0.99),
        spares(law('gamma', shape=2, scale=5), 5000, [0] * 2, 0.95),
        spares(law('weibull', shape=2, scale=3000), 5000, [0] * 8, 0.95),
        spares(law('weibull', shape=0.7, scale=1000), 4000, [0] * 10, 0.95),
        spares(law('weibull', shape=3.5, scale=3600), 1000, [0, 900, 2500, 2500, 3900], 0.9),
        spares(law('lognormal', mu=7, sigma=1), 6000, [500] * 6, 0.99),
    ],
}, indent=1) + '\n')
