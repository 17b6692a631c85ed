"""The `stability` section held against the vessel's dimensions, her other sections and itself."""

from shipsurvey.calculations.core import included
from shipsurvey.calculations.shared.stability.crosschecks.booklets import Booklets
from shipsurvey.calculations.shared.stability.crosschecks.hull import HullFit
from shipsurvey.calculations.shared.stability.crosschecks.loads import Loads
from shipsurvey.calculations.shared.stability.crosschecks.openings import Openings
from shipsurvey.calculations.shared.stability.crosschecks.side_view import SideView
from shipsurvey.calculations.shared.stability.crosschecks.tanks import TankFit
from shipsurvey.calculations.shared.stability.draught import AcrossConditions
from shipsurvey.text import Text


class Crosschecks(AcrossConditions):
    """A book adds parts of its own. None of them is a criterion, so none has a part in a condition's margin."""

    name = "stability"
    title = Text("稳性资料的核对", "Stability inputs against each other")

    hull: HullFit = included()
    loads: Loads = included()
    tanks: TankFit = included()
    booklets: Booklets = included()
    openings: Openings = included()
    windage: SideView = included()
