"""The freeboard that the certificate assigns (Part 3, 1.1.1)."""

from shipsurvey.calculations.core import Citation
from shipsurvey.calculations.rulebooks.fishing.freeboard import Freeboard
from shipsurvey.calculations.rulebooks.fishing.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.fishing.stability import FishingReport
from shipsurvey.calculations.rulebooks.fishing.stability.readings import FREEBOARD
from shipsurvey.calculations.shared.stability.assignment import Assigned


class Assignment(Assigned):
    citations = {
        "stability_mm": Citation("3-1.1.1.2", readings=[FREEBOARD]),
        "assigned_mm": Citation("3-1.1.1.2"),
        "strength": Citation("3-1.1.1.2", covers=["3-1.1.1.3"]),
        "stability": Citation("3-1.1.1.2"),
    }
    given: FreeboardInputs
    geometric: Freeboard
    report: FishingReport
