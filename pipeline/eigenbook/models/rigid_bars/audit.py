"""The matrices checked against the energies of a deflected shape, measured on the shape itself."""

import numpy as np

from eigenbook.case.evaluation import Point
from eigenbook.models.rigid_bars.beam import Attached, Beam, Stretch
from eigenbook.models.rigid_bars.layout import Station, positions
from eigenbook.models.system import System
from eigenbook.results.data import SelfCheck


class _Shape:
    """A polygon through the deflected joints."""

    def __init__(self, beam: Beam, deflections: np.ndarray, point: Point) -> None:
        self.beam, self.point, self.v = beam, point, deflections
        self.x = positions(beam.layout.joints, point)
        self.slopes = np.diff(self.v) / np.diff(self.x)

    def at(self, station: Station) -> float:
        return float(np.interp(positions([station], self.point)[0], self.x, self.v))

    def sampled(self, stretch: Stretch) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Gauss' two points on each bar: how far along the stretch each is, its deflection, and its weight."""
        start, end = positions([stretch.start, stretch.end], self.point)
        cuts = np.clip(self.x, min(start, end), max(start, end))
        x = (cuts[:-1, None] + np.diff(cuts)[:, None] * (0.5 + np.array([-1, 1]) / 12**0.5)).ravel()
        return (x - start) / (end - start), np.interp(x, self.x, self.v), np.repeat(np.diff(cuts) / 2, 2)

    def kinetic(self) -> list[float]:
        """Twice each energy, as are those below."""
        terms = []
        for stretch, given in self.beam.masses:
            mass = value.at(self.point) if (value := given.mass or given.per_length) else 0.0
            if stretch.pieces:
                _, v, weights = self.sampled(stretch)
                terms.append(mass * float(weights @ v**2 / (weights.sum() if given.mass else 1)))
            else:
                terms.append(mass * self.at(stretch.start) ** 2)
            if given.inertia:
                terms.append(given.inertia.at(self.point) * self.slopes[stretch.start.bar] ** 2)
        return terms

    def strain(self) -> list[float]:
        kinks = np.diff(self.slopes, prepend=0, append=0)
        strains = [(spring, float(kinks[spring.station.joint])) for spring in self.beam.rotational_springs]
        strains += [(spring, self.at(spring.station)) for spring in self.beam.springs]
        return [spring.value.at(self.point) * strain**2 for spring, strain in strains]

    def axial_work(self, force: Attached) -> float:
        drawn_in = np.concatenate([[0], np.cumsum(np.diff(self.v) * self.slopes)])
        ends = np.interp(positions([force.station, self.beam.pins[0]], self.point), self.x, drawn_in)
        return force.value.at(self.point) * abs(ends[1] - ends[0])

    def load_work(self) -> list[float]:
        terms = []
        for stretch, load in self.beam.loads:
            if load.per_length:
                along, v, weights = self.sampled(stretch)
                first, last = load.per_length[0].at(self.point), load.per_length[-1].at(self.point)
                terms += list((first + (last - first) * along) * v * weights)
            elif load.force:
                terms.append(load.force.at(self.point) * self.at(stretch.start))
            elif load.couple:
                terms.append(-load.couple.at(self.point) * self.slopes[stretch.start.bar])
        return terms


def energy_check(beam: Beam, deflections: np.ndarray, system: System, point: Point) -> SelfCheck:
    """For one arbitrary set of coordinates, on which an error in any entry of any matrix tells."""
    q = np.random.default_rng(0).uniform(0.5, 1.5, system.size) / np.abs(deflections).max(axis=0)
    q[::2] *= -1
    shape = _Shape(beam, deflections @ q, point)
    axial = [shape.axial_work(force) for force in beam.axial_forces]
    forms = ((system.mass, shape.kinetic()), (system.stiffness, shape.strain()), (system.geometric, axial))
    pairs = [(q[:, None] * matrix * q, terms) for matrix, terms in forms if matrix is not None]
    if system.loads is not None:
        pairs.append((system.loads * q, shape.load_work()))
    errors = [
        abs(derived.sum() - sum(measured)) / (np.abs(derived).sum() + np.abs(measured).sum())
        for derived, measured in pairs
        if derived.any() or np.abs(measured).max(initial=0) > 0
    ]
    return SelfCheck("bar_energies", float(np.max(errors, initial=0)), 1e-9)
