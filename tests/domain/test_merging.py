"""The survivor is KEPT and the duplicate is TWIN. The dates are those of `ships.certified`."""

from dataclasses import replace

import pytest

from shipsurvey.domain import certificates, merge_checks, merging, punctuality
from shipsurvey.domain import events as ev
from shipsurvey.domain.standing import standing
from shipsurvey.domain.vessels import replay
from tests.domain.ships import AWAY, CLASS, COASTAL, FISHING, SURVEYOR, D, Ship, certified, from_ledger, refused, rules

TODAY = "2023-01-10"


def regimes(edition, _):
    return rules(edition.removesuffix("+"), edition=edition)


def amended(ship, **details):
    ship.record(ev.Amended(on="2020-01-01", details=details))
    return ship


def plan(ours, theirs, keep=None, today=TODAY, **sale):
    records = []
    for number, (ship, name) in enumerate(((ours, "KEPT"), (theirs, "TWIN")), 1):
        history = list(amended(ship, registration_no=name).history)
        records.append(merging.Record(number, history, replay(history, regimes), **sale))
    chosen = {ours.regime.rulebook: keep} if keep else {}
    return merging.Merge(*records, chosen, regimes, D(today), "One hull")


def obstacles(*ships, **more):
    return " | ".join(text.en for text in merge_checks.obstacles(plan(*ships, **more)))


def for_an_issuer(*ships, **more):
    return [text.en.split(" would")[0] for text in merge_checks.for_an_issuer(plan(*ships, **more))]


def papered(ship, number):
    """Gives each of its signatures a version of one certificate."""
    signed = [entry for entry in ship.history if isinstance(entry.event, ev.Certified)]
    for version, entry in enumerate(signed, 1):
        paper = ev.Paper(
            number=number, version=version, kind="full", token=f"{number}{version}", office_id=1, issuer=SURVEYOR
        )
        ship.history[entry.sequence - 1] = replace(entry, event=entry.event.model_copy(update={"paper": paper}))
    return ship


def carried_out(merge, ours, theirs):
    theirs.record(ev.Deregistered(on=TODAY, reason="", merged_into=1, successor=merge.successor))
    for event in merge.entries:
        ours.record(event)


def papers(ship):
    found = certificates.issued(ship.history, replay(ship.history, regimes))
    return {each.paper.token: (each.state, each.public.get("replaced_by")) for each in found}


def test_a_choice_is_needed_only_between_two_different_certificates():
    told = {"last_survey_on": "2022-06-01"}
    pairs = [(Ship(), Ship()), (certified(), Ship()), (Ship(), certified()), (from_ledger(**told), from_ledger(**told))]
    assert [plan(*pair).kept(FISHING) for pair in pairs] == ["survivor", "survivor", "duplicate", "survivor"]
    for pair in ((from_ledger(**told), from_ledger()), (certified(), from_ledger()), (from_ledger(), certified())):
        assert "choose whose is kept" in obstacles(*pair)


def test_each_paper_says_what_became_of_it_until_the_merge_is_undone():
    ours, theirs = papered(certified(through=2022), "A"), papered(certified(through=2022), "B")
    merge = plan(ours, theirs, "duplicate")
    carried_out(merge, ours, theirs)
    replaced = ("replaced", ["KEPT", "B"])
    assert papers(ours) == {"A1": replaced, "A2": replaced, "B1": ("superseded", None), "B2": ("current", None)}
    assert (papers(theirs), ours.cycle().endorsable, ours.vessel().former_numbers) == ({}, None, ["TWIN"])
    assert "merged into KEPT" in theirs.standing(TODAY).reasons[0].text.en
    assert [each.survey for each in ours.cycle().decisions] == [None, None]
    assert [each.en for each in merge_checks.for_an_issuer(merge)] == [
        "certificate A, which was signed here, would be replaced"
    ]

    for strike in merging.undoing(ours.history, 2, "Two hulls"):
        ours.record(strike)
    assert papers(ours) == {"A1": ("superseded", None), "A2": ("current", None)}
    assert ours.cycle().endorsable.token == "A2"
    with refused("was not merged"):
        merging.undoing(ours.history, 2, "Again")


def test_the_duplicates_paper_is_replaced_by_a_ledgers_certificate():
    ours, theirs = from_ledger(last_survey_on="2022-06-01", certificate_no="L7"), papered(certified(through=2022), "B")
    carried_out(plan(ours, theirs, "survivor"), ours, theirs)
    assert papers(theirs)["B2"] == ("replaced", ["KEPT", "L7"])


@pytest.mark.parametrize("ours", [Ship, certified, from_ledger])
@pytest.mark.parametrize("signed", [True, False])
def test_the_kept_certificate_stands_as_it_stood(ours, signed):
    theirs = from_ledger(as_of="2022-12-01", valid_until="2027-03-31", last_survey_on="2022-04-01")
    if signed:
        theirs = Ship()
        survey = theirs.passes("2022-04-01", "initial")
        theirs.assess("2022-04-01", survey, facts={"area": "B"})
        theirs.sign("2022-04-01", survey)
    after, before = plan(ours(), theirs, "duplicate").after.cycle(), theirs.cycle()
    assert after.term.expires == D("2027-03-31")
    for name in ("term", "granted", "renewals", "facts", "copied"):
        assert getattr(after, name) == getattr(before, name)
    assert (after.assessment(), bool(after.ledger)) == (before.assessment(), not signed)


def test_blanks_are_filled_and_facts_follow_the_certificate():
    def after(keep):
        ours = certified(length_m=18, call_sign="OURS", area="A")
        theirs = certified(length_m=19, call_sign="THEIRS", imo="9074729", owner_id=5, area="B", boiler=False)
        found = plan(ours, theirs, keep).after
        details = found.details
        return details.length_m, details.call_sign, details.imo, details.owner_id, found.cycle().own_facts

    assert after("survivor") == (18, "OURS", "9074729", 5, {"area": "A", "boiler": False})
    assert after("duplicate") == (19, "OURS", "9074729", 5, {"area": "B", "boiler": False})


@pytest.mark.parametrize(("owner_id", "sold_at", "note"), [(1, 0, "Asleep"), (2, 0, ""), (1, 99, "")])
def test_grounds_and_items_are_carried_over_once_and_without_another_owners_note(owner_id, sold_at, note):
    ours, theirs = certified(through=2022, owner_id=1), certified(through=2022, owner_id=owner_id)
    for ship in (ours, theirs):
        ship.condition("2022-10-01", "2023-03-01", "Both know")
        ship.ground("2022-11-01", "unauthorised_alteration")
    theirs.condition("2022-10-02", "2023-04-01", "Pump")
    theirs.ground("2022-11-01", "casualty", "Asleep")
    merge = plan(ours, theirs, "survivor", sold_at=sold_at)
    after = merge.after.cycle()
    assert [each.text for each in after.conditions.values()] == ["Both know", "Pump"]
    assert [(each.ground, each.note) for each in after.grounds.values()] == [
        ("unauthorised_alteration", ""),
        ("casualty", note),
    ]
    assert (merge_checks.obstacles(merge), len(merge_checks.for_an_issuer(merge))) == ([], owner_id - 1)


@pytest.mark.parametrize(("ground", "status"), [("casualty", "lapsed"), ("unauthorised_alteration", "valid")])
@pytest.mark.parametrize("order", [1, -1])
def test_a_casualty_stands_against_the_other_records_rulebook_too(ground, status, order):
    struck, other = certified(through=2022), certified(CLASS, through=2022)
    struck.ground("2022-11-01", ground)
    after = plan(*[struck, other][::order]).after
    assert [standing(after.cycles[each], D(TODAY)).status for each in (FISHING, CLASS)] == ["lapsed", status]


@pytest.mark.parametrize(
    ("told", "is_met"),
    [
        ({"last_survey_on": "2022-03-14"}, True),
        ({"last_survey_on": "2022-03-13", "assumed_through": "2023-01-09"}, False),
        ({"last_survey_on": "2022-06-01", "last_survey_kind": "occasional", "assumed_through": "2023-01-09"}, False),
        ({"assumed_through": "2023-01-09"}, False),
        ({"valid_until": "2027-03-13"}, True),
        ({"valid_until": "2027-03-12"}, False),
    ],
)
def test_a_missed_window_goes_only_if_the_kept_certificate_shows_a_survey_since(told, is_met):
    """The window opened on 2022-03-14."""
    assert ("no such survey since" not in obstacles(from_ledger(**told), certified(), keep="survivor")) == is_met
    assert ("no such survey since" not in obstacles(certified(), from_ledger(**told), keep="duplicate")) == is_met


def test_a_missed_window_that_a_signed_survey_met_takes_an_issuer():
    assert obstacles(certified(through=2022), certified(), keep="survivor") == ""
    assert for_an_issuer(certified(through=2022), certified(), keep="survivor") == ["the standing or the dates of TWIN"]
    assert obstacles(certified(), certified(), keep="survivor") == ""
    assert for_an_issuer(certified(), certified(), keep="survivor") == []


def test_an_annual_survey_does_not_meet_a_missed_intermediate():
    def said(kind):
        told = {"last_survey_on": "2024-06-01", "last_survey_kind": kind, "assumed_through": "2024-12-31"}
        ours = from_ledger(CLASS, "2025-01-01", **told)
        return obstacles(ours, certified(CLASS, through=2023), keep="survivor", today="2025-01-01")

    assert ["Intermediate survey was not" in said(kind) for kind in ("annual", "intermediate")] == [True, False]


@pytest.mark.parametrize(("expires", "is_met"), [("2031-03-13", True), ("2031-03-12", False), ("2026-06-20", True)])
def test_an_expiry_goes_only_with_a_term_begun_in_its_renewal_window(expires, is_met):
    ours = from_ledger(as_of="2026-07-01", valid_until=expires, assumed_through="2026-06-30")
    assert (obstacles(ours, certified(through=2025), keep="survivor", today="2026-07-01") == "") == is_met


def test_recurring_surveys_of_both_count_and_a_missed_one_is_not_lost():
    def ship(day, boiler=True):
        found = from_ledger(COASTAL, facts={"category": "cargo", "boiler": boiler}, last_survey_on="2022-06-01")
        found.serviced(day, "boiler")
        return found

    merge = plan(ship("2019-06-01"), ship("2022-12-01"))
    assert merge.after.cycle().done["boiler"] == {D("2019-06-01"), D("2022-12-01")}
    assert (merge_checks.obstacles(merge), len(merge_checks.for_an_issuer(merge))) == ([], 1)
    assert obstacles(ship("2019-06-01"), ship("2019-06-01")) == ""
    assert "no such survey since" in obstacles(ship("2019-06-01", boiler=False), ship("2019-06-01"))


@pytest.mark.parametrize(
    ("befalls", "as_duplicate", "as_survivor"),
    [
        (lambda ship: ship.ground("2022-11-01", "scrapped"), "TWIN is scrapped", "KEPT is scrapped"),
        (lambda ship: ship.apply("2022-11-01", "occasional"), "TWIN has survey 3 in hand", None),
        (lambda ship: ship.finds("2022-11-01", "occasional"), "cannot be moved: Found at survey 3", None),
        (lambda ship: ship.waiver("2022-11-01", "2023-05-01"), "cannot be moved: Exemption", None),
        (lambda ship: amended(ship, office_id=AWAY), "two offices", "two offices"),
    ],
)
def test_what_cannot_be_carried_over_is_refused(befalls, as_duplicate, as_survivor):
    troubled = certified(through=2022)
    befalls(troubled)
    assert as_duplicate in obstacles(certified(through=2022), troubled, keep="survivor")
    other_way = obstacles(troubled, certified(through=2022), keep="survivor")
    assert as_survivor in other_way if as_survivor else other_way == ""


def test_two_scrapped_records_can_be_merged():
    ships = certified(), certified(through=2022)
    for ship in ships:
        ship.ground("2022-11-01", "scrapped")
    assert obstacles(*ships, keep="survivor") == ""


def test_what_stops_a_certificate_from_passing_to_the_survivor():
    def said(ours, theirs, **more):
        return obstacles(ours, theirs, keep="duplicate", **more)

    applied, excused, later = (certified(through=2022) for _ in range(3))
    applied.apply("2022-11-01", "occasional")
    excused.waiver("2022-11-01", None)
    later.enter(ev.Amended, "2022-11-01", edition=f"{FISHING}+")
    told = {"last_survey_on": "2022-06-01"}
    temporary = {"temporary_until": "2023-03-01", **told}
    assert "KEPT has survey 3 in hand" in said(applied, certified(through=2022))
    assert "rests on a waiver" in said(Ship(), excused)
    assert "two editions" in said(Ship(), later)
    assert "another owner" in said(Ship(owner_id=1), certified(owner_id=2))
    assert "another owner" in said(Ship(), certified(), sold_at=2)
    assert said(Ship(), from_ledger(**told), sold_at=2) == ""
    assert "KEPT holds a temporary" in said(from_ledger(**temporary), from_ledger(**told))
    assert said(from_ledger(**told), from_ledger(**temporary)) == ""
    assert "cannot be moved" in obstacles(from_ledger(**told), from_ledger(**temporary), keep="survivor")


def test_an_issuer_is_needed_for_a_later_date_or_a_first_certificate():
    def told(expires):
        return from_ledger(valid_until=expires, last_survey_on="2022-06-01")

    assert for_an_issuer(told("2026-06-15"), told("2026-06-14"), keep="survivor") == [
        "the standing or the dates of TWIN"
    ]
    assert for_an_issuer(told("2026-06-15"), told("2026-06-14"), keep="duplicate") == []
    assert for_an_issuer(Ship(), told("2026-06-14")) == ["the standing or the dates of KEPT"]
    assert for_an_issuer(told("2026-06-14"), Ship()) == for_an_issuer(Ship(), Ship()) == []


def test_an_undoing_takes_back_a_rulebook_unless_something_rests_on_it():
    ours, theirs = certified(through=2022), certified(CLASS, through=2022)
    carried_out(plan(ours, theirs), ours, theirs)
    ours.enter(ev.ConditionImposed, TODAY, due="2023-03-01")
    strikes = merging.undoing(ours.history, 2, "Two hulls")
    assert [ours.history[each.target - 1].event.type for each in (strikes[0], strikes[-1])] == ["merged", "enrolled"]
    entry = ours.record(ev.Reissued(on=TODAY, rulebook=CLASS, reason="New number"))
    with refused(f"entry {entry} rests on a certificate"):
        merging.undoing(ours.history, 2, "Two hulls")


def test_the_reading_that_was_set_aside_is_known():
    for keep, expected in (("survivor", None), ("duplicate", D("2026-06-14"))):
        ours, theirs = from_ledger(), from_ledger(valid_until="2027-03-31")
        carried_out(plan(ours, theirs, keep), ours, theirs)
        found = merging.ledger_set_aside(ours.history, ours.vessel().merges[0], FISHING)
        assert (found and found.expires) == expected


def test_only_what_rests_on_the_kept_certificate_stops_an_undoing():
    ours, theirs = from_ledger(), from_ledger(valid_until="2027-03-31")
    theirs.record(ev.Mended(on=TODAY, target=3, reason="", right={}, misdated=("B1",)))
    carried_out(plan(ours, theirs, "duplicate"), ours, theirs)
    assert ours.vessel().merges[0].misdated == ("B1",)
    ours.ground(TODAY)
    assert [each.target for each in merging.undoing(ours.history, 2, "Two hulls")] == [6, 5]
    ours.apply(TODAY, "occasional")
    with refused("entry 8 rests on"):
        merging.undoing(ours.history, 2, "Two hulls")
    ours.enter(ev.Unenrolled, TODAY, reason="")
    with refused("entry 9 rests on"):
        merging.undoing(ours.history, 2, "Two hulls")


def also_classed(ship, valid_until="2026-06-14"):
    ship.editions[CLASS] = rules(CLASS)
    ship.record(ev.Enrolled(on=TODAY, rulebook=CLASS, edition=CLASS))
    told = {"as_of": TODAY, "term": None, "valid_until": valid_until, "last_survey_on": "2022-06-01"}
    ship.record(ev.LedgerRead(on=TODAY, rulebook=CLASS, **told))
    return ship


def test_each_rulebook_has_its_own_choice_and_one_that_only_one_record_is_under_needs_none():
    ours, theirs = also_classed(certified(through=2022)), also_classed(certified(through=2022), "2026-07-01")
    assert obstacles(ours, theirs).count("choose whose is kept") == 2
    assert obstacles(certified(through=2022), certified(CLASS, through=2022)) == ""


def test_a_scrapping_under_one_of_two_rulebooks_is_enough():
    scrapped = also_classed(certified(through=2022))
    scrapped.ground(TODAY, "scrapped")
    assert "TWIN is scrapped" in obstacles(Ship(), scrapped)


def test_a_missed_window_is_not_lost_in_an_expired_certificate_but_is_in_a_temporary_one():
    expired = from_ledger(valid_until="2022-12-31", last_survey_on="2021-12-01")
    temporary = from_ledger(valid_until=None, temporary_until="2023-03-01")
    assert obstacles(expired, certified(), keep="survivor") == ""
    assert "no such survey since" in obstacles(temporary, certified(), keep="survivor")


def test_a_survey_for_a_change_does_not_meet_a_missed_window():
    ours = from_ledger(assumed_through="2023-01-09")
    ours.survey(TODAY, "occasional", "change")
    assert "no such survey since" in obstacles(ours, certified(), keep="survivor")


def test_a_missed_recurring_survey_is_not_met_by_its_own_last_one():
    ours, theirs = (
        from_ledger(COASTAL, facts={"category": "cargo", "boiler": boiler}, last_survey_on="2022-06-01")
        for boiler in (False, True)
    )
    for day in ("2017-06-01", "2019-06-01"):
        theirs.serviced(day, "boiler")
    assert "no such survey since" in obstacles(ours, theirs)


def test_an_issuer_is_needed_if_only_the_next_window_becomes_later():
    said = for_an_issuer(certified(through=2022), certified(), keep="survivor", today="2022-07-01")
    assert said == ["the standing or the dates of TWIN"]


def test_the_preview_numbers_a_carried_ground_as_the_history_will():
    ours, theirs = Ship(), certified(through=2022)
    theirs.ground("2022-11-01")
    merge = plan(ours, theirs)
    carried_out(merge, ours, theirs)
    assert (merge_checks.obstacles(merge), merge.after.cycle().grounds) == ([], ours.cycle().grounds)


def test_a_casualty_that_both_know_under_different_rulebooks_is_not_doubled():
    ships = certified(through=2022), certified(CLASS, through=2022)
    for ship in ships:
        ship.ground("2022-11-01")
    assert [len(cycle.grounds) for cycle in plan(*ships).after.cycles.values()] == [1, 1]


@pytest.mark.parametrize("first_entry", [4, 5])
def test_the_reading_that_was_set_aside_is_found_whether_or_not_it_was_the_last_entry(first_entry):
    ship = from_ledger()
    ship.ground(TODAY)
    merge = ev.Merged(on=TODAY, duplicate=2, numbers=("2",), reason="", first_entry=first_entry, taken=(FISHING,))
    assert merging.ledger_set_aside(ship.history, merge, FISHING) == ship.history[2].event


def test_an_earlier_certificate_stays_with_the_duplicate_and_names_no_successor_before_the_merge():
    ours, theirs = Ship(), papered(certified(), "B")
    paper = ev.Paper(number="C", version=1, kind="full", token="C1", office_id=1, issuer=SURVEYOR)
    theirs.survey("2022-06-01", "annual", recorded={"paper": paper})
    assert papers(theirs) == {"B1": ("replaced", None), "C1": ("current", None)}
    carried_out(plan(ours, theirs), ours, theirs)
    assert (list(papers(ours)), list(papers(theirs))) == (["C1"], ["B1"])


def test_a_paper_that_was_misdated_on_the_duplicate_stays_so():
    ours, theirs = Ship(), papered(certified(through=2022), "B")
    theirs.record(ev.Mended(on=TODAY, target=3, reason="", right={}, misdated=("B1",)))
    carried_out(plan(ours, theirs), ours, theirs)
    found = certificates.issued(ours.history, ours.vessel())
    assert {each.paper.token: each.public.get("misdated") for each in found} == {"B1": True, "B2": None}


def test_a_survey_that_was_put_off_stays_put_off():
    theirs = certified(COASTAL, through=2022)
    theirs.serviced("2018-02-01", "shaft")
    theirs.enter(ev.Extended, "2023-01-01", until="2023-04-30", recurring="shaft", months=3)
    after = plan(Ship(COASTAL), theirs).after.cycle()
    assert [each.until for each in after.put_off["shaft"]] == [D("2023-04-30")]


def test_the_survivors_next_survey_meets_a_window_of_the_kept_certificate():
    ours, theirs = Ship(), certified(through=2022)
    carried_out(plan(ours, theirs), ours, theirs)
    ours.survey("2023-06-01", "annual")
    assert next(punctuality.fates(ours.cycle())) == (D("2023-09-14"), "in_time", D("2023-06-01"))
