"""One loading condition, and the parts from which both books work it."""

from shipsurvey.calculations.core import Subject, included
from shipsurvey.calculations.shared.stability.angles import Angles
from shipsurvey.calculations.shared.stability.case import Case
from shipsurvey.calculations.shared.stability.curve import RightingCurve
from shipsurvey.calculations.shared.stability.graphs import Graphs
from shipsurvey.calculations.shared.stability.inputs import ConditionInputs
from shipsurvey.calculations.shared.stability.least_gm import LeastGM
from shipsurvey.calculations.shared.stability.loading import Loading
from shipsurvey.calculations.shared.stability.margins import Margins
from shipsurvey.calculations.shared.stability.rapids import Rapids
from shipsurvey.calculations.shared.stability.roll import Roll
from shipsurvey.calculations.shared.stability.tanks import Tanks
from shipsurvey.calculations.shared.stability.topsides import Topsides
from shipsurvey.calculations.shared.stability.upright import Hydrostatics, InitialStability
from shipsurvey.calculations.shared.stability.weather import Weather
from shipsurvey.calculations.shared.stability.wind import WindLoad
from shipsurvey.calculations.shared.stability.windage import Windage
from shipsurvey.text import Text


class Condition(Subject):
    """The report prints the parts in this order. A book replaces those that it words differently, and adds its own."""

    name = "stability"
    title = Text("稳性", "Stability")
    each = "conditions"
    item: ConditionInputs

    case: Case = included()
    loading: Loading = included()
    tanks: Tanks = included()
    hydrostatics: Hydrostatics = included()
    initial: InitialStability = included()
    topsides: Topsides = included()
    angles: Angles = included()
    curve: RightingCurve = included()
    windage: Windage = included()
    least_gm: LeastGM = included()
    roll: Roll = included()
    wind_load: WindLoad = included()
    weather: Weather = included()
    rapids: Rapids = included()
    graphs: Graphs = included()
    margins: Margins = included()

    def row_key(self) -> str:
        return self.case.called
