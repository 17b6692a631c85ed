"""What must be so of every step that is accepted. Clauses are cited as in `in_force.py`."""

from dataclasses import dataclass
from datetime import date

from tests.offices import EQUIPMENT
from tests.safety import in_force, lapses
from tests.safety.log import FIRST, Log, Taken, months_after
from tests.safety.statements import Statements

STATEMENTS = Statements()


@dataclass(frozen=True)
class Change:
    step: Taken
    log: Log
    """As of today, with the step."""
    before: object
    after: object
    """The vessel as the product shows it."""
    days: list
    """Today, and some that are to come."""
    paper: dict
    """What was printed, if anything was."""

    @property
    def survey(self):
        return self.log.surveys.get(self.step.survey)

    def revivals(self):
        for day in self.days:
            was, now = (shown.standing(self.step.rulebook, day) for shown in (self.before, self.after))
            if was and now.in_force and not was.in_force:
                yield day, was.status, now.status


@STATEMENTS.citing("2-1.2.5.2, 2-2.4.2; coastal 1-1.5.5.1(6)")
def a_change_of_name_owner_or_port_never_improves_standing(change):
    """Unless the change was itself what was wrong."""
    step, survey, log = change.step, change.survey, change.log
    if step.command == "amend":
        only_that = step.facts.keys() <= {"name", "owner_id", "home_port"}
    elif step.command == "issue":
        unreported = any(each.form["ground"] == "unauthorised_change" for each in log.of("invalidate"))
        did_more = survey.last("assess", "waive", "temporary", "copy")
        only_that = survey.occasions == {"change"} and not (unreported or did_more)
    else:
        return
    if only_that:
        yield from (f"on {day} it was {was}, and is now {now}" for day, was, now in change.revivals())


@STATEMENTS.citing("2-2.4.1.2, 2-2.4.3")
def loading_a_ledger_again_revives_nothing_without_a_new_survey_date(change):
    """A new day of issue counts as one. So does a new expiry, for a certificate that had merely expired."""
    if change.step.command != "load":
        return
    *earlier, last = change.log.of("load", "transcribe")
    previous = next((step.form for step in reversed(earlier) if step.term), {})

    def is_new(name):
        return last.form[name] and last.form[name] > (previous.get(name) or date.min)

    # A ledger that blanked the dates in between does not wipe out a lapse.
    found = (step.form.get("found") for step in (last, *reversed(earlier)))
    was = next((status for status in found if status != "uncertified"), None)
    surveyed = any(map(is_new, ("issued_on", "last_survey_on", "intermediate_on", "temporary_until")))
    prolonged = any(map(is_new, ("valid_until", "extended_until")))
    now = change.after.standing(last.rulebook, change.log.day)
    if now.in_force and not surveyed and (was == "lapsed" or (was == "expired" and not prolonged)):
        yield f"it was {was}, and is now {now.status}"


@STATEMENTS.citing("2-2.2.1; coastal 1-2.2.2(1); OS-2.2.2.1")
def a_long_term_is_never_signed_on_an_assumed_category(change):
    """It is stated, or shown by the vessel's type, or by a last term that the short category could not have had."""
    step, log = change.step, change.log
    if step.command == "issue" and log.rulebook in in_force.SHORT_TERM and not in_force.category(log):
        told = log.from_elsewhere.form if log.from_elsewhere else {}
        days = [told[name] for name in ("issued_on", "last_survey_on") if told.get(name) and told.get("valid_until")]
        long_before = any(months_after(day, 27) < told["valid_until"] for day in days)
        if step.term.expires > months_after(step.on, 27) and not long_before:
            yield f"it runs until {step.term.expires}"


@STATEMENTS.citing("1-1.4.3, 2-2.1.2")
def a_waiver_for_one_voyage_earns_no_full_certificate(change):
    if change.step.command == "issue":
        needed = lapses.waivers_needed(change.log, change.survey)
        yield from (f"it rests on entry {step.entry}" for step in needed if step.form["kind"] == "voyage")


@STATEMENTS.citing("2-1.2.2.1, 2-2.1.1; coastal 1-App3; OS-2.1.2.2")
def a_first_certificate_has_the_figures_on_its_face(change):
    if change.step.command == "issue" and change.survey.kind in FIRST:
        printed = " ".join(label.en.lower() for label, figure in change.paper["rows"] if figure is not None)
        own = ("equipment number",) if change.step.rulebook == EQUIPMENT else ("area", "freeboard")
        for figure in ("length", "breadth", "depth", *own):
            if figure not in printed:
                yield f"it has no {figure}"


@STATEMENTS.citing("渔业船舶检验条例, articles 18 and 22")
def a_visited_office_changes_owner_or_office_only_with_a_release(change):
    before, after, home = change.before.details, change.after.details, change.before.home
    if change.step.office != home and (before.owner_id, before.office_id) != (after.owner_id, after.office_id):
        release = change.survey and change.survey.last("release")
        if not (release and release.office == home):
            yield f"{change.step.office} did so, and {home} had not released it"


@STATEMENTS.citing("渔业船舶检验条例, articles 18 and 22")
def the_home_office_is_told_of_every_visiting_survey(change):
    visiting = change.step.command == "apply" and change.step.form["surveying_office"] != change.before.home
    if visiting and change.step.survey not in change.after.applications_in_the_home_inbox():
        yield f"{change.before.home} has no notice of it"


@STATEMENTS.citing("the register's own promise")
def the_stored_standing_is_the_one_that_the_history_gives(change):
    """Lists, counts and the public page read the stored one."""
    for day in change.days:
        stored, replayed = (
            change.after.stored_status(change.step.rulebook, day),
            change.after.standing(change.step.rulebook, day),
        )
        if stored != replayed.status:
            yield f"on {day} it is stored as {stored}, and replays as {replayed.status}"
