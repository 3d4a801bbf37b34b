"""Times other programs on two AT2 files, and prints the medians in milliseconds as JSON."""

import json
import math
import statistics
import sys
import timeit
from collections.abc import Callable
from pathlib import Path

import eqsig.sdof
import gmspy
import numpy as np
import pyrotd
from scipy import signal

STEP_S = 0.005
DAMPING = 0.05
PERIODS_S = np.geomspace(0.01, 10, 200)


def read(path: str) -> np.ndarray:
    return np.array(" ".join(Path(path).read_text().splitlines()[4:]).split(), dtype=float)


def sub_steps(period_s: float) -> int:
    return math.ceil(10 * STEP_S / period_s - 1e-9)


def exact_filter(period_s: float) -> tuple[np.ndarray, np.ndarray]:
    """The filter from ground acceleration to displacement, exact for acceleration that is linear within a step."""
    omega = 2 * math.pi / period_s
    oscillator = ([-1], [1, 2 * DAMPING * omega, omega**2])
    numerator, denominator, _ = signal.cont2discrete(oscillator, STEP_S / sub_steps(period_s), method="foh")
    return numerator.ravel(), denominator


def lfilter_sd(record: np.ndarray, filters: list[tuple[np.ndarray, np.ndarray]]) -> np.ndarray:
    """SD with Tripartite's sub-steps and period of free vibration. Periods share their interpolated record."""
    padded = np.append(record, np.zeros(math.ceil(PERIODS_S.max() / STEP_S) + 1))
    samples = np.arange(len(padded))
    grounds = {1: padded}
    peaks = []
    for period_s, (numerator, denominator) in zip(PERIODS_S, filters):
        parts = sub_steps(period_s)
        if parts not in grounds:
            grounds[parts] = np.interp(np.arange(len(padded) * parts) / parts, samples, padded)
        steps = (len(record) + math.ceil(period_s / STEP_S)) * parts
        peaks.append(np.abs(signal.lfilter(numerator, denominator, grounds[parts][: steps + 1])).max())
    return np.array(peaks)


def median_ms(work: Callable[[], object]) -> float:
    work()  # gmspy compiles its kernel on the first call.
    return 1000 * statistics.median(timeit.repeat(work, number=1, repeat=9))


def main() -> None:
    first, second = map(read, sys.argv[1:3])
    pyrotd.processes = 1
    # Designing the filters is not timed, which favours SciPy.
    filters = [exact_filter(period_s) for period_s in PERIODS_S]
    spectrum = {
        "SciPy lfilter": lambda: lfilter_sd(first, filters),
        "gmspy": lambda: gmspy.elas_resp_spec(STEP_S, first, PERIODS_S.copy(), DAMPING),
        "pyrotd": lambda: pyrotd.calc_spec_accels(STEP_S, first, 1 / PERIODS_S, DAMPING),
        "eqsig": lambda: eqsig.sdof.pseudo_response_spectra(first, STEP_S, PERIODS_S, DAMPING),
    }
    rotd50 = median_ms(lambda: pyrotd.calc_rotated_spec_accels(STEP_S, first, second, 1 / PERIODS_S, DAMPING, percentiles=[50]))
    periods_s = np.geomspace(0.05, 5, 100)
    ductility = median_ms(lambda: gmspy.const_duct_spec(STEP_S, first, periods_s, harden_ratio=0, damp_ratio=DAMPING, mu=4))
    print(json.dumps({"ductility": {"gmspy": ductility}, "spectrum": {name: median_ms(work) for name, work in spectrum.items()}, "rotd50": {"pyrotd": rotd50}}))


if __name__ == "__main__":
    main()
