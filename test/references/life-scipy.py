"""References from SciPy and mpmath, on simulated samples: python3 test/references/life-scipy.py

Likelihoods are written out from SciPy's distributions and climbed by Nelder-Mead; profile bounds come from nested
searches. Nothing here shares a method with the code under test.
"""
import json

import mpmath as mp
import numpy as np
from scipy import optimize, stats

rng = np.random.default_rng(5)
DROP = stats.chi2.ppf(0.9, 1) / 2


class Bathtub:
    def __init__(self, *values):
        self.risks = [stats.weibull_min(values[0], scale=values[1]), stats.weibull_min(values[2], scale=values[3])]

    def logsf(self, t):
        return sum(risk.logsf(t) for risk in self.risks)

    def logpdf(self, t):
        return np.log(sum(np.exp(risk.logpdf(t) - risk.logsf(t)) for risk in self.risks)) + self.logsf(t)


LAWS = {
    "weibull": (["shape", "scale"], lambda k, s: stats.weibull_min(k, scale=s)),
    "lognormal": (["mu", "sigma"], lambda mu, sigma: stats.lognorm(sigma, scale=np.exp(mu))),
    "loglogistic": (["shape", "scale"], lambda k, s: stats.fisk(k, scale=s)),
    "gamma": (["shape", "scale"], lambda k, s: stats.gamma(k, scale=s)),
    "truncated-normal": (["mu", "sigma"], lambda mu, sigma: stats.truncnorm(-mu / sigma, np.inf, mu, sigma)),
    "weibull3": (["shape", "scale", "shift"], lambda k, s, shift: stats.weibull_min(k, shift, s)),
    "bathtub": (["earlyShape", "earlyScale", "wearShape", "wearScale"], Bathtub),
}


def observed(law, units):
    """Exact, suspended, left- and interval-censored rows, a third of them entering late."""
    rows = []
    while len(rows) < units:
        life, entry = law(), (0 if rng.random() < 0.67 else 0.4 * law())
        if life < 1.2 * entry + 0.01:
            continue
        before, after = max(entry + 0.005, life * rng.uniform(0.6, 1)), life * rng.uniform(1.05, 1.4)
        ends = [(life, life), (before, np.nan), (before, after), (0, after)][rng.choice(4, p=[0.55, 0.2, 0.2, 0.05])]
        rows.append((*ends, entry))
    return dict(zip(["from", "to", "entry"], np.round(rows, 3).T))


def log_likelihood(law, data):
    low, high = np.maximum(data["from"], data["entry"]), data["to"]
    between = np.exp(law.logsf(low[low < high])) - np.exp(law.logsf(high[low < high]))
    total = law.logpdf(low[low == high]).sum() + law.logsf(low[np.isnan(high)]).sum() + np.log(between).sum()
    return np.nan_to_num(total - law.logsf(data["entry"]).sum(), nan=-1e300)


def climb(height, start):
    options = {"xatol": 1e-9, "fatol": 1e-12, "maxfev": 6000}
    found = optimize.minimize(lambda x: -height(np.exp(x)), np.log(start), method="Nelder-Mead", options=options)
    return np.exp(found.x), -found.fun


def profile(height, top, value, other):
    """The values of a figure at which the best of height(figure, other) has fallen by DROP."""
    def fallen(figure):
        best = optimize.minimize_scalar(lambda x: -height(figure, np.exp(x)), bounds=np.log(other) + [-1, 1], options={"xatol": 1e-7})
        return top + best.fun - DROP
    return {"value": value, "lower": optimize.brentq(fallen, value / 2, value), "upper": optimize.brentq(fallen, value, 2 * value)}


def reference(name, data, start):
    names, make = LAWS[name]
    values, top = climb(lambda x: log_likelihood(make(*x), data), start)
    fit = {"distribution": name, "logLikelihood": top, "parameters": {n: {"value": v} for n, v in zip(names, values)}}
    if names == ["shape", "scale"]:
        fit["parameters"]["shape"] = profile(lambda k, s: log_likelihood(make(k, s), data), top, *values)
        def in_time(figure):
            return profile(lambda t, k: log_likelihood(make(k, t / figure(make(k, 1))), data), top, figure(make(*values)), values[0])
        fit["mean"], fit["gammaLife"] = in_time(lambda law: law.mean()), [in_time(lambda law: law.ppf(0.1))]
    return fit


def hard_weibull(shape, scale, units, failures):
    """The root of the profile equation at 50 digits, for a test stopped a little after its last failure."""
    mp.mp.dps = 50
    hazards = np.cumsum(rng.exponential(size=failures + 1) / (units + 1 - np.arange(failures + 1)))
    time = [float(f"{scale * h ** (1 / shape):.9g}") for h in hazards]
    count = [1] * failures + [units - failures]
    logs = [mp.log(t) for t in time]
    total = lambda k, power: mp.fsum(c * mp.exp(k * (y - logs[-1])) * y**power for c, y in zip(count, logs))
    low, high = mp.mpf("1e-3"), mp.mpf("1e5")
    for _ in range(200):
        k = mp.sqrt(low * high)
        low, high = (k, high) if total(k, 1) / total(k, 0) - 1 / k < mp.fsum(logs[:-1]) / failures else (low, k)
    data = {"time": time, "failed": [True] * failures + [False], "count": count}
    return {"data": data, "shape": float(k), "scale": float(mp.exp(logs[-1]) * (total(k, 0) / failures) ** (1 / k))}


def turnbull(data):
    """The best probabilities on a grid of whole ages, by a general constrained optimiser."""
    ages = np.arange(1, 14)
    inside = (ages > data["from"][:, None]) & ~(ages > data["to"][:, None])
    entered = ages > data["entry"][:, None]
    found = optimize.minimize(
        lambda p: np.log(entered @ p).sum() - np.log(inside @ p).sum(), np.full(13, 1 / 13), method="SLSQP",
        bounds=[(1e-13, 1)] * 13, constraints={"type": "eq", "fun": lambda p: p.sum() - 1}, options={"ftol": 1e-14, "maxiter": 999})
    return {"data": data, "at": ages[:10], "reliability": 1 - np.cumsum(found.x)[:10]}


def inspections(units, late):
    life = np.clip(np.ceil(7 * rng.weibull(1.8, units)), 1, 13)
    low, high = np.maximum(0, life - rng.integers(1, 4, units)), life + rng.integers(0, 3, units)
    high = np.where((high > 12) | (rng.random(units) < 0.15), np.nan, high)
    return {"from": low, "to": high, "entry": np.floor(low * rng.random(units)) * late}


def complete():
    time = np.sort(np.round(400 * rng.weibull(2.2, 35), 3))
    y = np.log(-np.log1p(-(np.arange(1, 36) - 0.3) / 35.4))
    on_x, on_y = stats.linregress(y, np.log(time)), stats.linregress(np.log(time), y)
    law = stats.norm(time.mean(), time.std())
    shares = law.cdf(time)
    squared = -35 - np.mean((2 * np.arange(1, 36) - 1) * (np.log(shares) + np.log1p(-shares[::-1])))
    shape = optimize.brentq(lambda k: stats.weibull_min(k).std() / stats.weibull_min(k).mean() - time.std(ddof=1) / time.mean(), 0.5, 9)
    return {
        "time": time,
        "rank-x": {"shape": 1 / on_x.slope, "scale": np.exp(on_x.intercept)},
        "rank-y": {"shape": on_y.slope, "scale": np.exp(-on_y.intercept / on_y.slope)},
        "moments": {"shape": shape, "scale": time.mean() / stats.weibull_min(shape).mean()},
        "andersonDarling": squared,
        "kolmogorovSmirnov": stats.kstest(time, law.cdf).statistic,
    }


def plain(value):
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, (list, np.ndarray)):
        return [plain(item) for item in value]
    if isinstance(value, (float, np.floating, np.integer)):
        return None if np.isnan(value) else float(f"{value:.12g}")
    return value


np.seterr(all="ignore")
worn = observed(lambda: 100 * rng.weibull(2), 60)
shifted = observed(lambda: 80 + 100 * rng.weibull(2.2), 90)
two_risks = observed(lambda: min(900 * rng.weibull(0.6), 100 * rng.weibull(5)), 150)
starts = {"weibull": [2, 100], "lognormal": [4, 0.6], "loglogistic": [3, 80], "gamma": [3, 30], "truncated-normal": [80, 50]}
references = {
    "fits": [
        {"data": worn, "laws": [reference(name, worn, start) for name, start in starts.items()]},
        {"data": shifted, "laws": [reference("weibull3", shifted, [2.2, 100, 70])]},
        {"data": two_risks, "laws": [reference("bathtub", two_risks, [0.6, 900, 5, 100])]},
    ],
    "hard": [hard_weibull(shape, scale, *size) for shape in [0.15, 1, 12, 150] for scale in [1e-7, 1, 1e10]
             for size in [(2, 1), (4, 2), (12, 11), (10**6, 3), (10**9, 1)]],
    "turnbull": [turnbull(inspections(80, late)) for late in (0, 1)],
    "complete": complete(),
}
with open("test/references/life-scipy.json", "w") as file:
    json.dump(plain(references), file, separators=(",", ":"))
    file.write("\n")
