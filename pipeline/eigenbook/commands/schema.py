"""`eigenbook schema`."""

import json


def schema() -> None:
    """Print the JSON Schema of a case file, with which an editor completes and checks keys."""
    from eigenbook.json_schema import json_schema

    print(json.dumps(json_schema(), indent=2))
