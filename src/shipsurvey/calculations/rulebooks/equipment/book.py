from shipsurvey.calculations.core import Rulebook
from shipsurvey.calculations.core.face import DIMENSIONS, Face
from shipsurvey.calculations.rulebooks.equipment import (
    crosschecks,
    deck,
    doors,
    hatches,
    linings,
    masts,
    outfit,
    parts,
    rudders,
)
from shipsurvey.calculations.rulebooks.equipment.vessel import Vessel
from shipsurvey.domain.rulebooks import EQUIPMENT
from shipsurvey.text import Text

RULEBOOK = Rulebook(
    EQUIPMENT.id,
    Text(
        "韩国船级社规范及指南 第4篇 船体设备（2012）",
        "Korean Register Rules and Guidance, Part 4: Hull Equipment (2012)",
    ),
    Vessel,
    face=Face(stated=DIMENSIONS, computed={"equipment_number": "anchoring.equipment_number"}),
    subjects=[
        *rudders.SUBJECTS,
        *hatches.SUBJECTS,
        *doors.SUBJECTS,
        *deck.SUBJECTS,
        masts.Mast,
        linings.Hold,
        linings.Cement,
        *outfit.SUBJECTS,
        *crosschecks.SUBJECTS,
    ],
    readings=[
        parts.MINIMA,
        *rudders.READINGS,
        *hatches.READINGS,
        *doors.READINGS,
        *deck.READINGS,
        *masts.READINGS,
        *outfit.READINGS,
    ],
    titles={
        "rudder": Text("舵", "Rudder"),
        "hatches": Text("舱口", "Hatches"),
        "deck": Text("甲板防护和排水", "Deck protection and drainage"),
        "openings": Text("窗、通风筒和空气管", "Windows, ventilators and air pipes"),
        "anchoring": Text("锚泊和系泊设备", "Anchoring and mooring"),
        "foredeck": Text("首部甲板设备", "Foredeck fittings"),
        "towing": Text("拖曳和系泊", "Towing and mooring"),
    },
    carriage=outfit.CARRIAGE,
)
