"""Results as files: results.json, with long arrays in arrays.npz, and again as CSV for readers."""

import io
import math
from dataclasses import asdict, fields
from pathlib import Path
from typing import Any

import numpy as np

from eigenbook.dimensions import Dim
from eigenbook.files import read_json, write_atomically, write_json
from eigenbook.results.data import (
    About,
    Datum,
    Image,
    Note,
    Notice,
    Result,
    Results,
    Section,
    SelfCheck,
    ShapeBasis,
)
from eigenbook.results.units import UnitSystem

FORMAT = 1
FILE, ARRAYS, DATA = "results.json", "arrays.npz", "data"

LONG = 60
"""An array of more numbers than this goes into arrays.npz."""


def csv_name(section: Section, name: str) -> str | None:
    """Where a result is written in full, relative to the case's folder. None if it is short or private."""
    long = section[name].shown.size > LONG and not name.startswith("_")
    return f"{DATA}/{section.name}.{name}.csv" if long else None


def write_results(results: Results, folder: Path) -> None:
    """results.json is written last, so that where it stands the rest is whole."""
    arrays: dict[str, np.ndarray] = {}
    document = {
        "format": FORMAT,
        "about": asdict(results.about),
        "units": asdict(results.units),
        "parameters": [asdict(datum) for datum in results.parameters],
        "points": results.points,
        "model": _section_to_json(results.model, arrays),
        "analyses": {name: _section_to_json(section, arrays) for name, section in results.analyses.items()},
    }
    archive = io.BytesIO()
    np.savez(archive, allow_pickle=False, **arrays)
    write_atomically(folder / ARRAYS, archive.getvalue())
    for section in results.sections.values():
        for name, result in section.results.items():
            if file := csv_name(section, name):
                write_atomically(folder / file, _csv(name, result))
    write_json(folder / FILE, _strict(document))


def read_results(folder: Path) -> Results:
    document = read_json(folder / FILE)
    if document["format"] != FORMAT:
        raise ValueError(f"{folder / FILE} has format {document['format']}, not {FORMAT}: build it again")
    about = document["about"]
    about["notes"] = [Note(**note) for note in about["notes"]]
    about["image"] = Image(**about["image"]) if about["image"] else None
    with np.load(folder / ARRAYS, allow_pickle=False) as arrays:
        return Results(
            About(**about),
            UnitSystem(**document["units"]),
            [Datum(**datum) for datum in document["parameters"]],
            document["points"],
            _section_from_json(document["model"], arrays),
            {name: _section_from_json(section, arrays) for name, section in document["analyses"].items()},
        )


def _strict(data: Any) -> Any:
    """JSON has no NaN or infinity, so they are written as text. numpy's types become Python's."""
    if isinstance(data, np.ndarray | np.generic):
        data = data.tolist()
    if isinstance(data, dict):
        return {key: _strict(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_strict(item) for item in data]
    return str(data) if isinstance(data, float) and not math.isfinite(data) else data


def _section_to_json(section: Section, arrays: dict[str, np.ndarray]) -> dict[str, Any]:
    def stored(array: np.ndarray) -> Any:
        if 0 < array.size <= LONG:
            return array
        key = next((key for key, known in arrays.items() if known is array), f"a{len(arrays)}")
        arrays[key] = array
        return {"array": key}

    def result_to_json(result: Result) -> dict[str, Any]:
        return {field.name: getattr(result, field.name) for field in fields(result)} | {
            "samples": [stored(sample) for sample in result.samples],
            "shown": stored(result.shown),
            "dim": stored(result.dim.powers),
            "basis": asdict(result.basis) if result.basis else None,
        }

    return {
        "name": section.name,
        "kind": section.kind,
        "results": {name: result_to_json(result) for name, result in section.results.items()},
        "facts": section.facts,
        "formulas": section.formulas,
        "checks": [asdict(check) for check in section.checks],
        "notices": [asdict(notice) for notice in section.notices],
        "title": section.title,
    }


def _section_from_json(data: dict[str, Any], arrays: Any) -> Section:
    def array(stored: Any) -> np.ndarray:
        return np.asarray(arrays[stored["array"]] if isinstance(stored, dict) else stored, dtype=float)

    def result_from_json(entry: dict[str, Any]) -> Result:
        entry["samples"] = [array(sample) for sample in entry["samples"]]
        entry["shown"], entry["dim"] = array(entry["shown"]), Dim(array(entry["dim"]))
        entry["basis"] = ShapeBasis(**entry["basis"]) if entry["basis"] else None
        return Result(**entry)

    return Section(
        data["name"],
        data["kind"],
        {name: result_from_json(entry) for name, entry in data["results"].items()},
        data["facts"],
        data["formulas"],
        [SelfCheck(check["name"], float(check["error"]), check["limit"]) for check in data["checks"]],
        [Notice(**notice) for notice in data["notices"]],
        data["title"],
    )


def _csv(name: str, result: Result) -> str:
    """The last axis, which is time where there is one, runs down the rows."""
    columns = result.shown.reshape(-1, result.shown.shape[-1])
    unit = f" ({result.unit})" if result.unit else ""
    heads = [
        name + "".join(f"[{i + 1}]" for i in index) + unit for index in np.ndindex(result.shown.shape[:-1])
    ]
    text = io.StringIO()
    np.savetxt(text, columns.T, fmt="%.10g", delimiter=",", header=",".join(heads), comments="")
    return text.getvalue()
