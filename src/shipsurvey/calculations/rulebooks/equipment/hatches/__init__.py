"""Chapter 2: hatches and other deck openings."""

from shipsurvey.calculations.core import Subject
from shipsurvey.calculations.rulebooks.equipment.hatches import (
    cargo,
    coamings,
    cover,
    girders,
    plating,
    renewal,
    securing,
    small,
    stiffeners,
)

SUBJECTS: list[type[Subject]] = [
    cover.Cover,
    renewal.Renewal,
    plating.Plating,
    stiffeners.Stiffener,
    girders.Girder,
    cargo.Laden,
    securing.Securing,
    coamings.Coaming,
    small.SmallHatch,
    small.PortableBeam,
    small.Tarpaulins,
    small.Doorway,
    small.OpenHold,
]
READINGS = [
    *cover.READINGS,
    *renewal.READINGS,
    *stiffeners.READINGS,
    *girders.READINGS,
    *cargo.READINGS,
    *coamings.READINGS,
    *small.READINGS,
]
