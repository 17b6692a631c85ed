"""Chapter 3: bow, inner, side and stern doors."""

from shipsurvey.calculations.core import Subject
from shipsurvey.calculations.rulebooks.equipment.doors import bow, side, strength

SUBJECTS: list[type[Subject]] = [strength.Entered, bow.BowDoor, bow.InnerDoor, side.SideDoor]
READINGS = [*bow.READINGS, *side.READINGS]
