"""A casualty, a loss or a holed hull befalls the vessel, and so stands against every certificate that it holds."""

from shipsurvey.domain import corrections
from shipsurvey.domain import events as ev
from shipsurvey.domain.rulebooks import RULEBOOKS, named
from shipsurvey.domain.vessels import Vessel
from shipsurvey.text import Text

_ALSO = Text(
    "{} 记录的事故、损坏或报废灭失，对“{}”的证书同样计入",
    "The casualty, damage or loss of {} also stands against its certificate under {}",
)


def befalls_the_vessel(ground: ev.Invalidated) -> bool:
    holed = ground.ground == "major_damage" and RULEBOOKS[ground.rulebook].permits_operation
    return ground.final or holed or ground.ground == "casualty"


def untold(vessel: Vessel, history: corrections.History) -> list[ev.Invalidated]:
    """An entry for each rulebook that came, or came back, without a mishap that is open under another."""
    grounds = [each for cycle in vessel.cycles.values() for each in cycle.grounds.items()]
    mishaps = [(entry, ground) for entry, ground in grounds if befalls_the_vessel(ground)]
    found = []
    for rulebook, cycle in vessel.cycles.items() if mishaps else ():
        told = _told(history, rulebook)
        for entry, ground in mishaps:
            if cycle.cancelled or ground.ground not in cycle.regime.grounds or (ground.on, ground.ground) in told:
                continue
            told.add((ground.on, ground.ground))
            note = "" if _changed_hands(history[entry:]) else ground.note
            found.append(ground.model_copy(update={"rulebook": rulebook, "note": note}))
    return found


def in_words(ground: ev.Invalidated) -> Text:
    return _ALSO.format(ground.on, named(ground.rulebook))


def _told(history: corrections.History, rulebook: str) -> set[tuple[object, str]]:
    """Under its present enrolment. One that a survey has closed, or an issuer struck out, is not entered again."""
    under_it = (entry for entry in corrections.as_corrected(history) if entry.event.rulebook == rulebook)
    enrolled = max((entry.sequence for entry in under_it if isinstance(entry.event, ev.Enrolled)), default=0)
    right = corrections.right_values(history)
    events = (right.get(entry.sequence, entry.event) for entry in history[enrolled:])
    return {(each.on, each.ground) for each in events if isinstance(each, ev.Invalidated) and each.rulebook == rulebook}


def _changed_hands(since: corrections.History) -> bool:
    """The present owner reads a new entry, so what was noted under another stays behind."""
    return any(isinstance(each.event, ev.Amended | ev.Certified) and "owner_id" in each.event.details for each in since)
