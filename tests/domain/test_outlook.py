"""What will happen if nothing more is recorded, and the reminders on the way."""

from shipsurvey.domain.outlook import outlook
from shipsurvey.domain.working_days import WorkingDays
from tests.domain.ships import CLASS, COASTAL, FLOATING, D, Ship, certified

NEVER = "9999-01-01"


def ahead(ship, on):
    return outlook(ship.cycle(on), D(on), lambda _: WorkingDays())


def spells(ship, on):
    return [f"{spell.status} from {spell.starts}" for spell in ahead(ship, on).spells]


def alarms(ship, on, subject):
    """Each runs from its first day up to, but not including, its second."""
    return [f"{each.stage} {each.starts} {each.ends}" for each in ahead(ship, on).alarms if each.subject == subject]


class TestSpells:
    def test_a_vessel_that_is_never_surveyed_again(self):
        ship = certified()
        assert spells(ship, "2021-06-15") == [
            "valid from 2021-06-15",
            "due from 2022-03-14",
            "lapsed from 2022-09-15",
            "expired from 2026-06-15",
        ]
        assert alarms(ship, "2021-06-15", "certificate") == [
            "lapsed 2022-09-15 2026-06-15",
            f"expired 2026-06-15 {NEVER}",
        ]

    def test_a_second_lapse_begins_no_new_spell(self):
        ship = certified(COASTAL)  # The bottom falls due on 2024-06-14.
        assert spells(ship, "2022-06-01") == [
            "due from 2022-06-01",
            "lapsed from 2022-09-15",
            "expired from 2026-06-15",
        ]

    def test_a_vessel_that_awaits_its_first_survey(self):
        ship = Ship()
        ship.apply("2021-06-01", "initial")
        assert spells(ship, "2021-06-01") == ["uncertified from 2021-06-01"]

    def test_an_application_holds_until_the_next_window_closes(self):  # Fishing 2-1.4.3
        ship = certified()
        ship.apply("2022-09-01", "annual")
        assert spells(ship, "2022-09-01")[1:3] == ["overdue from 2022-09-15", "lapsed from 2023-09-15"]

    def test_a_temporary_certificate_has_its_last_day(self):
        ship = Ship()
        ship.temporary("2021-08-01", "2021-08-31")
        assert spells(ship, "2021-08-01") == ["temporary from 2021-08-01", "expired from 2021-09-01"]

    def test_so_has_a_trial_certificate(self):
        ship = Ship()
        ship.temporary("2021-08-01", "2021-08-03", "trial")
        assert spells(ship, "2021-08-01") == ["temporary from 2021-08-01", "uncertified from 2021-08-04"]

    def test_an_alarm_that_is_raised_late_is_about_the_day_of_the_first_lapse(self):
        alarm = ahead(certified(), "2024-01-01").alarms[0]
        assert (alarm.stage, alarm.day, alarm.starts, alarm.number) == ("lapsed", D("2022-09-15"), D("2024-01-01"), 0)


class TestReminders:
    def test_of_a_window_as_it_opens_and_with_90_30_and_7_days_left(self):
        assert alarms(certified(), "2021-06-15", "annual") == [
            "window_opens 2022-03-14 2022-06-16",
            "days_90 2022-06-16 2022-08-15",
            "days_30 2022-08-15 2022-09-07",
            "days_7 2022-09-07 2022-09-15",
        ]

    def test_the_next_survey_heads_what_is_owed(self):
        found = ahead(certified(COASTAL, propeller_shaft=True, shaft_bearing="oil"), "2021-06-15").obligations
        assert [item.kind for item in found] == ["annual", "bottom", "shaft"]

    def test_of_the_window_after_one_that_is_held_and_only_once(self):
        ship = certified(through=2024)
        ship.apply("2025-09-01", "annual")
        for day in ("2025-09-01", "2025-10-01"):
            assert [line.split()[0] for line in alarms(ship, day, "renewal")] == [
                "window_opens",
                "days_90",
                "days_30",
                "days_7",
            ]

    def test_of_a_waiver(self):
        ship = certified(CLASS)
        ship.waiver("2021-07-01", until="2021-12-31")
        assert alarms(ship, "2021-07-01", "waiver")[-1] == "days_7 2021-12-24 2022-01-01"

    def test_of_a_temporary_certificate_from_30_days(self):
        ship = Ship()
        ship.temporary("2021-08-01", "2021-10-31")
        assert alarms(ship, "2021-08-01", "temporary") == [
            "days_30 2021-10-01 2021-10-24",
            "days_7 2021-10-24 2021-11-01",
        ]

    def test_of_late_servicing_until_the_certificate_expires(self):
        ship = certified(FLOATING, category="work", liferafts=True)
        assert alarms(ship, "2021-06-15", "liferaft_service")[-1] == "overdue 2022-06-15 2026-06-15"

    def test_none_begins_on_or_after_the_day_that_the_certificate_has_expired(self):
        ship = certified()
        ship.temporary("2022-04-01", "2022-06-15")
        assert alarms(ship, "2022-04-01", "annual") == ["window_opens 2022-03-14 2022-06-16"]

    def test_the_office_hears_one_working_day_before_its_deadline_whatever_the_certificate(self):
        ship = certified(through=2025)
        ship.apply("2026-07-08", "occasional")  # A Wednesday, so the reply is due on Monday (fishing 2-1.5.1.2).
        assert alarms(ship, "2026-07-08", "reply") == [
            "deadline_near 2026-07-10 2026-07-14",
            f"overdue 2026-07-14 {NEVER}",
        ]

    def test_a_vessel_that_is_gone_has_none(self):
        ship = certified()
        ship.apply("2022-09-01", "annual")
        ship.ground("2022-09-02", "lost")
        assert ahead(ship, "2022-09-02").alarms == []
