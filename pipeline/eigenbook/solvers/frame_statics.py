"""Statics along the elements of a frame, from their end forces and loads alone: no matrix is used here.

A polynomial is a row of coefficients for each element, in rising powers of s = x/L.
"""

import numpy as np
from numpy.polynomial.polynomial import polyint, polyval

from eigenbook.solvers.plane_frame import PlaneFrame


def bending_moments(frame: PlaneFrame, ends: np.ndarray, loads: np.ndarray) -> np.ndarray:
    """The polynomial M that has M″ = q and the end moments, positive when sagging."""
    start, end = loads[:, 1].T * frame.lengths**2
    square, cube = start / 2, (end - start) / 6
    return np.stack([-ends[:, 2], ends[:, 5] + ends[:, 2] - square - cube, square, cube], axis=1)


def level_values(cubics: np.ndarray) -> np.ndarray:
    """[element, root]: each cubic's values where its slope vanishes, or zero if that is off the element."""
    c, b, a = (cubics[:, 1:] * [1, 2, 3]).T
    with np.errstate(all="ignore"):
        half = -(b + np.copysign(np.sqrt(b**2 - 4 * a * c), b)) / 2
        stations = np.array([half / a, c / half])
        return np.where(abs(stations - 0.5) < 0.5 + 1e-9, polyval(stations, cubics.T, tensor=False), 0.0).T


def sag(frame: PlaneFrame, loads: np.ndarray, stations: np.ndarray) -> np.ndarray:
    """[element, station]: the deflection under its own load with both ends fixed, which a cubic leaves out."""
    shapes = stations**2 * (1 - stations) ** 2 * np.array([3 - stations, 2 + stations]) / 120
    return (frame.lengths**4 / frame.bending)[:, None] * loads[:, 1] @ shapes


def imbalance(frame: PlaneFrame, nodal: np.ndarray, loads: np.ndarray, couple: float = 0.0) -> np.ndarray:
    """ΣX, ΣY and ΣM of all the forces on the frame, each as a fraction of their total size."""
    centred = (frame.points - frame.points.mean(axis=0)) @ [1, 1j]
    # A linear load is two triangles, whose resultants act at the thirds of the element.
    triangles = (loads[:, 0] + 1j * loads[:, 1]) * (frame.spans @ [1, 1j])[:, None] / 2
    thirds = centred[frame.ends] @ np.array([[2, 1], [1, 2]]) / 3
    forces, points = np.append(nodal[:, :2] @ [1, 1j], triangles), np.append(centred, thirds)
    reach = abs(centred).max()
    moment = ((points.conj() * forces).imag.sum() + nodal[:, 2].sum() + couple) / reach
    size = abs(forces).sum() + abs(nodal[:, 2]).sum() / reach
    return np.abs([forces.sum().real, forces.sum().imag, moment]) / (size or 1.0)


def misfit(frame: PlaneFrame, displacements: np.ndarray, ends: np.ndarray, loads: np.ndarray) -> float:
    """How far ∫N/EA, ∫M/EI and ∫∫M/EI along any element miss its far end, relative to the largest of them."""
    length, (u1, v1, turn1, u2, v2, turn2) = frame.lengths, displacements.T
    curvature = bending_moments(frame, ends, loads).T / frame.bending
    turning, bowing = (polyint(curvature, times).sum(axis=0) * length**2 for times in (1, 2))
    mean_tension = -ends[:, 0] - length * (loads[:, 0] @ [1 / 3, 1 / 6])
    gaps = [
        u2 - u1 - mean_tension * length / frame.axial,
        (turn2 - turn1) * length - turning,
        v2 - v1 - turn1 * length - bowing,
    ]
    size = max(np.abs([u1, v1, u2, v2]).max(), (abs(curvature) * length**2).max(), abs(turn1 * length).max())
    return float(np.abs(gaps).max() / (size or 1.0))
