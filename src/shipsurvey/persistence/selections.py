"""Which vessels a query is about. A use case says it with one of these values, and never in SQL."""

from dataclasses import dataclass
from datetime import date
from typing import assert_never

from sqlalchemy import ColumnElement, select

from shipsurvey.persistence.tables import papers, surveys, vessels


@dataclass(frozen=True)
class OfOffices:
    """Those whose home is one of these offices. With no offices, no vessels."""

    office_ids: list[int]


@dataclass(frozen=True)
class OfOwner:
    owner_id: int


@dataclass(frozen=True)
class SurveyedSince:
    """Those with a survey at this office whose latest step is on or after a day."""

    office_id: int
    day: date


@dataclass(frozen=True)
class DealtWith:
    """Those to which these offices gave a paper in a period, or for which they had a survey in hand."""

    office_ids: list[int]
    first: date
    last: date
    surveyed_since: date
    """A survey counts if it was applied for by `last`, and its latest step is on or after this day."""


Selection = OfOffices | OfOwner | SurveyedSince | DealtWith


def condition(selection: Selection) -> ColumnElement[bool]:
    match selection:
        case OfOffices(office_ids):
            return vessels.c.office_id.in_(office_ids)
        case OfOwner(owner_id):
            return vessels.c.owner_id == owner_id
        case SurveyedSince(office_id, day):
            surveyed = select(surveys.c.vessel_id).where(surveys.c.office_id == office_id, surveys.c.last_day >= day)
            return vessels.c.id.in_(surveyed)
        case DealtWith(office_ids, first, last, since):
            surveyed = select(surveys.c.vessel_id).where(
                surveys.c.office_id.in_(office_ids), surveys.c.applied_on <= last, surveys.c.last_day >= since
            )
            papered = select(papers.c.vessel_id).where(
                papers.c.office_id.in_(office_ids), papers.c.issued_on.between(first, last)
            )
            return vessels.c.id.in_(surveyed.union(papered))
    assert_never(selection)
