"""A defective fraction and a mixture on simulated lives of every kind, by SciPy's distributions and Nelder-Mead.

Run with: python3 test/references/life-populations.py > test/references/life-populations.json
"""
import json

import numpy as np
from scipy import optimize, special, stats

random = np.random.default_rng(4)


def reference(distribution, names, truth, life):
    entry = np.where(np.arange(len(life)) % 5 == 0, 20.0, 0.0)
    life, entry = np.round(life[life > entry + 1], 1), entry[life > entry + 1]
    inspected = (np.arange(len(life)) % 3 == 0) & (life < 1200)
    low = np.where(inspected, np.maximum(entry, np.floor(life / 25) * 25), np.minimum(life, 1200))
    high = np.where(inspected, np.floor(life / 25) * 25 + 25, np.where(life > 1200, np.inf, life))
    values = lambda x: [special.expit(x[0]), *np.exp(x[1:])]

    def misfit(x):
        p, *rest = values(x)
        first = stats.weibull_min(rest[0], scale=rest[1])
        second = stats.weibull_min(rest[2], scale=rest[3]) if len(rest) > 2 else None
        above = lambda t: p * first.sf(t) + (1 - p) * (second.sf(t) if second else np.isfinite(t))
        exact = low == high
        density = p * first.pdf(low[exact]) + ((1 - p) * second.pdf(low[exact]) if second else 0)
        return np.log(above(entry)).sum() - np.log(density).sum() - np.log(above(low[~exact]) - above(high[~exact])).sum()

    start = [special.logit(truth[0]), *np.log(truth[1:])]
    top = optimize.minimize(misfit, start, method="Nelder-Mead", options={"xatol": 1e-8, "fatol": 1e-12, "maxfev": 5000})
    data = {"from": list(low), "to": [end if end < np.inf else None for end in high], "entry": list(entry)}
    parameters = {name: {"value": value} for name, value in zip(names, values(top.x))}
    return {"data": data, "expected": {"distribution": distribution, "logLikelihood": -top.fun, "parameters": parameters}}


weak = lambda units: 100 * random.weibull(1.8, units)
print(json.dumps([
    reference("weibull-defective", ["fraction", "shape", "scale"], [0.3, 1.8, 100], np.append(weak(24), [np.inf] * 56)),
    reference("weibull-mixture", ["fraction", "shape1", "scale1", "shape2", "scale2"], [0.3, 1.8, 100, 5, 1000], np.append(weak(24), 1000 * random.weibull(5, 56))),
]))
