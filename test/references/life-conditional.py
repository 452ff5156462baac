"""Conditional 90% bounds by SciPy's quadrature and its Student, noncentral t and chi-square quantiles.

Run with: python3 test/references/life-conditional.py > test/references/life-conditional.json
"""
import json

import numpy as np
from scipy import integrate, optimize, stats


def ends(below, low, high):
    lower, upper = (np.exp(optimize.brentq(lambda x: below(x) - p, low, high, xtol=1e-10)) for p in (0.05, 0.95))
    return {"lower": lower, "upper": upper}


def weibull(time, failed, h):
    """ln(shape) has the density shape^(r-1+h) prod(t^shape)/S^r; given the shape, S/scale^shape is Gamma(r + h/2)."""
    y, r = np.log(time) - np.log(max(time)), sum(failed)
    total = lambda s: np.exp(np.exp(s) * y).sum()
    density = lambda s: np.exp((r - 1 + h) * s + np.exp(s) * (y @ failed)) / total(s) ** r
    area = lambda f, to=6: integrate.quad(f, -25, to, points=[p for p in (-4, -1, 0, 1, 2) if p < to], limit=200)[0]
    mass = area(density)

    def life(hazard):
        given = lambda s, x: stats.gamma.sf(total(s) * hazard * np.exp(min(500, -np.exp(s) * (x - np.log(max(time))))), r + h / 2)
        return ends(lambda x: area(lambda s: density(s) * given(s, x)) / mass, -60, 60)

    shape = ends(lambda s: area(density, s) / mass, -10, 5)
    expected = {"parameters": {"shape": shape, "scale": life(1)}, "gammaLife": [life(-np.log(0.9))]}
    return {"distribution": "weibull", "data": {"time": time, "failed": failed}, "expected": expected}


def lognormal(time):
    y, n = np.log(time), len(time)
    mean, sd = y.mean(), y.std(ddof=1)
    pair = lambda f: dict(zip(("lower", "upper"), sorted(f(p) for p in (0.05, 0.95))))
    expected = {
        "parameters": {
            "mu": pair(lambda p: mean + stats.t.ppf(p, n - 1) * sd / n**0.5),
            "sigma": pair(lambda p: sd * ((n - 1) / stats.chi2.ppf(p, n - 1)) ** 0.5),
        },
        "gammaLife": [pair(lambda p: np.exp(mean - stats.nct.ppf(p, n - 1, stats.norm.ppf(0.9) * n**0.5) * sd / n**0.5))],
    }
    return {"distribution": "lognormal", "data": {"time": time}, "expected": expected}


print(json.dumps([
    weibull([410, 760, 1130], [1, 1, 1], 0),
    weibull([95, 140, 210] + [210] * 17, [1] * 3 + [0] * 17, 0),
    weibull([120, 340, 410, 500, 500, 620, 700], [1, 1, 1, 0, 0, 0, 0], 4 / 7),
    weibull([60, 170] + [200] * 48, [1] * 2 + [0] * 48, 48 / 50),
    lognormal([410, 760, 1130]),
    lognormal([12, 19, 23, 31, 38, 44, 57, 90, 140]),
]))
