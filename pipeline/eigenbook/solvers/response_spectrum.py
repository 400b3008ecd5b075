"""Peak displacements of oscillators under a ground motion, and design spectra read from a table."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from eigenbook.solvers.first_order import FirstOrder, oscillators
from eigenbook.solvers.history import integrate
from eigenbook.solvers.loading import Loading, group_lengths
from eigenbook.solvers.recurrence import march
from eigenbook.solvers.schemes import Exact, Step

_BLOCK = 32
_VALUES_AT_ONCE = 2_000_000


def spectral_displacements(ground: Loading, omega: np.ndarray, ratios: np.ndarray) -> np.ndarray:
    """max |D| over the knots, for D̈ + 2ξω Ḋ + ω² D = −ü_g from rest, exactly, for each ω and its ξ."""
    lengths, _ = group_lengths(np.diff(ground.times))
    is_record = len(lengths) == 1 and np.array_equal(ground.before[:, 1:-1], ground.after[:, 1:-1])
    samples = np.append(ground.after[0, :-1], ground.before[0, -1])
    peaks = np.empty(len(omega))
    at_once = max(_VALUES_AT_ONCE * (_BLOCK // 4 if is_record else 1) // len(samples), 1)
    for first in range(0, len(omega), at_once):
        some = slice(first, first + at_once)
        if is_record:
            step = Exact().step(_shaken(omega[some], ratios[some]), lengths[0])
            peaks[some] = _peaks_by_blocks(step, samples)
        else:
            peaks[some] = np.abs(oscillator_histories(ground, omega[some], ratios[some])).max(axis=1)
    return peaks


def oscillator_histories(ground: Loading, omega: np.ndarray, ratios: np.ndarray) -> np.ndarray:
    """D at every knot, one row an oscillator."""
    return integrate(_shaken(omega, ratios), Exact(), ground, np.zeros((len(omega), 2))).states[:, 0]


def duhamel(ground: Loading, omega: float, ratio: float, knot: int) -> float:
    """D at one knot from Duhamel's integral, D(t) = −∫ ü_g(τ) h(t − τ) dτ, summed in closed form.

    The impulse response is h(t) = (e^{s₁t} − e^{s₂t})/(s₁ − s₂), where s² + 2ξωs + ω² = 0.
    """
    spread = np.emath.sqrt(ratio**2 - 1) if abs(ratio - 1) > 1e-10 else 1e-5j
    roots = omega * np.array([[-ratio + spread], [-ratio - spread]], dtype=complex)
    times = ground.times[: knot + 1]
    start, end = ground.after[0, :knot], ground.before[0, 1 : knot + 1]
    length = np.diff(times)
    growth = np.expm1(roots * length)
    within = (start * growth + (end - start) * (growth / (roots * length) - 1)) / roots
    first, second = (within * np.exp(roots * (times[-1] - times[1:]))).sum(axis=1)
    return float(-((first - second) / (2 * omega * spread)).real)


def interpolate_spectrum(periods: np.ndarray, table: np.ndarray, logarithmic: bool) -> np.ndarray:
    """Ordinates from rows of (period, ordinate), joined by straight lines on linear or on log-log axes.

    Logarithmic axes have no zero, so a segment that touches it is linear.
    """
    linear = np.interp(periods, *table.T)
    if not logarithmic:
        return linear
    right = np.clip(np.searchsorted(table[:, 0], periods), 1, len(table) - 1)
    curved = (table[right - 1] > 0).all(axis=1) & (table[right] > 0).all(axis=1)
    start, end = table[right[curved] - 1].T, table[right[curved]].T
    exponent = np.log(end[1] / start[1]) / np.log(end[0] / start[0])
    linear[curved] = start[1] * (periods[curved] / start[0]) ** exponent
    return linear


def _shaken(omega: np.ndarray, ratios: np.ndarray) -> FirstOrder:
    return oscillators(omega**2, 2 * ratios * omega, -np.ones((len(omega), 1)))


def _peaks_by_blocks(step: Step, samples: np.ndarray) -> np.ndarray:
    """The peaks under evenly spaced samples p, without ever forming the velocities.

    With x = z − G₁ p the step is x₊ = T x + b p, where b = T G₁ + G₀. Within a block of L samples D is then
    the convolution of p with (G₁, b, T b, …), plus the free motion from x at the block's start: one matrix
    product. The starts obey a recurrence in T^L.
    """
    count, blocks = len(step.transition), -(-len(samples) // _BLOCK)
    powers = np.empty((_BLOCK + 1, count, 2, 2))
    powers[0] = np.eye(2)
    for power in range(_BLOCK):
        powers[power + 1] = step.transition @ powers[power]
    impulse = (powers[:-1] @ (step.transition @ step.from_end + step.from_start))[..., 0].transpose(1, 2, 0)

    loads = np.zeros((blocks, _BLOCK + 2))
    loads[:, :_BLOCK] = np.pad(samples, (0, blocks * _BLOCK - len(samples))).reshape(blocks, _BLOCK)
    first = -step.from_end[..., 0] * samples[0]
    gained = impulse[..., ::-1].reshape(-1, _BLOCK) @ loads[:-1, :_BLOCK].T
    later = march(powers[-1], gained.reshape(count, 2, blocks - 1), first)
    starts = np.concatenate([first[..., None], later], axis=2)

    kernel = np.hstack([np.zeros((count, _BLOCK - 1)), step.from_end[:, 0], impulse[:, 0, :-1]])
    convolutions = sliding_window_view(kernel, _BLOCK, axis=1)[:, ::-1]
    weights = np.concatenate([convolutions, powers[:-1, :, 0].transpose(1, 2, 0)], axis=1)
    peaks = np.empty(count)
    for index in range(count):
        loads[:, _BLOCK:] = starts[index].T
        displacement = (loads @ weights[index]).ravel()[: len(samples)]
        peaks[index] = max(displacement.max(), -displacement.min())
    return peaks
