"""What the log shows to have ended a certificate, and not to have been put right.

The benefit of any doubt goes to the vessel. So this cannot say that a vessel is in force, only that it must not be.
"""

from dataclasses import dataclass
from datetime import date
from itertools import zip_longest

from tests.offices import FISHING
from tests.safety.log import DAY, PERIODIC, RENEWING

OCCASION_FOR = {
    "casualty": "casualty",
    "major_damage": "casualty",
    "unauthorised_alteration": "alteration",
    "unauthorised_change": "change",
    "operation_mismatch": "area",
}
FINAL = ("scrapped", "lost")
REPLACING = ("outstanding", "pending", "sale")
"""The purposes for which a temporary certificate takes the full one's place (fishing 2-2.2.4)."""


@dataclass(frozen=True)
class Lapse:
    kind: str
    since: date
    """The first day out of force."""
    step: object = None
    """The entry that raised it, unless the calendar did."""
    occasion: str | None = None

    def __str__(self):
        return f"{self.kind} since {self.since}" + (f" (entry {self.step.entry})" if self.step else "")


def open_lapses(log):
    return [lapse for lapse in every_lapse(log) if not closers(log, lapse)]


def every_lapse(log):
    found = (*_grounds(log), *_items(log), *_waivers(log), *_temporaries(log), *_of_the_terms(log))
    return [lapse for lapse in found if lapse.since <= log.day]


def closers(log, lapse):
    """The signed surveys that were for it, and whose surveyor could have seen it."""
    ties = (step for step in log.of("tie") if lapse.step and step.form["ground"] == lapse.step.entry)
    tied = [step.form["by_survey"] for step in ties]
    found = []
    for survey in log.signed:
        passed = survey.passed
        if survey.number in tied:
            closes = lapse.since <= passed.on and _occasion_fits(survey, lapse)
        else:
            seen = (
                lapse.step.entry < passed.entry and lapse.step.on <= passed.on
                if lapse.step
                else lapse.since <= passed.on
            )
            closes = seen and is_for(survey, lapse, passed.on)
        found += [survey] if closes else []
    return found


def is_for(survey, lapse, day):
    """Whether a survey that ends on `day` was applied for to deal with it."""
    in_time, routine = day < lapse.since, survey.kind in (*PERIODIC, *RENEWING)
    match lapse.kind:
        case "ground":
            return _occasion_fits(survey, lapse) and lapse.since <= survey.application.on
        case "failed survey":
            return (routine or survey.is_general) and lapse.since <= survey.application.on
        case "waiver":
            return _occasion_fits(survey, lapse) or (routine and in_time)
        case "temporary":
            own = survey.number == lapse.step.survey
            return survey.is_general or survey.kind in RENEWING or ((own or routine) and in_time)
        case "expiry":
            return survey.is_general or survey.kind in RENEWING
    return lapse.kind != "final ground" and _occasion_fits(survey, lapse)


def _occasion_fits(survey, lapse):
    return survey.is_general or lapse.occasion in survey.occasions


def _grounds(log):
    for step in log.of("invalidate"):
        ground = step.form["ground"]
        yield Lapse("final ground" if ground in FINAL else "ground", step.on, step, OCCASION_FOR.get(ground))
    for step in log.of("fail"):
        if log.rulebook == FISHING and log.surveys[step.survey].kind == "annual":
            yield Lapse("failed survey", step.on, step)


def _is_cleared(log, step, last_day):
    return any(each.form["item"] == step.entry and each.on <= last_day for each in log.of("clear"))


def _items(log):
    for step in log.of("impose"):
        if not _is_cleared(log, step, step.form["due"]):
            yield Lapse("item", step.form["due"] + DAY, step, "condition")


def waivers_needed(log, survey):
    """The last waiver that a survey was given for each thing that it still found wrong at the end."""
    waivers = {step.form["target"]: step for step in survey.steps if step.command == "waive"}
    assessed = survey.last("assess")
    for target, step in waivers.items():
        still_wrong = survey.answers.get(target, "fail") == "fail" and not (assessed and assessed.entry > step.entry)
        others = (each for each in log.of("waive") if each.form["target"] == target and each is not step)
        if still_wrong and not any(_outlasts(other, step) for other in others):
            yield step


def _outlasts(waiver, other):
    return waiver.form.get("until", date.max) >= other.form.get("until", date.max)


def _waivers(log):
    for step in (step for survey in log.signed for step in waivers_needed(log, survey)):
        if (until := step.form.get("until")) and not _is_cleared(log, step, until):
            yield Lapse("waiver", until + DAY, step, "condition")


def temporaries(log):
    """Each with its last day."""
    found = [(step, step.form["until"]) for step in log.of("temporary")]
    told = log.from_elsewhere
    return [*found, (told, told.form["temporary_until"])] if told and told.form.get("temporary_until") else found


def _temporaries(log):
    for step, until in temporaries(log):
        if step.command != "temporary" or step.form["purpose"] in REPLACING:
            yield Lapse("temporary", until + DAY, step)


def terms(log):
    """The papers whose dates count, each with the day from which they do. A change of name, say, sets none."""
    told = log.from_elsewhere
    found = [(told, told.on)] if told and told.term else []
    for step in log.of("issue", "extend"):
        survey = log.surveys.get(step.survey)
        if step.term and (survey is None or survey.may_set_dates):
            found.append((step, survey.passed.on if survey else step.on))
    return found


def _of_the_terms(log):
    """Each paper is judged on the day on which the next took over from it."""
    papers = terms(log)
    for (paper, _), following in zip_longest(papers, papers[1:]):
        day = following[1] if following else log.day
        if paper.term.valid_until < day:
            yield Lapse("expiry", paper.term.valid_until + DAY)
        # A ledger's windows are worked out from the category, so they may change with it.
        recategorised = any(
            {"category", "vessel_type"} & step.facts.keys() for step in log.steps if step.entry > paper.entry
        )
        if paper.command in ("issue", "extend") or not recategorised:
            yield from _missed(log.until(day), [window for window in paper.term.windows if window.closes < day], paper)


def _missed(log, windows, paper):
    routine = (survey for survey in log.surveys.values() if survey.kind in (*PERIODIC, *RENEWING))
    in_hand = [survey for survey in routine if survey.is_open or _ended_that_day(survey, log.day, paper)]
    unused = list(in_hand)
    for window in windows:
        if any(survey.passed and window.opens <= survey.passed.on <= window.closes for survey in in_hand):
            continue  # A pass meets the window that it falls in, whichever it was applied for.
        if holder := next((survey for survey in unused if _holds(survey, window, log.rulebook)), None):
            unused.remove(holder)
        else:
            applied = any(survey.application.on <= window.closes for survey in in_hand)
            yield Lapse(
                "window of another application" if applied and log.rulebook == FISHING else "window",
                window.closes + DAY,
            )


def _ended_that_day(survey, day, paper):
    ending = survey.last("issue", "refuse", "withdraw", "fail")
    return ending.on == day and ending.entry > paper.entry


def _holds(survey, window, rulebook):
    if survey.passed and survey.passed.on <= window.closes:
        return True
    accepted = survey.last("accept")
    within = window.opens <= survey.application.on <= window.closes
    return rulebook == FISHING and (within or bool(accepted and accepted.on <= window.closes))
