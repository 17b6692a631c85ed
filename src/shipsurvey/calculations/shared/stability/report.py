"""What the stability report says of the vessel as a whole, in three parts."""

from shipsurvey.calculations.core import included
from shipsurvey.calculations.shared.stability.draught import AcrossConditions
from shipsurvey.calculations.shared.stability.limits import Limits
from shipsurvey.calculations.shared.stability.preamble import Preamble
from shipsurvey.calculations.shared.stability.summary import Summary
from shipsurvey.text import Text


class StabilityReport(AcrossConditions):
    """A book supplies its own `summary`, which knows the conditions that the book requires."""

    name = "stability"
    title = Text("稳性报告书", "Stability report")

    preamble: Preamble = included()
    summary: Summary = included()
    limits: Limits = included()
