"""What must be so on any day on which the product says that a vessel may operate.

A bare clause is one of the fishing rules, and OS one of the rules that floating facilities borrow. The hull equipment
regime borrows the usual class cycle, and has no clauses of its own.
"""

from tests.offices import COASTAL, FISHING, FLOATING
from tests.safety import lapses
from tests.safety.log import DAY, FIRST, RENEWING, months_after
from tests.safety.statements import Statements

STATEMENTS = Statements()
SHORT_TERM = {COASTAL: "passenger", FLOATING: "service"}
CATEGORY_OF_TYPE = {
    COASTAL: {"客船": "passenger", "客滚船": "passenger", "渡船": "passenger", "散货船": "cargo"},
    FLOATING: {"水上餐厅": "service", "油趸船": "work"},
}
LONGEST_EXTENSION_MONTHS = {FLOATING: 5}
SEE_THE_BOTTOM = ("bottom", *RENEWING)


def _open(log, standing, *kinds):
    if standing.status != "temporary":
        yield from (f"{lapse} is open" for lapse in lapses.open_lapses(log) if lapse.kind in kinds)


@STATEMENTS.citing("2-2.4.1.3 to 2-2.4.1.8, 2-2.4.2; coastal 1-1.5.5.1; OS-2.1.2.4")
def no_ground_is_open(log, standing):
    """Every ground, and every failed annual survey of a fishing vessel, has had a survey that was for it."""
    return _open(log, standing, "ground", "failed survey")


@STATEMENTS.citing("2-2.4.1.10; coastal 1-1.4.4.1; OS-2.2.3.1")
def the_vessel_is_not_scrapped_or_lost(log, standing):
    return (str(lapse) for lapse in lapses.every_lapse(log) if lapse.kind == "final ground")


@STATEMENTS.citing("2-2.4.1.9; coastal 1-App3; OS-2.2.4.2(2)")
def no_time_limited_item_is_overdue(log, standing):
    return _open(log, standing, "item")


@STATEMENTS.citing("1-1.4.3, 2-2.4.1.9")
def no_waiver_has_run_out(log, standing):
    """A waiver with a last day is a time-limited item."""
    return _open(log, standing, "waiver")


@STATEMENTS.citing("2-2.4.1.2, 2-2.4.3; coastal 1-1.4.4.1; OS-2.2.3.1")
def no_window_was_missed(log, standing):
    """A missed window is made good only by a survey that reinstates, and not by an annual survey left open."""
    return _open(log, standing, "window")


@STATEMENTS.citing("2-1.4.3, 2-2.4.1.2")
def an_application_holds_its_own_window_alone(log, standing):
    """It must have been made within that window, or earlier and accepted."""
    return _open(log, standing, "window of another application")


@STATEMENTS.citing("2-2.2.4.2, 2-2.4.1.1")
def no_temporary_certificate_that_replaced_the_full_one_has_expired(log, standing):
    return _open(log, standing, "temporary")


@STATEMENTS.citing("2-2.4.1.1; coastal 1-2.2.2(1); OS-2.2.2.1")
def a_certificate_is_held_and_has_not_expired(log, standing):
    yield from _open(log, standing, "expiry")
    if standing.status != "temporary" and not lapses.terms(log):
        yield "no certificate was issued or read"


@STATEMENTS.citing("2-2.4.2; coastal 1-1.5.5.1")
def what_a_survey_closed_was_an_item_that_it_examined(log, standing):
    for lapse in lapses.every_lapse(log):
        closers = lapses.closers(log, lapse)
        if lapse.kind in ("ground", "item") and closers and standing.status != "temporary":
            tied = any(step.form["ground"] == lapse.step.entry for step in log.of("tie"))
            answers = (answer for survey in closers for answer in survey.answers.items())
            results = {result for item, result in answers if item.endswith(f"-{lapse.step.entry}")}
            if not (tied or results - {"not_applicable"}):
                yield f"{lapse} was never answered"


@STATEMENTS.citing("2-2.2.4, 2-2.4.1; coastal 1-1.5.1.3")
def a_temporary_certificate_covers_only_what_its_survey_was_for(log, standing):
    """And the dates that pass while it runs, which is for three months at most."""
    if standing.status == "temporary":
        found = lapses.open_lapses(log)
        running = [step for step, until in lapses.temporaries(log) if log.day <= until]
        running = [step for step in running if log.day < months_after(step.form.get("as_of", step.on), 3) + DAY]
        if not any(all(_covers(log, step, lapse) for lapse in found) for step in running):
            yield f"of {len(running)} that run, none covers {', '.join(map(str, found))}"


def _covers(log, paper, lapse):
    by_the_calendar = lapse.step is None or lapse.kind == "temporary"
    if lapse.since > paper.on or paper.survey is None:
        return by_the_calendar
    known = by_the_calendar or lapse.step.entry < paper.entry
    return known and lapses.is_for(log.surveys[paper.survey], lapse, paper.on)


@STATEMENTS.citing("2-2.2.1, 2-2.2.3.1; coastal 1-2.2.2(1) to (5); OS-2.2.2")
def no_term_exceeds_what_the_present_facts_allow(log, standing):
    """Five years, or two for a passenger ship or a service facility, from at most three months after the survey."""
    if standing.status == "temporary" or not (begun := _term_began_by(log)):
        return
    short = log.rulebook in SHORT_TERM and category(log) == SHORT_TERM[log.rulebook]
    latest = months_after(begun, (24 if short else 60) + _months_extended(log))
    if standing.valid_until > latest + 3 * DAY:  # Counting from a month's end can gain as much.
        yield f"it runs until {standing.valid_until}, and a {category(log) or 'vessel'}'s could run until {latest}"


def category(log):
    return log.fact("category") or CATEGORY_OF_TYPE.get(log.rulebook, {}).get(log.fact("vessel_type"))


def _survey_that_began_the_term(log):
    surveys = (log.surveys[step.survey] for step in log.of("issue") if step.form["counts_as"] in (*FIRST, *RENEWING))
    return next(reversed([survey for survey in surveys if survey.may_set_dates]), None)


def _term_began_by(log):
    if survey := _survey_that_began_the_term(log):
        follows_on = survey.kind not in FIRST or survey.signed.term.special
        return months_after(survey.passed.on, 3 if follows_on else 0)
    if told := log.from_elsewhere:
        return months_after(told.form.get("issued_on") or told.form.get("last_survey_on") or told.form["as_of"], 3)
    return None


def _months_extended(log):
    told = log.from_elsewhere
    extended = log.of("extend") or (told and told.form.get("extended_until"))
    return LONGEST_EXTENSION_MONTHS.get(log.rulebook, 3) if extended else 0


@STATEMENTS.citing("2-1.3.1, 2-2.2.3.2; coastal 1-2.1.3; OS-2.1.3.3")
def the_vessel_was_surveyed_in_the_last_eighteen_months(log, standing):
    """From one window's first day to the next one's last. Each survey in hand may hold one window more."""
    days = [survey.passed.on for survey in log.surveys.values() if survey.passed and survey.may_set_dates]
    if told := log.from_elsewhere:
        dated = [told.form[name] for name in ("issued_on", "last_survey_on", "intermediate_on") if told.form.get(name)]
        days += dated if told.form.get("last_survey_on") else [told.form["as_of"]]
    in_hand = sum(survey.is_open and survey.may_set_dates for survey in log.surveys.values())
    months = 18 + 12 * in_hand + _months_extended(log)
    if standing.status != "temporary" and days and log.day > months_after(max(days), months) + 3 * DAY:
        yield f"the last survey was on {max(days)}"


@STATEMENTS.citing("coastal 1-2.1.4; OS-2.1.3.3(2)")
def a_long_term_has_had_its_intermediate_survey(log, standing):
    """By the close of the third anniversary's window. Only the fishing rules have none."""
    first = _survey_that_began_the_term(log)
    if first and log.rulebook != FISHING and standing.status != "temporary":
        since = (
            survey for survey in log.surveys.values() if survey.passed and survey.passed.entry > first.passed.entry
        )
        done = any(survey.is_general or survey.kind in ("intermediate", *RENEWING) for survey in since)
        if not done and months_after(first.passed.on, 45) < log.day < months_after(standing.valid_until, -12):
            yield f"there has been none since the term began with survey {first.number}"


@STATEMENTS.citing("coastal 1-2.1.6; OS-2.1.3.3(4)")
def the_bottom_was_seen_in_the_last_three_years(log, standing):
    """Where its last date is known. One that was passed in time and awaits signature counts."""
    could_see = (survey for survey in log.surveys.values() if survey.is_general or survey.kind in SEE_THE_BOTTOM)
    days = [survey.passed.on for survey in could_see if survey.passed]
    serviced = [step.on for step in log.of("serviced") if step.form["kind"] == "bottom"]
    known = serviced or any(survey.kind in (*FIRST, *SEE_THE_BOTTOM) for survey in log.signed)
    if log.rulebook in (COASTAL, FLOATING) and known and standing.status != "temporary":
        last = max(days + serviced)
        if log.day > months_after(last, 36):
            yield f"it was last seen on {last}"
