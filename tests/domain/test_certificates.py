"""What each paper says, and whether it is still the one that counts."""

import pytest

from shipsurvey.domain import certificates, vessels
from shipsurvey.domain import events as ev
from tests.domain.ships import COASTAL, FISHING, HOME, D, Ship, certified, from_ledger, rules

EXTENT = rules(FISHING).extent.en


def paper(number, version=1, kind="full", **more):
    token, issuer = f"{number}/{version}", ev.Person(8, "乙签发人")
    return ev.Paper(number=number, version=version, kind=kind, token=token, office_id=HOME, issuer=issuer, **more)


def sign(ship, on, kind, number, version=1):
    return ship.survey(on, kind, recorded={"paper": paper(number, version)})


def temporary(ship, on, until, number, **more):
    made = paper(number, kind="temporary")
    return ship.enter(ev.TemporaryIssued, on, purpose="pending", until=until, replaces=True, paper=made, **more)


def issued(ship):
    return {each.paper.token: each for each in certificates.issued(ship.history, ship.vessel())}


def states(ship):
    return {token: f"{each.state} {each.public['valid_until']}" for token, each in issued(ship).items()}


def with_certificate_a(rulebook=FISHING):
    ship = Ship(rulebook)
    sign(ship, "2021-06-15", "initial", "A")
    return ship


class TestStates:
    def test_an_endorsement_supersedes_and_a_renewal_replaces(self):
        ship = with_certificate_a()
        sign(ship, "2022-06-01", "annual", "A", 2)
        assert states(ship) == {"A/1": "superseded 2026-06-14", "A/2": "current 2026-06-14"}
        sign(ship, "2023-01-10", "renewal", "B")
        assert states(ship) == {"A/1": "replaced 2026-06-14", "A/2": "replaced 2026-06-14", "B/1": "current 2028-01-09"}

    def test_a_paper_that_was_struck_out_is_void(self):
        ship = with_certificate_a()
        ship.survey("2022-06-01", "annual")
        sign(ship, "2023-01-10", "renewal", "B")
        ship.record(vessels.strike_out(ship.history, len(ship.history), "the wrong vessel"))
        assert states(ship) == {"A/1": "current 2026-06-14", "B/1": "void 2028-01-09"}

    def test_a_temporary_one_is_current_until_it_is_closed(self):
        ship = with_certificate_a()
        temporary(ship, "2022-04-01", "2022-06-30", "T")
        assert states(ship) == {"A/1": "current 2026-06-14", "T/1": "current 2022-06-30"}
        sign(ship, "2022-06-01", "annual", "A", 2)
        temporary(ship, "2022-07-01", "2022-07-31", "U")
        assert (states(ship)["T/1"], states(ship)["U/1"]) == ("replaced 2022-06-30", "current 2022-07-31")
        temporary(ship, "2022-08-10", "2022-08-31", "V")
        assert states(ship)["V/1"] == "current 2022-08-31"

    def test_a_term_that_has_since_been_cut_shows_as_cut(self):
        ship = with_certificate_a(COASTAL)
        ship.enter(ev.Amended, "2021-08-01", facts={"category": "passenger"})
        assert states(ship) == {"A/1": "current 2023-06-14"}

    def test_a_replacement_has_the_dates_of_the_term_that_it_copies(self):
        ship = with_certificate_a()
        ship.enter(ev.Reissued, "2021-08-01", reason="lost", paper=paper("B"))
        sign(ship, "2023-01-10", "renewal", "C")
        assert states(ship)["B/1"] == "replaced 2026-06-14"

    def test_or_those_of_the_ledger(self):
        ship = from_ledger()
        for number in "AB":
            ship.enter(ev.Reissued, "2023-02-01", reason="lost", paper=paper(number))
        assert states(ship) == {"A/1": "replaced 2026-06-14", "B/1": "current 2026-06-14"}

    @pytest.mark.parametrize(
        ("kind", "state", "status", "holds"),
        [
            ("full", "current", "overdue", True),
            ("full", "superseded", "valid", True),
            ("full", "replaced", "valid", False),
            ("full", "current", "lapsed", False),
            ("full", "current", "temporary", False),
            ("temporary", "current", "temporary", True),
            ("temporary", "current", "valid", False),
        ],
    )
    def test_in_force(self, kind, state, status, holds):
        assert certificates.in_force(kind, state, status) is holds


class TestThePublicPage:
    def test_an_old_version_shows_the_later_endorsements(self):
        ship = with_certificate_a()
        sign(ship, "2022-06-01", "annual", "A", 2)
        temporary(ship, "2022-07-01", "2022-07-31", "T")
        full, short = issued(ship)["A/1"].public, issued(ship)["T/1"].public
        assert (full["latest_version"], full["endorsements"]) == (2, [["年度检验", "Annual survey", D("2022-06-01")]])
        assert (full["title"][1], full["name"]) == ("Fishing Vessel Survey Certificate", "示例一号")
        assert (short["title"][1], short["endorsements"]) == ("Temporary Navigation Safety Certificate", [])
        assert ("stated" in full, short["stated"][0][-1]) == (False, "pending the full certificate")

    @pytest.mark.parametrize(
        ("uncomputed", "is_temporary", "begins"),
        [
            (None, False, "No calculation was made here"),
            (0, False, EXTENT),
            (3, False, "3 of the checks were not computed: the surveyor confirmed them"),
            (3, True, "3 of the checks were not computed. For the rest"),
        ],
    )
    def test_it_implies_no_more_than_was_computed(self, uncomputed, is_temporary, begins):
        made = {"on": "2022-01-01", "paper": paper("A", uncomputed=uncomputed)}
        reissue = ev.Reissued(reason="lost", **made)
        short = ev.TemporaryIssued(purpose="pending", until="2022-01-31", replaces=True, **made)
        assert certificates.basis_of_checks(Ship().cycle(), short if is_temporary else reissue).en.startswith(begins)

    def test_a_full_certificate_is_meant_unless_it_is_said_otherwise(self):
        assert "the surveyor confirmed them" in certificates.extent(rules(FISHING), 3).en

    def test_a_paper_of_format_1_is_judged_by_the_last_assessment_up_to_its_day(self):
        ship = Ship()
        for version, (on, checks) in enumerate([("2021-06-15", "a"), ("2021-07-01", "ab"), ("2021-08-01", "abc")], 1):
            survey = ship.passes(on, "initial")
            ship.assess(on, survey)
            ship.confirm(on, survey, *checks)
            ship.sign(on, survey, recorded={"paper": paper("A", version)})
        sign(ship, "2022-06-01", "annual", "A", 4)
        plain, assessed = ship.apply("2022-07-01", "occasional"), ship.apply("2022-07-01", "occasional")
        ship.assess("2022-07-01", assessed)
        ship.confirm("2022-07-01", assessed, *"abcde")
        temporary(ship, "2022-07-01", "2022-07-31", "T", survey=plain)
        temporary(ship, "2022-07-01", "2022-07-31", "U", survey=assessed)
        temporary(ship, "2022-07-01", "2022-07-31", "V")
        counts = {token: each.public["rests_on"][1].split()[0] for token, each in issued(ship).items()}
        assert counts == {"A/1": "1", "A/2": "2", "A/3": "3", "A/4": "3", "T/1": "3", "U/1": "5", "V/1": "3"}


class TestTheBooklet:
    def endorsed(self, ship):
        found = certificates.booklet(ship.cycle().decisions).endorsements
        return [(each.what.en, each.next_anniversary, each.signed_by) for each in found]

    def test_it_begins_again_with_each_term(self):
        ship = certified(through=2025)
        assert len(self.endorsed(ship)) == 4
        renewal = ship.survey("2026-06-01", "renewal")
        assert certificates.booklet(ship.cycle().decisions) == certificates.Booklet(renewal, [])

    def test_it_gives_the_anniversary_where_that_moved(self):  # Fishing 2-2.2.3.2
        ship = certified(through=2022)
        ship.survey("2023-10-01", "occasional", valid_until="2025-12-31", recorded={"paper": paper("A")})
        assert self.endorsed(ship) == [
            ("Annual survey", None, ""),
            ("Occasional survey (for the missed annual survey)", D("2024-09-30"), "乙签发人"),
        ]

    def test_it_says_what_was_extended(self):
        ship = certified(COASTAL, propeller_shaft=True)
        ship.extend("2021-08-01", "2025-06-14", "shaft")
        ship.extend("2021-08-01", "2026-09-14")
        said = [what for what, _, _ in self.endorsed(ship)]
        assert said == ["Propeller shaft survey extended to 2025-06-14", "Certificate extended to 2026-09-14"]
