"""The freeboard that the certificate assigns (6.1.2)."""

from shipsurvey.calculations.rulebooks.floating.freeboard import Freeboard
from shipsurvey.calculations.rulebooks.floating.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.floating.stability import StabilityReport
from shipsurvey.calculations.rulebooks.floating.stability.readings import FREEBOARD
from shipsurvey.calculations.shared.stability.assignment import Assigned
from shipsurvey.calculations.shared.stability.cited import Citation

CLAUSES: dict[str, Citation] = {
    "stability_mm": ("6.1.2.1", FREEBOARD),
    "assigned_mm": "6.1.2.1",
    "strength": ("6.1.2.1", "6.1.2.2"),
    "stability": "6.1.2.1",
}


class Assignment(Assigned, clauses=CLAUSES):
    given: FreeboardInputs
    report = StabilityReport

    @property
    def geometric(self) -> Freeboard:
        return self.other(Freeboard)
