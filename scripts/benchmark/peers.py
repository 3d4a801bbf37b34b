"""Times other programs on two AT2 files, and prints the medians in milliseconds as JSON."""

import json
import statistics
import sys
import timeit
from collections.abc import Callable
from pathlib import Path

import eqsig.sdof
import gmspy
import numpy as np
import pyrotd

STEP_S = 0.005
DAMPING = 0.05
PERIODS_S = np.geomspace(0.01, 10, 200)


def read(path: str) -> np.ndarray:
    return np.array(" ".join(Path(path).read_text().splitlines()[4:]).split(), dtype=float)


def median_ms(work: Callable[[], object]) -> float:
    work()  # gmspy compiles its kernel on the first call.
    return 1000 * statistics.median(timeit.repeat(work, number=1, repeat=9))


def main() -> None:
    first, second = map(read, sys.argv[1:3])
    pyrotd.processes = 1
    spectrum = {
        "gmspy": lambda: gmspy.elas_resp_spec(STEP_S, first, PERIODS_S.copy(), DAMPING),
        "pyrotd": lambda: pyrotd.calc_spec_accels(STEP_S, first, 1 / PERIODS_S, DAMPING),
        "eqsig": lambda: eqsig.sdof.pseudo_response_spectra(first, STEP_S, PERIODS_S, DAMPING),
    }
    rotd50 = median_ms(lambda: pyrotd.calc_rotated_spec_accels(STEP_S, first, second, 1 / PERIODS_S, DAMPING, percentiles=[50]))
    print(json.dumps({"spectrum": {name: median_ms(work) for name, work in spectrum.items()}, "rotd50": {"pyrotd": rotd50}}))


if __name__ == "__main__":
    main()
