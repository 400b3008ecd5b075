"""The functions of numbers that expressions may call, and what each does to dimensions."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any, Literal

import numpy as np

from eigenbook.dimensions import NUMBER, Dim, common_dim
from eigenbook.errors import Place, quote, suggest


@dataclass(frozen=True)
class Function:
    exact: str
    """Its name in sympy."""
    numeric: Callable[..., Any]
    rule: Literal["pure", "same", "ratio", "root"] = "pure"
    """Pure numbers in and out; one dimension in and out; one in and none out; or half the dimension."""
    arguments: range = range(1, 2)

    def dimension(self, dims: Sequence[Dim]) -> Dim | None:
        """None if the arguments do not suit it."""
        dim = common_dim([*dims, NUMBER] if self.rule == "pure" else dims)
        if dim is None:
            return None
        return {"same": dim, "root": dim**0.5}.get(self.rule, NUMBER)


_SEVERAL = range(2, 50)
FUNCTIONS = {
    "sqrt": Function("sqrt", np.sqrt, "root"),
    "exp": Function("exp", np.exp),
    "log": Function("log", np.log),
    **{name: Function(name, getattr(np, name)) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")},
    **{name: Function(name, getattr(np, name)) for name in ("asin", "acos", "atan")},
    "atan2": Function("atan2", np.arctan2, "ratio", range(2, 3)),
    "abs": Function("Abs", np.abs, "same"),
    "sign": Function("sign", np.sign, "ratio"),
    "step": Function("Heaviside", lambda x, at_zero=1.0: np.heaviside(x, at_zero), "ratio"),
    "min": Function("Min", lambda *values: reduce(np.minimum, values), "same", _SEVERAL),
    "max": Function("Max", lambda *values: reduce(np.maximum, values), "same", _SEVERAL),
}
_SPELLINGS = {"ln": "log", "sen": "sin", "tg": "tan", "arctan": "atan", "arcsin": "asin", "arccos": "acos"}
_SPELLINGS |= {"heaviside": "step"}


def find_function(name: str, count: int, place: Place, others: Sequence[str] = ()) -> Function:
    """The function of that name, if it takes so many arguments. `others` are further names to suggest."""
    function = FUNCTIONS.get(_SPELLINGS.get(name.lower(), name.lower()))
    if function is None:
        mend = suggest(name, [*FUNCTIONS, *others]) if len(name) > 2 else f"For a product, write {name}*(...)"
        raise place.error(f"unknown function {quote(name)}", mend)
    if count not in function.arguments:
        raise place.error(f"{name}() does not take {count} argument" + "s" * (count != 1))
    return function
