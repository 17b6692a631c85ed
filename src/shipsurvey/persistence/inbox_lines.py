"""An inbox as it is read: where a day brought many notices of one kind, they are one line.

`inbox_folds` tallies each day's notices by kind as they are filed, so no query here reads more than it shows.
"""

from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from sqlalchemy import Connection, and_, case, func, select, text

from shipsurvey.persistence.inbox import FiledNotice, Recipient
from shipsurvey.persistence.notices import described
from shipsurvey.persistence.querying import Query, among, every, first
from shipsurvey.persistence.tables import inbox, inbox_folds, notices
from shipsurvey.persistence.tables.queues import FOLDED_FROM, KIND_OF_NOTICE

_KIND = ", ".join(KIND_OF_NOTICE)
_THEIRS = "party = :party AND party_id = :id"
_LINES = f"""
    SELECT line.id, inbox_folds.* FROM inbox_folds,
        unnest(CASE WHEN notices >= {FOLDED_FROM} THEN newest[1 : 1] ELSE newest END) AS line (id)
    WHERE {_THEIRS} AND line.id < :before ORDER BY line.id DESC LIMIT :limit"""
# In the order in which filing takes them, so that neither can hold what the other waits for.
_HOLD = f"SELECT FROM inbox_folds WHERE {_THEIRS} AND unread > 0 ORDER BY {_KIND} FOR UPDATE"
_MARK = f"""
    WITH marked AS (
        UPDATE inbox SET read = true FROM notices
        WHERE notices.id = notice_id AND {_THEIRS} AND NOT read AND notice_id <= :through
        AND (NOT :one_line OR ({_KIND}) = (SELECT {_KIND} FROM notices WHERE id = :through))
        RETURNING {_KIND})
    UPDATE inbox_folds AS fold SET unread = fold.unread - now_read.count
    FROM (SELECT {_KIND}, count(*) FROM marked GROUP BY {_KIND}) AS now_read
    WHERE {_THEIRS} AND {" AND ".join(f"fold.{name} = now_read.{name}" for name in KIND_OF_NOTICE)}"""


@dataclass(frozen=True)
class Fold:
    """One day's notices of one kind."""

    raised_on: date
    subject: str
    stage: str
    notices: int
    unread: int
    first_day: date
    last_day: date
    """The range of the dates that they are about."""
    oldest: int
    newest: list[int]


class Line(NamedTuple):
    notice: FiledNotice
    """Of a fold, the newest. Its id is the line's."""
    fold: Fold | None


def is_folded(count: int) -> bool:
    return count >= FOLDED_FROM


def page(connection: Connection, recipient: Recipient, before: int | None, limit: int) -> list[Line]:
    """Newest first. A fold stands at its newest notice, and so on one page only."""
    values = recipient._asdict() | {"before": before or 2**63 - 1, "limit": limit}
    answer = connection.execute(text(_LINES), values).freeze()
    folds = dict(zip(answer().scalars(), every(Fold, answer()), strict=True))
    query = _filed(recipient).where(among(inbox.c.notice_id, folds)).order_by(notices.c.id.desc())
    return [
        Line(notice, folds[notice.id] if is_folded(folds[notice.id].notices) else None)
        for notice in every(FiledNotice, connection.execute(query))
    ]


def fold_of(connection: Connection, recipient: Recipient, notice_id: int) -> Fold | None:
    same_kind = and_(*(inbox_folds.c[name] == notices.c[name] for name in KIND_OF_NOTICE))
    query = select(inbox_folds).join(notices, same_kind).where(notices.c.id == notice_id)
    return first(Fold, connection.execute(query.where(recipient.owns(inbox_folds))))


def in_fold(
    connection: Connection, recipient: Recipient, fold: Fold, before: int | None, limit: int
) -> list[FiledNotice]:
    last = min(before - 1, fold.newest[0]) if before else fold.newest[0]
    query = _filed(recipient).where(
        *(notices.c[name] == getattr(fold, name) for name in KIND_OF_NOTICE),
        inbox.c.notice_id.between(fold.oldest, last),
        notices.c.id.between(fold.oldest, last),
    )
    return every(FiledNotice, connection.execute(query.order_by(inbox.c.notice_id.desc()).limit(limit)))


def count_unread(connection: Connection, recipient: Recipient, at_most: int) -> int:
    """Of lines: a fold is one, for as long as any of it is unread."""
    fold = inbox_folds.c
    lines = case((fold.notices >= FOLDED_FROM, 1), else_=fold.unread).label("lines")
    some = select(lines).where(recipient.owns(inbox_folds), text("unread > 0")).limit(at_most).subquery()
    return min(connection.scalar(select(func.sum(some.c.lines))) or 0, at_most)


def mark_read(connection: Connection, recipient: Recipient, through: int, *, one_line: bool = False) -> None:
    """Every notice up to this one, or only those of its day and kind."""
    connection.execute(text(_HOLD), recipient._asdict())
    connection.execute(text(_MARK), recipient._asdict() | {"through": through, "one_line": one_line})


def _filed(recipient: Recipient) -> Query:
    return (
        described()
        .add_columns(inbox.c.read)
        .join(inbox, inbox.c.notice_id == notices.c.id)
        .where(recipient.owns(inbox))
    )
