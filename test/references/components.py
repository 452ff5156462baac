# Writes components.json: python3 test/references/components.py
# Simulated fleets, and the tops of their likelihoods found by Nelder-Mead. The likelihoods are written from their
# definitions: the frailty is integrated out numerically, and the renewal equation is solved on a fine grid.
import json
from pathlib import Path

import numpy as np
from scipy import integrate, optimize, stats

rng = np.random.default_rng(11)


def failures(shape, scale, span, kept=0.0, age=0.0):
    now, times = 0.0, []
    while True:
        reached = scale * ((age / scale) ** shape + rng.exponential()) ** (1 / shape)
        if now + reached - age > span:
            return times, age + span - now
        now, age = now + reached - age, kept * reached
        times.append(round(now, 1))


def runs(machine):
    return np.diff([0, *machine['times'], machine['end']])


def rates_and_hazard(machine, shape, scale, kept=0.0, kind=2):
    """The log failure rates at a machine's failures, summed, and the hazard that it ran through."""
    lengths, starts = runs(machine), [0.0]
    for run in lengths[:-1]:
        starts.append(starts[-1] + kept * run if kind == 1 else kept * (starts[-1] + run))
    low, high = np.array(starts) / scale, (starts + lengths) / scale
    return np.log(shape / scale * high[:-1] ** (shape - 1)).sum(), (high ** shape - low ** shape).sum()


def top(log_likelihood, start, names):
    best = optimize.minimize(lambda p: -log_likelihood(*np.exp(p)), np.log(start), method='Nelder-Mead',
                             options={'xatol': 1e-7, 'fatol': 1e-10, 'maxiter': 4000})
    return {**dict(zip(names, np.exp(best.x))), 'logLikelihood': -best.fun}


def repairs():
    fleet = [{'times': failures(2.2, 900, end, 0.55)[0], 'end': end} for end in range(3000, 7000, 500)]
    total = lambda *p: sum(np.subtract(*rates_and_hazard(machine, *p)) for machine in fleet)
    fits = {name: top(lambda b, s: total(b, s, kept), [1.5, 900], ['shape', 'scale'])
            for name, kept in (('renewal', 0), ('minimal', 1))}
    for kind in (1, 2):
        fit = top(lambda b, s, kept: total(b, s, kept, kind), [2, 900, 0.3], ['shape', 'scale', 'kept'])
        drop = lambda kept: 2 * (fit['logLikelihood'] - top(lambda b, s: total(b, s, kept, kind), [2, 900], 'bs')['logLikelihood'])
        excess = lambda kept: drop(kept) - stats.chi2.ppf(0.9, 1)
        limit = lambda end: 1 - (optimize.brentq(excess, fit['kept'], end, xtol=1e-5) if excess(end) > 0 else end)
        fits[f'kijima-{kind}'] = {**fit, 'restoration': {'value': 1 - fit['kept'], 'lower': limit(1), 'upper': limit(0)}}
    return {'fleet': fleet, 'fits': fits}


def frailty():
    fleet = [{'times': failures(1.6, 1000 / rng.gamma(2, 0.5) ** (1 / 1.6), 6000)[0], 'end': 6000} for _ in range(12)]
    z = np.geomspace(1e-9, 40, 4001)

    def total(shape, scale, variance):
        density = stats.gamma.pdf(z, 1 / variance, scale=variance)
        parts = [(len(machine['times']), *rates_and_hazard(machine, shape, scale)) for machine in fleet]
        return sum(rates + np.log(integrate.simpson(z ** (n + 1) * np.exp(-z * hazard) * density, x=np.log(z)))
                   for n, rates, hazard in parts)
    return {'fleet': fleet, 'fit': top(total, [1.5, 1000, 0.4], ['shape', 'scale', 'variance'])}


def first_stretch(law, length, failed, age):
    tail = law.pdf if failed else law.sf
    if age is None:
        return (law.sf(length) if failed else integrate.quad(law.sf, length, np.inf)[0]) / law.mean()
    edges = np.linspace(0, age, 301)
    middles = (edges[1:] + edges[:-1]) / 2
    # Renewals in each cell: some part is in service at every edge.
    alive = np.tril(law.sf(np.maximum(edges[1:, None] - middles, 0)))
    renewals = np.linalg.solve(alive, law.cdf(edges[1:]))
    return tail(age + length) + renewals @ tail(age - middles + length)


def mid_life():
    fleet = [{'times': failures(2.5, 1000, 1500, age=failures(2.5, 1000, 20000)[1])[0], 'end': 1500} for _ in range(14)]

    def total(shape, scale):
        law = stats.weibull_min(shape, scale=scale)
        lives = lambda x: law.logpdf(x[1:-1]).sum() + law.logsf(x[1:][-1:]).sum()
        return sum(np.log(first_stretch(law, x[0], len(x) > 1, None)) + lives(x) for x in map(runs, fleet))
    return {'fleet': fleet, 'fit': top(total, [2, 1000], ['shape', 'scale'])}


stretches = [{'shape': shape, 'length': length, 'failed': failed, 'age': age,
              'chance': first_stretch(stats.weibull_min(shape, scale=1000), length, failed, age)}
             for shape in (0.8, 3) for length in (200, 900) for failed in (True, False) for age in (100, 700, 1800, None)]
references = {'repairs': repairs(), 'frailty': frailty(), 'midLife': mid_life(), 'stretches': stretches}
Path(__file__).with_suffix('.json').write_text(json.dumps(references) + '\n')
