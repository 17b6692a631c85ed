"""Forms that are partly filled in: one for each account and subject, with the files that were chosen in it."""

from collections.abc import Mapping
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Connection, delete, select
from sqlalchemy.dialects.postgresql import insert

from shipsurvey.persistence.querying import first
from shipsurvey.persistence.tables import draft_files, drafts, users


class Key(NamedTuple):
    user_id: int
    subject: str


class StoredDraft(NamedTuple):
    content: str
    editor: str
    edit: int
    saved_at: datetime


def lock(connection: Connection, key: Key) -> None:
    """On the account's row, since the draft's may not exist yet."""
    connection.execute(select(users.c.id).filter_by(id=key.user_id).with_for_update(key_share=True))


def get(connection: Connection, key: Key) -> StoredDraft | None:
    return first(StoredDraft, connection.execute(select(drafts).filter_by(**key._asdict())))


def put(connection: Connection, key: Key, draft: StoredDraft) -> None:
    row = insert(drafts).values(**key._asdict(), **draft._asdict())
    connection.execute(row.on_conflict_do_update(index_elements=Key._fields, set_=draft._asdict()))


def remove(connection: Connection, key: Key) -> None:
    connection.execute(delete(drafts).filter_by(**key._asdict()))


def remove_before(connection: Connection, instant: datetime) -> None:
    connection.execute(delete(drafts).where(drafts.c.saved_at < instant))


def files(connection: Connection, key: Key) -> dict[str, bytes]:
    query = select(draft_files.c.name, draft_files.c.content).filter_by(**key._asdict())
    return {name: content for name, content in connection.execute(query)}


def replace_files(connection: Connection, key: Key, chosen: Mapping[str, bytes]) -> None:
    connection.execute(delete(draft_files).filter_by(**key._asdict()))
    for name, content in chosen.items():
        connection.execute(insert(draft_files).values(**key._asdict(), name=name, content=content))
