"""A shear building, whose floors may be numbered from either end."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from eigenbook.figures.drawing import Drawing
from eigenbook.figures.sheet import Sheet
from eigenbook.figures.structure import Loading
from eigenbook.figures.structures.tower import Storey, Tower
from eigenbook.figures.tex import datum, formula
from eigenbook.results.data import Results

if TYPE_CHECKING:
    from eigenbook.language import Language


@dataclass(frozen=True)
class ShearBuilding:
    tower: Tower
    language: "Language"
    is_spatial = False

    def sketch(self) -> Drawing:
        key = "shear_building" if self.tower.is_roomy else "tall_building"
        return Drawing.worded("sketch", self.loaded(Loading()), self.language, key, count=len(self._floors))

    def loaded(self, loading: Loading) -> Sheet:
        forces = {self._floors.index(floor): label for floor, label in loading.forces.items()}
        return self.tower.sketch(replace(loading, forces=forces))

    def deformed(self, shape: np.ndarray, values: list[str], alone: bool = False) -> Sheet:
        return self.tower.deformed(shape[self._floors], values and [values[floor] for floor in self._floors])

    @property
    def _floors(self) -> list[int]:
        """The coordinate of each floor, from the ground up."""
        return [storey.number - 1 for storey in self.tower.storeys]


def structure(results: Results, language: "Language") -> ShearBuilding:
    facts = results.model.facts
    storeys = [
        Storey(
            number=storey["floor"],
            name=formula(facts["coordinates"][storey["floor"] - 1], language),
            mass=datum(storey["mass"], language),
            stiffness=_stiffness(storey, language),
            height=datum(storey["height"], language),
            dashpot=datum(storey["dashpot"], language),
            pinned=bool(storey["columns"]) and all(group["foot"] == "pinned" for group in storey["columns"]),
        )
        for storey in facts["storeys"]
    ]
    heights = np.diff(facts["levels"], prepend=0) if facts["levels"] else np.ones(len(storeys))
    return ShearBuilding(Tower(storeys, heights), language)


def _stiffness(storey: dict[str, Any], language: "Language") -> str:
    """A stiffness that follows from the columns is a result, so the label gives the columns themselves."""
    if not storey["columns"]:
        return datum(storey["stiffness"], language)
    groups = []
    for group in storey["columns"]:
        rigidity = [
            datum(factor, language, as_factor=len(group["rigidity"]) > 1) for factor in group["rigidity"]
        ]
        groups.append(f"{group['count']} × " * (group["count"] > 1) + "".join(rigidity))
    return " + ".join(groups)
