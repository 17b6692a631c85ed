"""One person's queue: the surveys in hand whose next step is theirs. Its cost follows the open surveys."""

from dataclasses import dataclass
from datetime import date
from typing import Any, Literal, NamedTuple

from sqlalchemy import Connection, text

from shipsurvey.domain.events import CHANGE_OF_HANDS
from shipsurvey.persistence.querying import Answer, every
from shipsurvey.persistence.surveys import SurveyRow

Task = Literal["accept", "book", "begin", "finish", "returned", "sign", "transfer", "release"]
IDLE_DAYS = 7
"""Work with no nearer day ranks as if it were due this long after its last step."""
TAKING_PART = ("survey_started", "assessed", "items_answered", "checks_confirmed", "figures_copied", "survey_passed")
"""The events that put their author among `Survey.surveyors` of an open survey."""


def _has_entry(condition: str) -> str:
    """Whether the survey `s` has such an entry, not struck out. Events are compact JSON, in which text is escaped."""
    return f"""EXISTS (
        SELECT FROM events e WHERE e.vessel_id = s.vessel_id AND {condition}
        AND strpos(e.data, '"survey":' || s.number || ',') > 0
        AND NOT EXISTS (
            SELECT FROM events c WHERE c.vessel_id = s.vessel_id AND c.type = 'corrected'
            AND strpos(c.data, '"target":' || e.sequence || ',') > 0))"""


_I_TOOK_PART = _has_entry("e.author = :login AND e.type = ANY (:taking_part)")
_THEY_TOOK_PART = _has_entry("e.author = :surveyor AND e.type = ANY (:taking_part)")
_WAS_RETURNED = _has_entry("e.type = 'survey_returned'")
_CHANGES_HANDS = _has_entry(
    "e.type = 'survey_applied' AND jsonb_exists_any(CAST(e.data AS jsonb) -> 'changes', :change_of_hands)"
)
_WE_RELEASED = _has_entry(
    "e.type = 'vessel_released' AND CAST(CAST(e.data AS jsonb) -> 'office_id' AS bigint) = :office_id"
)
_TASK = f"""CASE
    WHEN s.office_id <> :office_id THEN CASE WHEN (:is_clerk OR :is_issuer) AND s.stage <> 'certified'
        AND {_CHANGES_HANDS} AND NOT {_WE_RELEASED} THEN 'release' END
    WHEN s.stage = 'applied' THEN CASE WHEN :is_clerk THEN 'accept' END
    WHEN s.stage = 'certified' THEN CASE WHEN :is_clerk THEN 'transfer' END
    WHEN s.stage IN ('accepted', 'arrived') THEN CASE
        WHEN :is_surveyor AND s.user_id = :user_id THEN 'begin'
        WHEN s.user_id IS NOT NULL AND booked.active AND 'surveyor' = ANY (booked.roles) THEN NULL
        WHEN :is_surveyor AND (s.stage = 'arrived' OR NOT :is_clerk) THEN 'begin'
        WHEN :is_clerk THEN 'book' END
    WHEN s.stage = 'started' AND :is_surveyor THEN CASE WHEN s.user_id = :user_id OR {_I_TOOK_PART} THEN
        CASE WHEN {_WAS_RETURNED} THEN 'returned' ELSE 'finish' END END
    WHEN s.stage IN ('passed', 'approved') AND :is_issuer THEN CASE WHEN NOT {_I_TOOK_PART} THEN 'sign' END
    END"""
# A pass meets the window, but only the signature saves a certificate from expiring.
_DUE = """least(
    (SELECT min(CAST(each ->> 'due' AS date)) FROM jsonb_array_elements(s.deadlines) each
        WHERE each ->> 'met_on' IS NULL),
    CASE WHEN s.stage IN ('accepted', 'arrived') THEN s.booked_on END,
    CASE WHEN s.stage NOT IN ('passed', 'approved', 'certified') AND cycles.next_kind = s.kind THEN cycles.closes END,
    CASE WHEN s.stage IN ('passed', 'approved') AND s.kind IN ('renewal', 'special') THEN cycles.valid_until END)"""
_WANTED = f"""
    WITH in_hand AS MATERIALIZED (
        SELECT s.*, v.registration_no, v.name, v.home_port, booked.name AS surveyor, {_TASK} AS task, {_DUE} AS due, (
            SELECT max(campaign_id) FROM campaign_surveys m WHERE (m.vessel_id, m.number) = (s.vessel_id, s.number)
            AND s.office_id = :office_id
        ) AS campaign
        FROM surveys s JOIN vessels v ON v.id = s.vessel_id
        JOIN cycles ON (cycles.vessel_id, cycles.rulebook) = (s.vessel_id, s.rulebook)
        LEFT JOIN users booked ON booked.id = s.user_id
        WHERE :office_id IN (s.office_id, v.office_id) AND s.pending
        AND :stage IN ('', s.stage) AND :kind IN ('', s.kind)
        AND :port IN ('', v.home_port, s.place) AND (:surveyor IN ('', booked.login) OR {_THEY_TOOK_PART})),
    wanted AS (
        SELECT *, CASE WHEN task = 'begin' AND booked_on IS NOT NULL THEN due
            ELSE least(due, last_day + {IDLE_DAYS}) END AS rank
        FROM in_hand WHERE task IS NOT NULL AND :campaign IN (0, campaign) AND (NOT :overdue OR due < :today)
        AND (CAST(:day AS date) IS NULL OR :day IN (booked_on, due)))"""
# A campaign's line is its most urgent survey, so that it has one place in the order and falls on one page.
_PAGE = f"""{_WANTED},
    placed AS (
        SELECT *, row_number() OVER (fold ORDER BY rank, due, vessel_id, number) AS nth, count(*) OVER fold AS folded
        FROM wanted WHERE :task IN ('', task) WINDOW fold AS (PARTITION BY campaign)),
    lines AS (SELECT *, CASE WHEN campaign IS NULL OR :campaign > 0 THEN 1 ELSE folded END AS surveys FROM placed)
    SELECT lines.*, campaigns.name AS campaign_name FROM lines LEFT JOIN campaigns ON campaigns.id = campaign
    WHERE surveys = 1 OR nth = 1 ORDER BY rank, due, vessel_id, number OFFSET :offset LIMIT :limit"""
_COUNTS = f"{_WANTED} SELECT task, campaign, count(*) AS surveys FROM wanted GROUP BY task, campaign"


@dataclass(frozen=True)
class Worker:
    office_id: int
    user_id: int
    login: str
    is_clerk: bool
    is_surveyor: bool
    is_issuer: bool


@dataclass(frozen=True)
class Wanted:
    """What is empty, nought or None does not narrow the queue."""

    task: str
    stage: str
    kind: str
    port: str
    surveyor: str
    day: date | None
    overdue: bool
    campaign: int


@dataclass(frozen=True)
class QueueRow(SurveyRow):
    task: Task
    due: date | None
    rank: date
    """The day by which it is placed: when it is due, unless it has lain idle."""
    last_day: date
    campaign: int | None
    campaign_name: str | None
    surveys: int
    """More than one where the row stands for a campaign."""


class Count(NamedTuple):
    task: Task
    campaign: int | None
    surveys: int


def page(
    connection: Connection, worker: Worker, wanted: Wanted, today: date, offset: int, limit: int
) -> list[QueueRow]:
    values = _values(worker, wanted, today) | {"offset": offset, "limit": limit}
    return every(QueueRow, _run(connection, _PAGE, values))


def counts(connection: Connection, worker: Worker, wanted: Wanted, today: date) -> list[Count]:
    """Of every task, whichever is wanted."""
    return every(Count, _run(connection, _COUNTS, _values(worker, wanted, today)))


def _run(connection: Connection, statement: str, values: dict[str, Any]) -> Answer:
    # The planner counts every branch of the task as taken, and would spend longer compiling than running.
    connection.exec_driver_sql("SET LOCAL jit = off")
    return connection.execute(text(statement), values)


def _values(worker: Worker, wanted: Wanted, today: date) -> dict[str, Any]:
    fixed = {"taking_part": list(TAKING_PART), "change_of_hands": list(CHANGE_OF_HANDS)}
    return vars(worker) | vars(wanted) | fixed | {"today": today}
