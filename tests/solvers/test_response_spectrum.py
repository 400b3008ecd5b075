import numpy as np
import pytest
from numpy.testing import assert_allclose

from eigenbook.solvers.combination import combine, correlation
from eigenbook.solvers.loading import Loading
from eigenbook.solvers.response_spectrum import (
    duhamel,
    interpolate_spectrum,
    oscillator_histories,
    spectral_displacements,
)

OMEGA = np.array([0.3, 2.0, 7.0, 40.0, 900.0])
RATIOS = np.array([0.0, 0.05, 1.0, 2.5, 0.02])


def noise(samples):
    return Loading.through(np.arange(samples) * 0.01, np.random.default_rng(samples).normal(size=samples))


@pytest.mark.parametrize("samples", [2, 31, 32, 33, 3000])
def test_blocks_give_the_peaks_of_the_full_histories(samples):
    expected = np.abs(oscillator_histories(noise(samples), OMEGA, RATIOS)).max(axis=1)
    assert_allclose(spectral_displacements(noise(samples), OMEGA, RATIOS), expected, rtol=1e-10)


def test_histories_are_duhamels_integral():
    expected = [duhamel(noise(400), omega, ratio, 333) for omega, ratio in zip(OMEGA, RATIOS, strict=True)]
    assert_allclose(oscillator_histories(noise(400), OMEGA, RATIOS)[:, 333], expected, rtol=1e-7)


def test_the_shock_spectrum_of_a_rectangular_pulse():
    ground = Loading.stack([Loading.through([0, 1], [1, 1])], np.linspace(0, 8, 8001))
    periods = np.array([0.5, 2.0, 3.0, 10.0])
    omega = 2 * np.pi / periods
    expected = 2 * np.sin(np.pi * np.minimum(1 / periods, 0.5))
    assert_allclose(spectral_displacements(ground, omega, np.zeros(4)) * omega**2, expected, rtol=1e-6)


def test_a_table_is_read_on_linear_or_logarithmic_axes():
    table = np.array([[0, 1.0], [1, 4], [4, 1]])
    periods = np.array([0, 0.5, 1, 2, 4])
    assert_allclose(interpolate_spectrum(periods, table, logarithmic=False), [1, 2.5, 4, 3, 1])
    assert_allclose(interpolate_spectrum(periods, table, logarithmic=True), [1, 2.5, 4, 2, 1])


def test_correlation_is_that_of_the_responses_to_white_noise():
    omega, ratios = np.array([3.0, 3.6, 9.0]), np.array([0.02, 0.1, 0.05])
    forcing = np.linspace(0, 300, 300_001)
    transfer = 1 / (omega[:, None] ** 2 - forcing**2 + 2j * (ratios * omega)[:, None] * forcing)
    covariance = (transfer @ transfer.conj().T).real
    deviation = np.sqrt(np.diag(covariance))
    assert_allclose(correlation(omega, ratios), covariance / np.outer(deviation, deviation), atol=1e-5)


def test_modes_of_one_frequency_add_with_their_signs():
    shares = np.array([[3.0, 3.0], [4.0, -4.0]])
    assert_allclose(combine(shares, correlation(np.ones(2), np.zeros(2))), [7, 1])
    assert_allclose(combine(shares, np.eye(2)), [5, 5])
