"""What the stability report's tables have in common."""

from collections.abc import Callable
from typing import TypeVar

from shipsurvey.calculations.core import MissingInput, NotApplicable, OutOfScope
from shipsurvey.text import Text

T = TypeVar("T")

NAME = Text("名称", "Name")
XYZ = (Text.same("x (m)"), Text.same("y (m)"), Text.same("z (m)"))


def rounded(*cells: float, places: int = 3) -> list[float]:
    return [round(cell, places) + 0.0 for cell in cells]  # Adding zero turns −0.0 into 0.0.


def if_known(result: Callable[[], T]) -> T | None:
    """A result, or None where the rule gives none."""
    try:
        return result()
    except (MissingInput, NotApplicable, OutOfScope):
        return None
