"""Two steps in one form are the two steps, and a day that is years ahead is a slip."""

import pytest

from shipsurvey.errors import Forbidden, InputError, Refused
from shipsurvey.reading.validation import validate
from shipsurvey.services.surveys import steps
from tests.offices import PNG

pytestmark = pytest.mark.usefixtures("without_pdfs")
ON_PAPER = {"all": []}


def take(office, vessel, name, by, **fields):
    with office.acting(by) as work:
        return steps.take(work, vessel, validate(steps.FORMS[name], fields))


def recorded(office, vessel):
    """Without the papers, which differ by vessel."""
    return [step.model_dump(exclude={"paper", "files"}) for step in office.view(vessel).survey.steps]


def test_they_record_just_what_the_separate_steps_record(office):
    apart, together = office.from_ledger("Y1"), office.from_ledger("Y2")
    office.on("2026-12-23")
    documents = ON_PAPER | {"application_form": [{"name": "a.png", "content": PNG}]}
    application = {"documents": documents, "note": "By phone", "on": "2026-12-21"}
    arrival, signing = {"place": "乙港", "on": "2026-12-22"}, {"valid_until": "2028-12-31", "remarks": "By day"}

    office.step(apart, "apply", **application)
    office.step(apart, "accept", on="2026-12-21")
    office.step(apart, "arrive", "surveyor", **arrival)
    office.step(apart, "start", on="2026-12-22")
    office.survey(apart, "pass", since="answer")
    office.step(apart, "approve", note="In order")
    office.step(apart, "issue", **signing)

    assert take(office, together, "apply-and-accept", "clerk", **application).stage == "accepted"
    assert take(office, together, "arrive-and-start", "surveyor", **arrival).stage == "started"
    office.survey(together, "pass", since="answer")
    signed = take(office, together, "approve-and-sign", "issuer", note="In order", **signing)

    assert (signed.stage, str(signed.standing.valid_until), bool(signed.paper)) == ("certified", "2028-12-31", True)
    assert recorded(office, together) == recorded(office, apart)
    told = "SELECT stage FROM notices WHERE vessel_id = :vessel ORDER BY id"
    assert office.sql(told, vessel=together) == office.sql(told, vessel=apart) != []


def test_a_refused_second_part_undoes_the_first_even_if_the_transaction_goes_on(office):
    new, passed = office.from_ledger("Y1"), office.from_ledger("Y2")
    office.survey(passed, "pass")
    written = "SELECT (SELECT count(*) FROM events), (SELECT count(*) FROM notices), (SELECT count(*) FROM surveys)"
    before = office.sql(written)
    with office.acting("chief") as work:
        with pytest.raises(Refused, match="documents are missing"):
            steps.take(work, new, steps.FORMS["apply-and-accept"]())
        with pytest.raises(InputError, match="supplements"):
            steps.take(work, passed, steps.FORMS["approve-and-sign"](supplements=["unheard-of"]))
    assert (office.sql(written), office.view(passed).survey.stage) == (before, "passed")


def test_each_needs_the_role_of_both_parts_and_an_independent_issuer(office):
    vessel = office.from_ledger()
    with pytest.raises(Forbidden, match="clerk"):
        take(office, vessel, "apply-and-accept", "owner")
    take(office, vessel, "apply-and-accept", "chief", documents=ON_PAPER)
    with pytest.raises(Forbidden, match="surveyor"):
        take(office, vessel, "arrive-and-start", "clerk")
    with pytest.raises(Refused, match="out of order"):
        take(office, vessel, "approve-and-sign", "issuer")
    take(office, vessel, "arrive-and-start", "chief")
    office.survey(vessel, "pass", since="answer")
    with pytest.raises(Forbidden, match="their own survey"):
        take(office, vessel, "approve-and-sign", "chief")
    offered = [steps.offered_together(office.view(vessel, by=login).case) for login in ("chief", "issuer")]
    assert offered == [[], [steps.FORMS["approve-and-sign"]]]


def test_a_visiting_vessel_is_taken_and_accepted_with_one_warning(office):
    office.from_ledger()
    with office.acting("stranger") as work:
        outcome = steps.receive(work, "Y1", steps.FORMS["apply-and-accept"](documents=ON_PAPER))
    assert (outcome.stage, ["No entrustment" in each.en for each in outcome.warnings]) == ("accepted", [True])


def test_a_booking_is_at_most_a_year_ahead(office):
    vessel = office.from_ledger()
    office.survey(vessel, "accept")
    with pytest.raises(InputError, match=r"day: 2027-12-22 is too far ahead.*2027-12-21"):
        office.step(vessel, "book", surveyor="surveyor", place="甲港", day="2027-12-22")
    office.step(vessel, "book", surveyor="surveyor", place="甲港", day="2027-12-21")
    assert str(office.view(vessel).survey.booking.day) == "2027-12-21"


def test_other_days_are_at_most_six_years_ahead(office):
    vessel = office.from_ledger()
    office.survey(vessel, "answer")
    office.step(vessel, "answer", items={"2-3.2.3.1": {"result": "fail", "note": "Lost"}})
    waiver = {"target": "2-3.2.3.1", "kind": "exemption", "authority": "Province", "reference": "7", "reason": "Why"}
    for name, field, form in (
        ("waive", "until", waiver),
        ("impose", "due", {"text": "Mend the rail"}),
        ("apply", "work_starts_on", {"occasion": "alteration"}),
    ):
        with pytest.raises(InputError, match=f"{field}: 2032-12-22 is too far ahead"):
            office.step(vessel, name, **form, **{field: "2032-12-22"})
        office.step(vessel, name, **form, **{field: "2032-12-21"})
