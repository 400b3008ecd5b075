"""The results as a book with other conventions would have them."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from eigenbook.results.quantity import Quantity
from eigenbook.verification.reading import Sections

_POWERS_OF_SCALE = {
    "modal_force": 1,
    "modal_mass": 2,
    "modal_stiffness": 2,
    "modal_damping": 2,
    "participation": -1,
    "modal_static": -1,
}
"""How each list by mode grows with the scale of the shapes."""


def renumbered(sections: Sections) -> Iterator[Sections]:
    """With the modes, the coordinates or both counted from the other end."""
    for axis in (0, -1, None):
        yield {
            name: {
                key: replace(q, values=np.flip(q.values, axis)) if q.values.ndim else q
                for key, q in results.items()
            }
            for name, results in sections.items()
        }


def renormalized(sections: Sections, mass_unit: float) -> Iterator[Sections]:
    """With the shapes scaled by each other rule. `mass_unit` is the SI value of the case's unit of mass."""
    scales = {name: _scales(results, mass_unit) for name, results in sections.items()}
    for rule in dict.fromkeys(rule for known in scales.values() for rule in known):
        yield {
            name: _rescaled(results, scales[name][rule]) if rule in scales[name] else results
            for name, results in sections.items()
        }


def _scales(results: Mapping[str, Quantity], mass_unit: float) -> dict[str, np.ndarray]:
    """What each rule would multiply the shapes by."""
    given = results.get("shape") or results.get("modal_matrix")
    if given is None or given.basis is None or not given.values.size:
        return {}
    shapes = np.moveaxis(given.values, given.basis.axis, 0)
    sizes = {
        "first": shapes[:, 0],
        "last": shapes[:, -1],
        "max": shapes[np.arange(len(shapes)), np.abs(shapes).argmax(axis=1)],
        "length": np.linalg.norm(shapes, axis=1),
    }
    for key in sorted({"modal_mass", "modal_stiffness"} & results.keys()):
        sizes |= {
            f"{key} in {unit}": np.sqrt(np.abs(results[key].values) / unit) for unit in (1.0, mass_unit)
        }
    return {rule: 1 / np.where(size == 0, np.nan, size) for rule, size in sizes.items()}


def _rescaled(results: Mapping[str, Quantity], scale: np.ndarray) -> dict[str, Quantity]:
    rescaled = dict(results)
    for key, quantity in results.items():
        if quantity.basis and quantity.values.shape[quantity.basis.axis] == len(scale):
            rescaled[key] = replace(
                quantity, values=quantity.values * np.expand_dims(scale, 1 - quantity.basis.axis)
            )
        elif key in _POWERS_OF_SCALE and quantity.values.shape == scale.shape:
            rescaled[key] = replace(quantity, values=quantity.values * scale ** _POWERS_OF_SCALE[key])
    return rescaled
