"""Times Python's arch on the returns in a file, for one case. Prints: case, workload, CPU milliseconds, log-likelihood, version."""
import sys
import time
import warnings

import arch
import numpy
from arch.univariate import recursions  # noqa: F401  Without its compiled recursions, arch is no fair peer.

CASES = {
    "garch normal": dict(vol="GARCH", dist="normal"),
    "garch t": dict(vol="GARCH", dist="t"),
    "egarch t": dict(vol="EGARCH", o=1, dist="t"),
    "aparch skewt": dict(vol="APARCH", o=1, dist="skewt"),
    "figarch t": dict(vol="FIGARCH", dist="t"),
}
WINDOW = 1000
DAYS_BETWEEN_SAMPLES = 40
ROUNDS = 3


def fit(returns, case, start=None):
    return arch.arch_model(returns, mean="Constant", **case).fit(disp="off", starting_values=start, show_warning=False)


def time_fit(returns, case):
    began = time.process_time()
    result = fit(returns, case)
    result.std_err
    return time.process_time() - began, result.loglikelihood


def time_refit(returns, case, starts):
    began = time.process_time()
    for end, start in starts.items():
        fit(returns[end - WINDOW : end], case, start).forecast(horizon=1)
    return (time.process_time() - began) / len(starts)


def main(file, name):
    warnings.simplefilter("ignore")
    returns = numpy.loadtxt(file)
    case = CASES[name]
    seconds, loglik = min(time_fit(returns, case) for _ in range(ROUNDS))
    print(name, "fit", 1000 * seconds, loglik, "arch " + arch.__version__, sep=",")
    ends = range(len(returns) - WINDOW + 1, len(returns), DAYS_BETWEEN_SAMPLES)
    day_before = {end: fit(returns[end - WINDOW - 1 : end - 1], case).params.values for end in ends}
    seconds = min(time_refit(returns, case, day_before) for _ in range(ROUNDS))
    print(name, "refit", 1000 * seconds, "NaN", "arch " + arch.__version__, sep=",")


if sys.argv[2] in CASES:
    main(*sys.argv[1:])
