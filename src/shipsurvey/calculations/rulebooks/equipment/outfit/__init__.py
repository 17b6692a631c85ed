"""Chapters 8 to 11: anchoring, the foredeck, towing and mooring, and means of access."""

from shipsurvey.calculations.core import Reading, Subject
from shipsurvey.calculations.rulebooks.equipment.outfit import (
    access,
    deck_pipes,
    foredeck,
    ground_tackle,
    ladders,
    number,
    ropes,
    single_point,
    towing,
    windlass,
)

CARRIAGE: list[type[Subject]] = [
    number.EquipmentNumber,
    *(ground_tackle.Anchors, ground_tackle.Cables),
    *(ropes.Lines, ropes.EmergencyTowing),
]
SUBJECTS: list[type[Subject]] = [
    *CARRIAGE,
    *(ground_tackle.EachAccessory, ground_tackle.AnchorWire, ropes.Towline),
    *(foredeck.SmallHatch, deck_pipes.DeckPipe, windlass.Windlasses, windlass.Windlass, windlass.ChainStopper),
    *(towing.Loads, towing.Fitting, single_point.SinglePoint),
    *(access.Provision, access.Space, access.Opening, ladders.Passageway, ladders.Ladder),
]
READINGS: list[Reading] = [
    *number.READINGS,
    *ground_tackle.READINGS,
    *ropes.READINGS,
    *foredeck.READINGS,
    *deck_pipes.READINGS,
    *windlass.READINGS,
    *towing.READINGS,
    *single_point.READINGS,
    *access.READINGS,
]
