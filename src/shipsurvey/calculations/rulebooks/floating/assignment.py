"""The freeboard that the certificate assigns (6.1.2)."""

from shipsurvey.calculations.core import Citation
from shipsurvey.calculations.rulebooks.floating.freeboard import Freeboard
from shipsurvey.calculations.rulebooks.floating.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.floating.stability import FloatingReport
from shipsurvey.calculations.rulebooks.floating.stability.readings import FREEBOARD
from shipsurvey.calculations.shared.stability.assignment import Assigned


class Assignment(Assigned):
    citations = {
        "stability_mm": Citation("6.1.2.1", readings=[FREEBOARD]),
        "assigned_mm": Citation("6.1.2.1"),
        "strength": Citation("6.1.2.1", covers=["6.1.2.2"]),
        "stability": Citation("6.1.2.1"),
    }
    given: FreeboardInputs
    geometric: Freeboard
    report: FloatingReport
