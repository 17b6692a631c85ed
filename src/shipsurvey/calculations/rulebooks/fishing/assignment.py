"""The freeboard that the certificate assigns (Part 3, 1.1.1)."""

from shipsurvey.calculations.core import Citation, Finding, crosscheck
from shipsurvey.calculations.rulebooks.fishing.freeboard import Freeboard
from shipsurvey.calculations.rulebooks.fishing.freeboard_inputs import FreeboardInputs
from shipsurvey.calculations.rulebooks.fishing.stability import FishingReport
from shipsurvey.calculations.rulebooks.fishing.stability.readings import FREEBOARD
from shipsurvey.calculations.shared.stability.assignment import Assigned
from shipsurvey.calculations.shared.stability.crosschecks.booklets import least_freeboard


class Assignment(Assigned):
    citations = {
        "stability_mm": Citation("3-1.1.1.2", readings=[FREEBOARD]),
        "assigned_mm": Citation("3-1.1.1.2"),
        "strength": Citation("3-1.1.1.2", covers=["3-1.1.1.3"]),
        "stability": Citation("3-1.1.1.2"),
        "typed_draught": Citation("3-1.2.2"),
        "line_on_the_side": Citation("3-1.1.1.2"),
        "strength_draught": Citation("3-1.1.1.2"),
    }
    given: FreeboardInputs
    geometric: Freeboard
    report: FishingReport

    @crosscheck("6-2.4.3", "m", zh="免于核算所用干舷与吃水相符", en="The exemption's freeboard suits the draught")
    def exempting_freeboard(self) -> Finding:
        return least_freeboard(self.vessel, self.report.given, self.geometric.draught_m, self.given.path("draught_m"))
