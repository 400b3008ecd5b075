"""Verified calculation reports for textbook problems in structural dynamics.

case = eigenbook.load("shear-frame.yaml")
results = eigenbook.solve(case)
results["modes.omega"]
eigenbook.verify(case, results).status
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from eigenbook.errors import CaseError
    from eigenbook.loading import Case, load
    from eigenbook.results.data import Results
    from eigenbook.solving.solve import solve
    from eigenbook.verification.data import Verification
    from eigenbook.verification.verify import verify

__version__ = "0.1.0"
__all__ = ["Case", "CaseError", "Results", "Verification", "load", "solve", "verify"]

# Imported on first use, so that a stage that needs none of them does not wait for sympy.
_HOMES = {
    "Case": "loading",
    "CaseError": "errors",
    "Results": "results.data",
    "Verification": "verification.data",
    "load": "loading",
    "solve": "solving.solve",
    "verify": "verification.verify",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'eigenbook' has no attribute '{name}'")
    return getattr(import_module(f"eigenbook.{_HOMES[name]}"), name)
