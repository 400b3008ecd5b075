"""What is free in an eigenvector: its sign, and within a repeated root, which combination it is."""

from dataclasses import dataclass, field, replace

import numpy as np

from eigenbook.verification.reading import Reader, Reading
from eigenbook.verification.verdicts import Claim


@dataclass
class ShapeAligner:
    """Aligns the shapes of one point with the printed ones."""

    taken: dict[tuple[str, int], dict[int, np.ndarray]] = field(default_factory=dict)
    """For each repeated root, the combination of its basis that each mode was found to be."""

    def aligned(self, reader: Reader, reading: Reading) -> Reading:
        """The reading with each whole shape in it replaced by its allowed form nearest to the printed one."""
        node = tree = reader.reference.quantity.tree
        while node.kind == "index":
            node = node.parts[0]
        section = node.parts[0].text if node.kind == "member" else ""
        whole = reader.sections.get(section, {}).get(node.text)
        if whole is None or whole.basis is None:
            return reading

        def picked(labels: np.ndarray) -> np.ndarray:
            sections = {**reader.sections, section: {node.text: replace(whole, values=labels)}}
            calculator = replace(reader.calculator, sections=sections)
            return calculator(tree, reader.reference.quantity.text).values.ravel().astype(int)

        modes = picked(np.indices(whole.values.shape)[whole.basis.axis])
        vectors, groups = np.moveaxis(whole.values, whole.basis.axis, 1), np.array(whole.basis.groups)
        computed = reading.computed.ravel().copy()
        divisor = np.broadcast_to(reading.divisor, reading.computed.shape).ravel()
        for mode in np.unique(modes):
            entries = np.flatnonzero(modes == mode)
            if len(entries) == len(vectors):
                claims = [reading.intended[entry] for entry in entries]
                basis = vectors[:, groups == groups[mode]] / divisor[entries, None]
                taken = self.taken.setdefault((section, int(groups[mode])), {})
                computed[entries] = _nearest(basis, claims, taken, int(mode))
        return replace(reading, computed=computed.reshape(reading.computed.shape))


def _nearest(basis: np.ndarray, claims: list[Claim], taken: dict[int, np.ndarray], mode: int) -> np.ndarray:
    printed = np.array([claim.value for claim in claims])
    if not (np.isfinite(basis).all() and np.isfinite(printed).all()):
        return basis[:, 0]
    if basis.shape[1] == 1:
        misses = [
            sum(c.verdict(s * x) == "fail" for c, x in zip(claims, basis[:, 0], strict=True)) for s in (1, -1)
        ]
        flipped = misses[1] < misses[0] or (misses[1] == misses[0] and basis[:, 0] @ printed < 0)
        return (-basis[:, 0] if flipped else basis[:, 0]) + 0.0
    finest = min((claim.quantum for claim in claims if claim.quantum), default=1.0)
    weights = np.array([finest / (claim.quantum or 1e-5 * finest) for claim in claims])
    combination = np.linalg.lstsq(weights[:, None] * basis, weights * printed)[0]
    # Two modes of one root must span two directions: a shape that repeats another is not the missing one.
    others = np.array(
        [np.zeros(len(combination)), *(known for other, known in taken.items() if other != mode)]
    )
    unused = np.linalg.svd(others)[2][np.linalg.matrix_rank(others) :]
    if np.linalg.norm(unused @ combination) <= 0.02 * np.linalg.norm(combination):
        combination = unused[0]
    taken[mode] = combination
    return basis @ combination
