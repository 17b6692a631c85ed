"""What every rulebook is written in. docs/writing-rules.md shows how the parts fit."""

from shipsurvey.calculations.core.drawing import Drawing
from shipsurvey.calculations.core.fields import deciding, given, optional
from shipsurvey.calculations.core.findings import (
    Finding,
    MissingInput,
    NotApplicable,
    OutOfScope,
    above,
    at_least,
    at_most,
    below,
    between,
    consistent,
    depends_on,
    equal,
    for_surveyor,
    holds,
    likely,
)
from shipsurvey.calculations.core.members import (
    BY_BOOK,
    Citation,
    Member,
    check,
    crosscheck,
    figure,
    listing,
    subclause,
    value,
)
from shipsurvey.calculations.core.particulars import Section
from shipsurvey.calculations.core.parts import included
from shipsurvey.calculations.core.report import Grid, Reading, Report
from shipsurvey.calculations.core.rulebook import Rulebook
from shipsurvey.calculations.core.subject import Subject
from shipsurvey.calculations.core.tables import Bands, Curve

__all__ = [
    "BY_BOOK",
    "Bands",
    "Citation",
    "Curve",
    "Drawing",
    "Finding",
    "Grid",
    "Member",
    "MissingInput",
    "NotApplicable",
    "OutOfScope",
    "Reading",
    "Report",
    "Rulebook",
    "Section",
    "Subject",
    "above",
    "at_least",
    "at_most",
    "below",
    "between",
    "check",
    "consistent",
    "crosscheck",
    "deciding",
    "depends_on",
    "equal",
    "figure",
    "for_surveyor",
    "given",
    "holds",
    "included",
    "likely",
    "listing",
    "optional",
    "subclause",
    "value",
]
