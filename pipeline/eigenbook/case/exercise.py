"""What a handout asks of a case, and how its parameters vary."""

from eigenbook.case.spec import Spec


class ExerciseSpec(Spec):
    """The case as an exercise."""
