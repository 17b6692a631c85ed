"""Standing from a short history typed by hand, worked by the register's own engine."""

from collections.abc import Mapping
from datetime import date
from typing import Annotated, Any, Literal

from pydantic import Field

from shipsurvey.domain import concessions, dating, editions, remit
from shipsurvey.domain import events as ev
from shipsurvey.domain.checklists import SurveyKind
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.dates import Day
from shipsurvey.domain.regime import Regime, unknown
from shipsurvey.domain.standing import Standing, standing
from shipsurvey.domain.surveys import NEW_TERM, PERIODIC
from shipsurvey.errors import InputError, Refused, ShipsurveyError
from shipsurvey.reading.labels import labelled
from shipsurvey.reading.validation import Strict, validate

_ANYONE = ev.Person(0, "")


def _called(zh: str, default: Any = ..., **more: Any) -> Any:
    return Field(default, json_schema_extra={"zh": zh}, **more)


class _Step(Strict):
    on: Day = _called("日期")

    def event(self, cycle: Cycle) -> ev.Event | None:
        """None if it changes nothing."""
        raise NotImplementedError


class _Applied(_Step):
    type: Literal["survey_applied"]
    survey: SurveyKind = _called("检验种类")

    def event(self, cycle: Cycle) -> ev.Event:
        return ev.Applied(on=self.on, survey=len(cycle.surveys) + 1, kind=self.survey)


class _Moved(_Step):
    type: Literal["survey_accepted", "survey_refused", "survey_withdrawn", "survey_failed"]
    survey: SurveyKind | None = _called("检验种类", None)

    def event(self, cycle: Cycle) -> ev.Event:
        found = [each for each in cycle.surveys.values() if each.is_open and self.survey in (None, each.kind)]
        if not found:
            raise Refused("没有在办的申报", "no application is open", clause=cycle.regime.clauses.application)
        withdraws = self.type == "survey_failed" and found[-1].kind in cycle.regime.failure_withdraws
        return ev.Moved(
            on=self.on, type=self.type, survey=found[-1].number, by=_ANYONE, withdraws_certificate=withdraws
        )


class _Passed(_Step):
    type: Literal["survey_passed"]
    survey: SurveyKind = _called("检验种类")
    occasion: ev.Occasion | None = _called("临时检验的事由", None)
    valid_until: Day | None = _called("缩短有效期至", None)
    next_anniversary: Day | None = _called("下次周年日", None)
    laid_up: bool = _called("停航", False)

    def event(self, cycle: Cycle) -> ev.Event | None:
        dating.require_not_cancelled(cycle)
        if self.survey == "bottom" and self.survey not in cycle.regime.surveys:
            return None  # Any vessel may be docked, though these rules hang no date on it.
        if self.survey in PERIODIC and cycle.term and self.on > cycle.term.valid_until:
            return None  # Only a survey with the renewal's items gives a new term.
        choices = dating.Choices(self.valid_until, self.next_anniversary, self.laid_up)
        application = ev.Applied(on=self.on, survey=0, kind=self.survey, occasion=self.occasion)
        task = remit.of_application(cycle, application, self.on)
        decision = dating.certify(task, choices, on=self.on)
        counted = decision.counts_as
        answered = {self.survey, counted, *(PERIODIC if counted in (*PERIODIC, *NEW_TERM) else ())}
        for survey in cycle.surveys.values():
            if survey.is_open and survey.kind in answered:
                survey.apply(0, decision)
        return decision


class _Temporary(_Step):
    type: Literal["temporary_certificate_issued"]
    until: Day = _called("有效期至")
    purpose: str | None = _called("事由", None)

    def event(self, cycle: Cycle) -> ev.Event:
        return concessions.temporary(cycle, self.on, self.until, self.purpose)


class _Extended(_Step):
    type: Literal["extended"]
    until: Day = _called("展期至")
    survey: str | None = _called("展期对象", None)

    def event(self, cycle: Cycle) -> ev.Event:
        return concessions.extension(cycle, self.on, self.until, self.survey)


class _Imposed(_Step):
    type: Literal["condition_imposed"]
    due: Day = _called("期限")
    text: str = _called("应完成的事项", "")

    def event(self, cycle: Cycle) -> ev.Event:
        return concessions.condition(cycle, self.on, self.due, self.text)


class _Cleared(_Step):
    type: Literal["condition_cleared"]
    due: Day | None = _called("期限", None)

    def event(self, cycle: Cycle) -> ev.Event:
        found = [(item.due, number) for number, item in cycle.conditions.items() if self.due in (None, item.due)]
        if not found:
            raise Refused("没有这样的限期检验项目", "no such time-limited item is open")
        return concessions.clearance(cycle, self.on, min(found)[1], "")


class _Invalidated(_Step):
    type: Literal["invalidated"]
    ground: str = _called("失效原因")

    def event(self, cycle: Cycle) -> ev.Event:
        return concessions.invalidation(cycle, self.on, self.ground, "")


class _Serviced(_Step):
    type: Literal["serviced"]
    kind: str = _called("项目")

    def event(self, cycle: Cycle) -> ev.Event:
        if self.kind not in (kinds := sorted({rule.kind for rule in cycle.regime.recurring})):
            raise unknown("kind", self.kind, list(kinds))
        return ev.Serviced(on=self.on, kind=self.kind)


_AnyStep = _Applied | _Moved | _Passed | _Temporary | _Extended | _Imposed | _Cleared | _Invalidated | _Serviced


class _Vessel(Strict, extra="allow"):
    """Any particulars may be given; the regime reads those that it needs."""

    category: Literal["cargo", "passenger", "work", "service", "special"] | None = _called("类别", None)
    built_on: Day | None = _called("建造完工日期", None)
    special_survey_age_years: int | None = _called("特别定期检验船龄", None, ge=1, le=100)


class History(Strict):
    rulebook: str = _called("规则")
    on: Day = _called("日期")
    events: list[Annotated[_AnyStep, Field(discriminator="type")]] = _called("记录", max_length=2000)
    vessel: _Vessel = Field(default_factory=_Vessel, json_schema_extra={"zh": "船舶要素"})


def plan(data: Mapping[str, Any], regime: Regime | None = None, on: date | None = None) -> Standing:
    """A passed survey stands for the issue or endorsement that follows it."""
    history = validate(History, {**data, "on": on} if on else data)
    cycle = Cycle(regime or editions.shipped(history.rulebook).regime, history.vessel.model_dump(exclude_none=True))
    steps = sorted(enumerate(history.events, 1), key=lambda pair: pair[1].on)
    for sequence, (number, step) in enumerate(steps, 1):
        if step.on <= history.on:
            try:
                if event := step.event(cycle):
                    cycle.apply(sequence, event, 0)
            except ShipsurveyError as error:
                zh, en = (
                    f"第 {number} 条记录：{labelled(error.text, type(step), {}).zh}",
                    f"events[{number}]: {error.text.en}",
                )
                raise InputError(zh, en, clause=error.clause) from None
    return standing(cycle, history.on)
