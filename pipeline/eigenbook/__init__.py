"""Verified calculation reports for textbook problems in structural dynamics.

>>> case = eigenbook.load("cases/shear-frame.yaml")
>>> results = eigenbook.solve(case)
>>> eigenbook.verify(case, results).status
"""

from eigenbook.errors import CaseError

__version__ = "0.1.0"
__all__ = ["CaseError"]
