"""Documents and attachments, stored once under their SHA-256."""

import hashlib
from collections.abc import Iterable

from sqlalchemy import Connection, func, select
from sqlalchemy.dialects.postgresql import insert

from shipsurvey.errors import Unavailable
from shipsurvey.persistence.querying import among
from shipsurvey.persistence.tables import blobs


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def put(connection: Connection, content: bytes) -> str:
    sha256 = digest(content)
    connection.execute(insert(blobs).values(sha256=sha256, content=content).on_conflict_do_nothing())
    return sha256


def get(connection: Connection, sha256: str) -> bytes:
    content: bytes | None = connection.scalar(select(blobs.c.content).where(blobs.c.sha256 == sha256))
    if content is None or digest(content) != sha256:
        raise Unavailable(
            f"存档文件 {sha256[:12]} 已缺失或被改动，请执行 shipsurvey audit",
            f"stored document {sha256[:12]} is missing or has been altered; run `shipsurvey audit`",
        )
    return content


def has(connection: Connection, sha256: str) -> bool:
    return connection.scalar(select(blobs.c.sha256).where(blobs.c.sha256 == sha256)) is not None


def present(connection: Connection, digests: Iterable[str]) -> set[str]:
    return set(connection.scalars(select(blobs.c.sha256).where(among(blobs.c.sha256, digests))))


def count(connection: Connection) -> int:
    return connection.execute(select(func.count()).select_from(blobs)).scalar_one()
