"""Why an occasional survey is asked for, and so which grounds it can deal with."""

from shipsurvey.domain.events import Applied, Occasion
from shipsurvey.domain.surveys import FIRST

FAILED_SURVEY = "survey_failed"
"""The ground that a failed survey leaves, where failure withdraws the certificate."""

OF_GROUND: dict[str, Occasion] = {
    "casualty": "casualty",
    "major_damage": "casualty",
    "unauthorised_alteration": "alteration",
    "unauthorised_change": "change",
    "operation_mismatch": "area",
}


def is_general(application: Applied) -> bool:
    """Whether it is for whatever is open, as against one kind of matter or one window."""
    if application.kind == "occasional":
        return application.occasion in (None, "reinstatement", "other")
    return application.kind in FIRST


def names(application: Applied, occasion: Occasion | None) -> bool:
    """One application may give an occasion and ask for a change of name, owner or port as well."""
    return occasion is not None and (
        occasion == application.occasion or (occasion == "change" and bool(application.changes))
    )


def is_for_ground(application: Applied, ground: str) -> bool:
    return is_general(application) or names(application, OF_GROUND.get(ground))
