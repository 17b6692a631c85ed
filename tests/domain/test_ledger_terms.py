"""A term worked from another office's dates. Unless a case says otherwise, the ledger gives the expiry 2026-06-14."""

import pytest

from shipsurvey.domain import events as ev
from shipsurvey.domain import ledger_terms
from tests.domain.ships import CLASS, COASTAL, FISHING, FLOATING, D, from_ledger, rules, windows


def term(rulebook=FISHING, as_of="2025-12-01", facts=None, **dates):
    return from_ledger(rulebook, as_of, facts, **dates).cycle().term


def next_survey(*args, **dates):
    window = term(*args, **dates).next_window
    return f"{window.kind} {window.opens}"


class TestTheTerm:
    def test_it_is_counted_back_from_the_expiry(self):
        found = term(issued_on="2021-06-15")
        assert (found.starts, found.renewal_opens) == (D("2021-06-15"), D("2026-03-14"))

    def test_a_special_survey_certificate_is_for_a_year(self):  # Coastal 1-2.1.8
        found = term(COASTAL, special=True)
        assert (found.starts, found.windows, found.renewal.kind) == (D("2025-06-15"), (), "special")

    def test_without_an_expiry_there_is_none(self):
        assert term(valid_until=None, last_survey_on="2022-06-01") is None

    @pytest.mark.parametrize(
        ("dates", "expires"),
        [
            # Five years and a window from the issue, and three days for the ends of months.
            ({"issued_on": "2021-03-12"}, "2026-06-14"),
            ({"issued_on": "2021-03-11"}, "2025-06-14"),
            ({"issued_on": "2021-03-11", "last_survey_on": "2022-06-01"}, "2025-06-14"),
            ({"issued_on": "2019-03-12"}, "2024-06-14"),
            ({"issued_on": "2019-03-11"}, "2023-06-14"),
            ({"last_survey_on": "2019-06-01"}, "2024-06-14"),
            ({"as_of": "2020-06-01"}, "2025-06-14"),
            ({"rulebook": COASTAL, "facts": {"vessel_type": "客船"}, "issued_on": "2021-06-15"}, "2023-06-14"),
        ],
    )
    def test_one_that_is_too_long_loses_whole_years(self, dates, expires):
        assert term(**dates).expires == D(expires)

    @pytest.mark.parametrize(("vessel_type", "until"), [("货船", "2026-09-14"), ("客船", "2023-06-14")])
    def test_an_extension_goes_with_the_expiry_that_it_extended(self, vessel_type, until):
        found = term(COASTAL, facts={"vessel_type": vessel_type}, issued_on="2021-06-15", extended_until="2026-09-14")
        assert found.valid_until == D(until)

    @pytest.mark.parametrize(
        ("dates", "day"),
        [({"last_survey_on": "2022-06-01"}, "2022-06-01"), ({}, "2021-06-15"), ({"as_of": "2021-05-01"}, "2021-05-01")],
    )
    def test_it_is_dated_by_the_last_survey_or_else_no_later_than_its_start(self, dates, day):
        assert term(**dates).dated_on == D(day)


class TestWindowsMet:
    @pytest.mark.parametrize(
        ("dates", "owed"),
        [
            ({}, "annual 2022-03-14"),
            ({"last_survey_on": "2023-03-13"}, "annual 2023-03-14"),
            ({"last_survey_on": "2023-03-14"}, "intermediate 2024-03-14"),
            ({"assumed_through": "2023-09-13"}, "annual 2023-03-14"),
            ({"assumed_through": "2023-09-14"}, "intermediate 2024-03-14"),
            # Any other survey shows that the certificate stood, so that the windows already closed had been met.
            ({"last_survey_on": "2023-09-14", "last_survey_kind": "bottom"}, "annual 2023-03-14"),
            ({"last_survey_on": "2023-09-15", "last_survey_kind": "bottom"}, "intermediate 2024-03-14"),
            ({"last_survey_on": "2023-06-01", "last_survey_kind": "intermediate"}, "annual 2024-03-14"),
            ({"intermediate_on": "2023-06-01", "last_survey_on": "2022-06-01"}, "annual 2024-03-14"),
            (
                {"intermediate_on": "2023-06-01", "last_survey_on": "2023-07-01", "last_survey_kind": "bottom"},
                "annual 2024-03-14",
            ),
        ],
    )
    def test_at_sea(self, dates, owed):
        assert next_survey(COASTAL, **dates) == owed

    @pytest.mark.parametrize(
        ("surveyed", "issued", "owed"),
        [
            (None, "2022-04-01", "annual 2023-03-14"),
            ("2022-03-01", "2022-04-01", "annual 2023-03-14"),  # Issued on that survey, within the month.
            ("2022-02-28", "2022-04-01", "annual 2022-03-14"),  # A copy.
            ("2021-03-15", "2022-04-01", "annual 2022-03-14"),
            ("2021-03-14", "2022-04-01", "annual 2023-03-14"),  # That survey is the last term's.
        ],
    )
    def test_an_issue_shows_a_survey_unless_it_is_a_copy(self, surveyed, issued, owed):
        assert next_survey(COASTAL, last_survey_on=surveyed, issued_on=issued) == owed


class TestAMovedAnniversary:
    """Fishing 2-2.2.3.2: a survey in no window was early or late, and sets the next 12 months on."""

    @pytest.mark.parametrize(
        ("dates", "moved"),
        [
            ({"last_survey_on": "2022-03-13"}, "2023-03-12"),
            ({"last_survey_on": "2022-03-14"}, None),
            ({"last_survey_on": "2022-09-14"}, None),
            ({"last_survey_on": "2022-09-15"}, "2023-09-14"),
            ({"last_survey_on": "2022-09-15", "last_survey_kind": "annual"}, "2023-09-14"),
            ({"last_survey_on": "2022-09-15", "last_survey_kind": "occasional"}, None),
            ({"last_survey_on": "2021-09-15"}, None),  # It began the term.
            ({"last_survey_on": "2021-09-16"}, "2022-09-15"),
            ({"last_survey_on": "2021-12-01", "issued_on": "2021-12-01"}, None),
            ({"last_survey_on": "2026-03-13"}, "2027-03-12"),
            ({"last_survey_on": "2026-03-14"}, None),
            ({"last_survey_on": "2022-12-01", "next_anniversary": "2023-11-30"}, None),  # The ledger says.
            ({"last_survey_on": "2021-08-01", "next_anniversary": "2021-08-01", "issued_on": "2021-06-15"}, None),
            ({"last_survey_on": "2023-12-01", "next_anniversary": "2023-11-30"}, None),  # In the moved window.
            ({"last_survey_on": "2024-06-01", "next_anniversary": "2023-11-30"}, "2025-05-31"),
        ],
    )
    def test_when_it_is_inferred(self, dates, moved):
        found = ledger_terms.inferred_anniversary(rules(FISHING), {}, told(**dates))
        assert found == (moved and D(moved))

    def test_not_where_a_late_survey_would_have_left_it(self):
        assert ledger_terms.inferred_anniversary(rules(CLASS), {}, told(last_survey_on="2022-12-01")) is None

    def test_the_windows_follow_it(self):
        assert windows(term(last_survey_on="2023-11-01")) == [
            "annual 2024-07-31 2025-01-31",
            "annual 2025-07-31 2026-01-31",
        ]

    @pytest.mark.parametrize(
        ("surveyed", "anniversary", "owed", "ordinal"),
        [
            ("2021-08-01", "2021-11-30", "annual 2021-08-30", 1),
            (None, "2022-03-01", "annual 2021-12-01", 1),
            ("2022-01-10", "2023-01-09", "annual 2022-10-09", 2),
            ("2022-12-14", "2023-12-13", "annual 2023-09-13", 2),
            ("2022-12-17", "2023-12-16", "intermediate 2023-09-16", 3),
            ("2022-06-01", "2023-06-14", "annual 2023-03-14", 2),
        ],
    )
    def test_a_given_one_is_numbered_by_the_nearest_year_of_the_term(self, surveyed, anniversary, owed, ordinal):
        dates = {"last_survey_on": surveyed, "next_anniversary": anniversary}
        assert (next_survey(CLASS, **dates), term(CLASS, **dates).next_window.ordinal) == (owed, ordinal)


def told(as_of="2025-12-01", **dates):
    return ev.LedgerRead(on=as_of, as_of=as_of, term=None, **{"valid_until": "2026-06-14"} | dates)


@pytest.mark.parametrize(
    ("rulebook", "unused"),
    [
        (FISHING, ["intermediate_on", "special", "extended_until"]),
        (COASTAL, ["next_anniversary", "temporary_until"]),
        (CLASS, ["special", "temporary_until"]),
    ],
)
def test_fields_that_the_rules_have_no_use_for(rulebook, unused):
    assert ledger_terms.unused(rules(rulebook)) == unused


@pytest.mark.parametrize(
    ("rulebook", "dates", "fault"),
    [
        (FISHING, {"last_survey_on": "2025-12-01"}, ""),
        (
            FISHING,
            {"last_survey_on": "2025-12-02"},
            "last_survey_on: 2025-12-02 is after the ledger's own day, 2025-12-01",
        ),
        (FISHING, {"valid_until": "2035-12-01"}, ""),
        (
            FISHING,
            {"valid_until": "2035-12-02"},
            "valid_until: 2035-12-02 is over ten years away, so probably mistyped",
        ),
        (FISHING, {"valid_until": "2025-01-01", "issued_on": "2025-01-01"}, ""),
        (
            FISHING,
            {"valid_until": "2024-12-31", "issued_on": "2025-01-01"},
            "valid_until: 2024-12-31 is before the day of issue, 2025-01-01",
        ),
        (COASTAL, {"valid_until": None, "special": True}, "special: it needs the certificate's expiry too"),
        (FISHING, {"valid_until": None, "temporary_until": "2026-02-28"}, ""),
        (FISHING, {"temporary_until": "2026-03-01"}, "temporary_until: cannot be after 2026-02-28"),
        (COASTAL, {"temporary_until": "2026-01-01"}, "temporary_until: these rules have no such thing"),
        (COASTAL, {"special": True}, ""),
        (FISHING, {"special": True}, "special: these rules have no such thing"),
        (CLASS, {"next_anniversary": "2024-06-15"}, ""),
        (COASTAL, {"next_anniversary": "2024-06-14"}, ""),
        (
            COASTAL,
            {"next_anniversary": "2024-06-15"},
            "next_anniversary: anniversaries never move here: it must fall as the expiry, 2026-06-14, does",
        ),
        (FISHING, {"extended_until": "2026-07-01"}, "extended_until: these rules have no such thing"),
        (COASTAL, {"extended_until": "2026-06-14"}, "extended_until: must be from 2026-06-15 to 2026-09-14"),
        (COASTAL, {"extended_until": "2026-09-14"}, ""),
        (FLOATING, {"extended_until": "2026-11-15"}, "extended_until: must be from 2026-06-15 to 2026-11-14"),
        (FISHING, {"intermediate_on": "2024-06-01"}, "intermediate_on: these rules have no such thing"),
        (COASTAL, {"intermediate_on": "2023-03-14"}, ""),
        (COASTAL, {"intermediate_on": "2023-03-13"}, "intermediate_on: must be from 2023-03-14 to 2026-06-14"),
        (COASTAL, {"as_of": "2026-07-01", "intermediate_on": "2026-06-14"}, ""),
        (
            CLASS,
            {"last_survey_on": "2022-06-13", "last_survey_kind": "intermediate"},
            "last_survey_kind: must be from 2022-06-14 to 2026-06-14",
        ),
    ],
)
def test_dates_that_cannot_be_right(rulebook, dates, fault):
    found = ledger_terms.faults(rules(rulebook), {}, told(**dates))
    assert "; ".join(f"{name}: {why}" for name, why in found) == fault


def test_a_temporary_certificate_may_be_as_long_as_the_longest_that_the_rules_have():
    sale = rules(FISHING).temporary["sale"]
    regime = rules(FISHING, temporary={"sale": sale, "short": sale.model_copy(update={"months": 1})})
    assert list(ledger_terms.faults(regime, {}, told(temporary_until="2026-02-28"))) == []


@pytest.mark.parametrize(("next_anniversary", "faulty"), [("2024-07-10", []), ("2024-07-11", ["next_anniversary"])])
def test_the_next_anniversary_is_within_eighteen_months(next_anniversary, faulty):
    cycle = from_ledger(as_of="2023-01-10", valid_until="2026-06-14", next_anniversary=next_anniversary).cycle()
    assert [name for name, _ in ledger_terms.faults(cycle.regime, cycle.facts, cycle.ledger)] == faulty
