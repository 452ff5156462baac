"""Times SciPy's Kaplan-Meier curve on a file that bench/life.mjs wrote, and prints JSON."""
import json
import sys
from statistics import median
from time import perf_counter

import numpy as np
import scipy
from scipy import stats

if not hasattr(stats, "ecdf"):
    sys.exit(f"SciPy {scipy.__version__} has no ecdf")

time, failed = np.fromfile(sys.argv[1]).reshape(2, -1)
seconds = []
for _ in range(5):
    start = perf_counter()
    curve = stats.ecdf(stats.CensoredData.right_censored(time, failed == 0))
    seconds.append(perf_counter() - start)
print(json.dumps({"seconds": median(seconds), "value": float(curve.sf.evaluate(1000))}))
