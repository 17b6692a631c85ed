"""The particulars held against each other and against physics. `limits.toml` has the plain bounds and ratios."""

from shipsurvey.calculations.core import Subject
from shipsurvey.calculations.rulebooks.equipment.crosschecks import (
    anchoring,
    covers,
    deck,
    doors,
    foredeck,
    hatches,
    hull,
    openings,
    outfit,
    rudder,
    supports,
)

SUBJECTS: list[type[Subject]] = [
    hull.HullFacts,
    rudder.RudderFacts,
    supports.SupportFacts,
    hatches.HatchFacts,
    covers.CoverFacts,
    doors.DoorFacts,
    deck.DeckFacts,
    openings.OpeningFacts,
    openings.MastFacts,
    hatches.LiningFacts,
    anchoring.AnchoringFacts,
    foredeck.ForedeckFacts,
    outfit.TowingFacts,
    outfit.AccessFacts,
]
