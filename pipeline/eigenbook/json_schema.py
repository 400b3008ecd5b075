"""JSON Schema of a case file, for editors."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from eigenbook import analyses, models
from eigenbook.case.exercise import ExerciseSpec
from eigenbook.case.parameters import ParameterSpec
from eigenbook.case.references import ReferenceSpec
from eigenbook.case.schema import CaseSpec
from eigenbook.loading import spec_of


class _Generator(GenerateJsonSchema):
    def default_schema(self, schema: Any) -> Any:
        """Defaults are parsed values, which have no JSON form."""
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def json_schema() -> dict[str, Any]:
    """It describes the standard spelling: keys in capitals, which eigenbook reads, are not in it."""
    kinds = {
        package: {kind: spec_of(package, kind) for kind in package.KINDS} for package in (models, analyses)
    }
    specs: list[Any] = [
        CaseSpec,
        ParameterSpec,
        ReferenceSpec,
        ExerciseSpec,
        *kinds[models].values(),
        *kinds[analyses].values(),
    ]
    parts, shared = models_json_schema([(spec, "validation") for spec in specs], schema_generator=_Generator)
    definitions = shared["$defs"]

    def one_kind(package: Any) -> dict[str, Any]:
        return {
            "type": "object",
            "required": ["kind"],
            "properties": {"kind": {"enum": list(package.KINDS)}},
            "allOf": [
                {"if": {"properties": {"kind": {"const": kind}}}, "then": parts[spec, "validation"]}
                for kind, spec in kinds[package].items()
            ],
        }

    schema = definitions.pop("CaseSpec")
    schema["properties"] |= {
        "format": {"enum": [1, "1"]},
        "parameters": {"type": "object", "additionalProperties": parts[ParameterSpec, "validation"]},
        "model": one_kind(models),
        "analyses": {"type": "object", "minProperties": 1, "additionalProperties": one_kind(analyses)},
        "definitions": {"type": "object", "additionalProperties": {"type": ["string", "number"]}},
        "references": {"type": "array", "items": parts[ReferenceSpec, "validation"]},
        "exercise": parts[ExerciseSpec, "validation"],
    }
    head = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "eigenbook case"}
    return schema | head | {"description": "A textbook problem in structural dynamics.", "$defs": definitions}
