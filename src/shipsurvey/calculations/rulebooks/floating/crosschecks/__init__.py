"""The particulars held against each other and against physics. No clause asks for this, but each relies on it."""

from shipsurvey.calculations.rulebooks.floating.crosschecks import (
    absences,
    access,
    compartments,
    crossing,
    decks,
    figures,
    kind,
    openings,
    plant,
    proportions,
    protection,
    spaces,
    ventilation,
)

SUBJECTS = (
    *(proportions.Proportions, kind.Kind, decks.Decks, figures.Figures, absences.Absences),
    openings.Openings,
    *(spaces.Spaces, spaces.PublicRails),
    *(access.Access, access.Lifesaving, access.Routes),
    *(compartments.Compartments, protection.Protection, ventilation.Ducts),
    *(plant.Machinery, ventilation.PumpRooms, plant.Power, plant.Wastes),
    crossing.Crossing,
)
