"""The results as a book with other conventions would have them."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from eigenbook.results.quantity import Quantity
from eigenbook.verification.reading import Sections

_POWERS_OF_SCALE = {
    **{"modal_matrix": 1, "modal_force": 1, "participation": -1, "modal_static": -1},
    **{"modal_mass": 2, "modal_stiffness": 2, "modal_damping": 2},
}


def renumbered(sections: Sections) -> Iterator[Sections]:
    """With the modes, the coordinates or both counted from the other end."""
    for axes in ((0,), (-1,), None):
        yield {
            name: {
                key: replace(q, values=np.flip(q.values, axes) if q.values.ndim else q.values)
                for key, q in results.items()
            }
            for name, results in sections.items()
        }


def renormalized(sections: Sections, mass_unit: float) -> Iterator[tuple[str, Sections]]:
    """With the shapes scaled by each other rule. `mass_unit` is the SI value of the case's unit of mass."""
    for rule in ("first", "last", "max", "length", "mass", "stiffness"):
        for unit in {1.0, mass_unit} if rule in ("mass", "stiffness") else [1.0]:
            yield rule, {name: _rescaled(dict(results), rule, unit) for name, results in sections.items()}


def _rescaled(results: dict[str, Quantity], rule: str, unit: float) -> dict[str, Quantity]:
    if "shape" in results:
        shapes = results["shape"].values
    elif "modal_matrix" in results:
        shapes = results["modal_matrix"].values.T
    else:
        return results
    with np.errstate(all="ignore"):
        sizes = {
            "first": shapes[:, 0],
            "last": shapes[:, -1],
            "max": np.take_along_axis(shapes, np.abs(shapes).argmax(axis=1)[:, None], 1)[:, 0],
            "length": np.linalg.norm(shapes, axis=1),
            **{
                k: np.sqrt(results[f"modal_{k}"].values / unit)
                for k in ("mass", "stiffness")
                if f"modal_{k}" in results
            },
        }
        if rule not in sizes:
            return results
        if "shape" in results:
            results["shape"] = replace(results["shape"], values=shapes / sizes[rule][:, None])
        for key in _POWERS_OF_SCALE.keys() & results.keys():
            results[key] = replace(
                results[key], values=results[key].values / sizes[rule] ** _POWERS_OF_SCALE[key]
            )
    return results
