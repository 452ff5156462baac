"""Writes wear.json: lives and their bounds by direct search with SciPy, using none of Bathtub's formulas.

Run: python3 test/references/wear.py > test/references/wear.json
"""
import json

import numpy as np
from scipy import optimize, stats

LEVEL = 0.9
rng = np.random.default_rng(9)


def least_squares_through(model, t, y, life, limit):
    """The least sum of squares among the model's curves that reach the limit at `life`."""

    def through(x, target):
        slope = x @ target / (x @ x)
        return float(np.sum((target - slope * x) ** 2))

    if model == "linear":
        return through(t - life, y - limit)
    if model == "exponential":
        return through(t - life, np.log(y / limit))
    found = optimize.minimize_scalar(
        lambda p: through((t / life) ** p - 1, y - limit), bounds=(0.1, 10), method="bounded", options={"xatol": 1e-11}
    )
    return found.fun


def case(model, t, curve, noise, limit, guess):
    y = np.round(curve(t) + rng.normal(0, noise, t.size), 4)
    squares = lambda life: least_squares_through(model, t, y, life, limit)
    best = optimize.minimize_scalar(squares, bounds=(guess / 2, guess * 2), method="bounded", options={"xatol": 1e-9})
    degrees = t.size - (3 if model == "power" else 2)
    most = best.fun * (1 + stats.t.ppf((1 + LEVEL) / 2, degrees) ** 2 / degrees)
    edge = lambda end: optimize.brentq(lambda life: squares(life) - most, end, best.x)
    life = {"value": best.x, "lower": edge(guess / 3), "upper": edge(guess * 3)}
    return {"model": model, "time": t.tolist(), "value": y.tolist(), "limit": limit, "life": life}


t = np.arange(0, 2200, 200.0)
print(
    json.dumps(
        [
            case("linear", t, lambda t: 1 + t / 500, 0.2, 9, 4000),
            case("linear", t[2:7], lambda t: 22 - t / 200, 0.3, 8, 2800),
            case("exponential", t, lambda t: 0.5 * np.exp(t / 1500), 0.03, 4, 3100),
            case("exponential", t, lambda t: 100 * np.exp(-t / 6000), 0.8, 60, 3100),
            case("power", t, lambda t: 2 + (t / 1000) ** 2, 0.08, 11, 3000),
            case("power", t, lambda t: 30 - 0.2 * t**0.5, 0.1, 18, 3600),
        ]
    )
)
