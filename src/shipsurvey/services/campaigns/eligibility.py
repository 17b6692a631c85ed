"""Whether a campaign can take a vessel on a day, and for which survey. It only reads."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from shipsurvey.domain import dating
from shipsurvey.domain.checklists import SurveyKind
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.owed import Owed
from shipsurvey.domain.surveys import AWAITING_SIGNATURE, PERIODIC, RENEWING, Survey
from shipsurvey.domain.terms import Window
from shipsurvey.domain.words import SURVEYS
from shipsurvey.errors import Refused
from shipsurvey.persistence.campaigns import Place
from shipsurvey.services.fleet.vessel_files import VesselFile

BY_A_WINDOW = (*PERIODIC, *RENEWING)
"""The surveys that a campaign applies for. Any other needs its own application, with its own reasons."""


@dataclass(frozen=True)
class Need:
    kind: SurveyKind
    survey: Survey | None
    """The open one that is for it."""


def window_of(cycle: Cycle, day: date) -> Window | None:
    if not (term := cycle.term):
        return None
    return term.renewal if day > term.valid_until else term.next_window


def cycle_due(file: VesselFile, day: date) -> Cycle:
    """Of a vessel under several rulebooks: the one whose window is open, and closes first."""

    def urgency(cycle: Cycle) -> tuple[bool, date]:
        window = None if cycle.cancelled else window_of(cycle, day)
        return (window.opens > day, window.closes) if window else (True, date.max)

    return min(file.vessel.cycles.values(), key=urgency)


def days_for(cycle: Cycle, days: Sequence[date]) -> list[date]:
    """Those within the window and before anything lapses the certificate. With none, the nearest, to be judged."""
    window = window_of(cycle, days[0])
    if window is None or window.closes < days[0]:
        return [days[0]]
    within = [day for day in days if window.opens <= day <= window.closes] or [days[-1]]
    coming = [matter for matter in Owed(cycle, within[0]).matters if not matter.lapses_by(within[0])]
    return [day for day in within if not any(matter.lapses_by(day) for matter in coming)]


def need(file: VesselFile, cycle: Cycle, office_id: int, day: date) -> Need:
    """What the vessel would be surveyed for on the day. Raises the reason why it cannot be."""
    if file.details.office_id != office_id:
        raise Refused(
            "该船属于其他检验机构，请单独办理外港船舶申报",
            "it belongs to another office; take its application by itself, as a visiting vessel's",
        )
    dating.require_not_cancelled(cycle)
    owed = Owed(cycle, day)
    survey = _in_hand(cycle, owed.survey)
    if survey:
        _require_ours_to_do(file, survey, office_id)
    else:
        require_due(owed)
    return Need(owed.survey, survey)


def require_not_too_late(cycle: Cycle, today: date, day: date) -> None:
    """Of a day that would let pass what can still be met."""
    window = window_of(cycle, today)
    if window and today <= window.closes < day:
        raise Refused(
            f"其窗口于 {window.closes} 结束，早于 {day}，请提前安排",
            f"its window closes on {window.closes}, before {day}; survey it sooner",
        )
    for matter in Owed(cycle, today).matters:
        if matter.lapses_by(day) and not matter.lapses_by(today):
            raise Refused(
                f"证书将自 {matter.lapses_from} 起失效（{matter.text.zh}），请提前安排",
                f"its certificate lapses on {matter.lapses_from} ({matter.text.lower().en}); survey it sooner",
            )


def require_in_no_other(places: list[Place], campaign_id: int | None, survey: Survey | None) -> None:
    """`places` are the vessel's."""
    for place in places:
        if survey and place.number == survey.number and place.campaign_id != campaign_id and not place.closed_on:
            raise Refused(
                f"已列入尚未结束的第 {place.campaign_id} 号集中检验（{place.name}）；请先将其移出，或结束那一次",
                f"it is in campaign {place.campaign_id} ({place.name}), still open; close that, or take it off",
            )


def _in_hand(cycle: Cycle, kind: SurveyKind) -> Survey | None:
    kinds = BY_A_WINDOW if kind in BY_A_WINDOW else (kind,)
    found = [survey for survey in cycle.surveys.values() if survey.is_open and survey.kind in kinds]
    return found[-1] if found else None


def _require_ours_to_do(file: VesselFile, survey: Survey, office_id: int) -> None:
    name = SURVEYS[survey.kind]
    if survey.application.office_id != office_id:
        office = file.work.offices[survey.application.office_id].title
        raise Refused(f"{name.zh}正由{office.zh}办理", f"{office.en} has its {name.en.lower()} in hand")
    if survey.stage in AWAITING_SIGNATURE:
        raise Refused(f"{name.zh}已合格，待签发", f"its {name.en.lower()} is passed, and awaits signature")


def require_due(owed: Owed) -> None:
    cycle, day, name = owed.cycle, owed.day, SURVEYS[owed.survey]
    window, clauses = window_of(cycle, day), cycle.regime.clauses
    if window is None:
        raise Refused(
            f"该船没有证书，须单独申报{name.zh}",
            f"it has no certificate; apply for its {name.en.lower()} by itself",
            clause=clauses.initial,
        )
    if owed.survey not in BY_A_WINDOW:
        why = owed.lapses[0].text
        raise Refused(
            f"{day} 时证书无效（{why.zh}），须单独申报{name.zh}",
            f"its certificate is not in force on {day} ({why.lower().en}); apply for its {name.en.lower()} by itself",
            clause=clauses.reinstatement,
        )
    if day < window.opens:
        raise Refused(
            f"{name.zh}的窗口 {window.opens} 才开启",
            f"the window of its {name.en.lower()} does not open until {window.opens}",
        )
