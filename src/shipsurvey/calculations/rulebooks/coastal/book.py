from shipsurvey.calculations.core import Rulebook
from shipsurvey.calculations.core.face import DIMENSIONS, Face
from shipsurvey.calculations.rulebooks.coastal import (
    combination,
    damage,
    dimensions,
    drainage,
    geometry,
    hatches,
    protection,
    shell,
    sills,
    special,
    timber,
    timber_conditions,
)
from shipsurvey.calculations.rulebooks.coastal.assignment import Assignment
from shipsurvey.calculations.rulebooks.coastal.crosschecks.damage import DamageAgrees
from shipsurvey.calculations.rulebooks.coastal.crosschecks.draughts import Draughts, Waterline
from shipsurvey.calculations.rulebooks.coastal.crosschecks.erections import ErectionsAgree
from shipsurvey.calculations.rulebooks.coastal.crosschecks.hull import Declared, Proportions
from shipsurvey.calculations.rulebooks.coastal.crosschecks.openings import OpeningsAgree
from shipsurvey.calculations.rulebooks.coastal.crosschecks.places import Places
from shipsurvey.calculations.rulebooks.coastal.crosschecks.protection import ProtectionAgrees
from shipsurvey.calculations.rulebooks.coastal.crosschecks.recesses import RecessesAgree
from shipsurvey.calculations.rulebooks.coastal.crosschecks.sheer import SheerAgrees
from shipsurvey.calculations.rulebooks.coastal.crosschecks.shell import ShellAgrees
from shipsurvey.calculations.rulebooks.coastal.crosschecks.special import (
    CombinationAgrees,
    SubmersionAgrees,
    WorkingAgrees,
)
from shipsurvey.calculations.rulebooks.coastal.crosschecks.timber import TimberAgrees, TimberWaterline
from shipsurvey.calculations.rulebooks.coastal.crosschecks.unlisted import Unlisted
from shipsurvey.calculations.rulebooks.coastal.crosschecks.wells import WellsAgree
from shipsurvey.calculations.rulebooks.coastal.marking import Marks
from shipsurvey.calculations.rulebooks.coastal.readings import READINGS
from shipsurvey.calculations.rulebooks.coastal.scope import Scope
from shipsurvey.calculations.rulebooks.coastal.seasons import Minimum
from shipsurvey.calculations.rulebooks.coastal.vessel import Vessel
from shipsurvey.calculations.rulebooks.coastal.voyage import Voyage
from shipsurvey.domain.rulebooks import COASTAL
from shipsurvey.text import Text

RULEBOOK = Rulebook(
    COASTAL.id,
    Text(
        "国内航行海船法定检验技术规则（2020）第3篇 载重线",
        "Technical Rules for the Statutory Survey of Domestic Seagoing Ships (2020), Part 3: Load Lines",
    ),
    Vessel,
    face=Face(
        stated=(*DIMENSIONS, "area", "gross_tonnage"),
        computed={"freeboard_mm": "freeboard.assigned_summer_mm"},
        least_freeboard="freeboard.summer_mm",
    ),
    subjects=[
        Scope,
        dimensions.Dimensions,
        geometry.Freeboard,
        *(dimensions.CombinationDimensions, combination.Combination),
        Minimum,
        Assignment,
        *(timber.TimberFreeboard, timber.TimberMinimum, timber.TimberAssignment),
        Marks,
        Voyage,
        *(damage.Damage, damage.Case),
        timber_conditions.TimberConditions,
        *(special.Submersion, special.Working),
        *(hatches.Openings, sills.Door, hatches.Hatch, sills.Ventilator, sills.AirPipe),
        *(shell.Shell, shell.SidePort, shell.Discharge, shell.Chute, shell.Light),
        *(drainage.Drainage, drainage.Well),
        *(protection.Protection, protection.Guard, protection.Passage),
        *(Declared, Proportions, ErectionsAgree, RecessesAgree, SheerAgrees, Waterline, Draughts),
        *(CombinationAgrees, TimberWaterline, TimberAgrees, DamageAgrees, SubmersionAgrees, WorkingAgrees),
        *(OpeningsAgree, Places, Unlisted, ShellAgrees, WellsAgree, ProtectionAgrees),
    ],
    readings=READINGS,
)
