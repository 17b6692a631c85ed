"""The particulars held against each other and against physics. No clause asks for this, but each relies on it."""

from shipsurvey.calculations.rulebooks.floating.crosschecks import (
    absences,
    access,
    compartments,
    crossing,
    figures,
    kind,
    openings,
    plant,
    proportions,
    protection,
    spaces,
)

SUBJECTS = (
    *(proportions.Proportions, kind.Kind, figures.Figures, absences.Absences),
    openings.Openings,
    *(spaces.Spaces, spaces.PublicRails),
    *(access.Access, access.Lifesaving, access.Routes),
    *(compartments.Compartments, protection.Protection),
    *(plant.Machinery, plant.Power, plant.Wastes),
    crossing.Crossing,
)
