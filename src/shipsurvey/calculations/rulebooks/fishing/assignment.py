"""The freeboard that the certificate assigns (Part 3, 1.1.1)."""

from shipsurvey.calculations.rulebooks.fishing.freeboard import Freeboard
from shipsurvey.calculations.rulebooks.fishing.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.fishing.stability import StabilityReport
from shipsurvey.calculations.rulebooks.fishing.stability.readings import FREEBOARD
from shipsurvey.calculations.shared.stability.assignment import Assigned
from shipsurvey.calculations.shared.stability.cited import Citation

CLAUSES: dict[str, Citation] = {
    "stability_mm": ("3-1.1.1.2", FREEBOARD),
    "assigned_mm": "3-1.1.1.2",
    "strength": ("3-1.1.1.2", "3-1.1.1.3"),
    "stability": "3-1.1.1.2",
}


class Assignment(Assigned, clauses=CLAUSES):
    given: FreeboardInputs
    report = StabilityReport

    @property
    def geometric(self) -> Freeboard:
        return self.other(Freeboard)
