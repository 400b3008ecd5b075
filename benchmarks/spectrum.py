"""A response spectrum of 300 periods from 5,000 samples, beside eqsig and structdyn.

Run as `python benchmarks/spectrum.py`. The exit status is 1 if a target is missed.
"""

import sys

import numpy as np
from eqsig.sdof import pseudo_response_spectra
from structdyn.ground_motions.ground_motion import GroundMotion
from structdyn.sdf.response_spectrum import ResponseSpectrum
from timing import fastest, meets, peak_bytes

from eigenbook.solvers.loading import Loading
from eigenbook.solvers.response_spectrum import spectral_displacements

PERIODS = np.geomspace(0.02, 10, 300)
STEP, RATIO = 0.01, 0.05


def ours(record: np.ndarray) -> np.ndarray:
    ground = Loading.through(np.arange(len(record)) * STEP, record)
    return spectral_displacements(ground, 2 * np.pi / PERIODS, np.full(len(PERIODS), RATIO))


def eqsig(record: np.ndarray) -> np.ndarray:
    return pseudo_response_spectra(record, STEP, PERIODS, RATIO)[0]


def structdyn(record: np.ndarray) -> np.ndarray:
    ground = GroundMotion.from_arrays(record, STEP, scale_factor=1.0)
    return ResponseSpectrum(PERIODS, RATIO, ground).compute()["Sd"].to_numpy()


def main() -> bool:
    long_record = np.random.default_rng(0).normal(size=50_000)
    record = long_record[:5_000]
    seconds, spectrum = fastest(lambda: ours(record), 9)
    peers = {"eqsig": fastest(lambda: eqsig(record)), "structdyn": fastest(lambda: structdyn(record), 1)}
    print(f"eigenbook {seconds:.4f} s, " + ", ".join(f"{name} {run[0]:.4f} s" for name, run in peers.items()))
    difference = max(np.abs(spectrum / theirs - 1).max() for _, theirs in peers.values())
    memory = peak_bytes(lambda: ours(long_record)) / peak_bytes(lambda: ours(record))
    met = [
        meets("Speed, over the faster peer's", min(run[0] for run in peers.values()) / seconds, at_least=4),
        meets("Largest relative difference from either", difference, at_most=1e-5),
        meets("Time for ten times the samples", fastest(lambda: ours(long_record))[0] / seconds, at_most=15),
        meets("Memory for ten times the samples", memory, at_most=15),
    ]
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
