"""Writes maintenance.json: replacement ages by direct minimisation, and spares by convolution. Needs SciPy."""
import json
from pathlib import Path

import numpy as np
from scipy import integrate, optimize, signal, stats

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
