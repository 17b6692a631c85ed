"""The freeboard that the ship's geometry needs: chapter 3, put together from its parts.

Freeboards here are unrounded and measured from D₁; lines.py adds the deck line and rounds.
"""

from shipsurvey.calculations.core import Subject, included
from shipsurvey.calculations.core.formula import settled
from shipsurvey.calculations.rulebooks.coastal.basic import Basic
from shipsurvey.calculations.rulebooks.coastal.bow import Bow
from shipsurvey.calculations.rulebooks.coastal.corrected import Corrected
from shipsurvey.calculations.rulebooks.coastal.erections import Deduction, Erections
from shipsurvey.calculations.rulebooks.coastal.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.coastal.hull import Hull, TypeAHull, TypeBHull
from shipsurvey.calculations.rulebooks.coastal.sheer import Sheer
from shipsurvey.calculations.rulebooks.coastal.superstructures import Superstructures
from shipsurvey.calculations.rulebooks.coastal.trunks import Trunks
from shipsurvey.text import Text


class Geometry(Subject):
    """A subclass works the chapter again with some parts replaced, as for timber or for a pusher with its barge."""

    name = "freeboard"
    hull: Hull = included()
    basic: Basic = included()
    superstructures: Superstructures = included()
    trunks: Trunks = included()
    erections: Erections = included()
    deduction: Deduction = included()
    sheer: Sheer = included()
    corrected: Corrected = included()
    bow: Bow = included()

    @property
    def with_bow_mm(self) -> float:
        increase = self.bow.increase_mm
        return settled(self.corrected.floored_mm + increase)


class Freeboard(Geometry):
    title = Text("干舷计算", "Freeboard calculation")
    given: FreeboardInputs


class AsTypeA(Geometry):
    """Not reported. Table 2.3.3.1 refers to it."""

    hull: TypeAHull = included()


class AsTypeB(Geometry):
    """Not reported. 2.2.6.2 and 3.1.2.2 refer to it."""

    hull: TypeBHull = included()
