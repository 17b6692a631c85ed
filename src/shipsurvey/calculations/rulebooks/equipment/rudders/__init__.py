"""Chapter 1: rudders and propeller nozzles."""

from shipsurvey.calculations.core import Subject
from shipsurvey.calculations.rulebooks.equipment.rudders import (
    bearings,
    blade,
    couplings,
    loads,
    nozzles,
    reactions,
    stock,
)

SUBJECTS: list[type[Subject]] = [
    loads.Loads,
    reactions.Reactions,
    stock.Stock,
    blade.Plating,
    blade.DoublePlate,
    blade.SinglePlate,
    couplings.Flange,
    couplings.Cone,
    bearings.Supports,
    bearings.Pintle,
    bearings.Bearing,
    bearings.Carrier,
    nozzles.Nozzle,
]
READINGS = [
    *loads.READINGS,
    *reactions.READINGS,
    *stock.READINGS,
    *blade.READINGS,
    *couplings.READINGS,
    *nozzles.READINGS,
]
