"""A backup is a zip of every table in COPY's text form, so it moves between PostgreSQL versions in either direction."""

import json
import os
import tempfile
import zipfile
import zlib
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import psycopg
from sqlalchemy import Connection, Integer, MetaData, Table, func, select

from shipsurvey.errors import InputError, Refused
from shipsurvey.persistence import history, locks, schema, tables
from shipsurvey.persistence.bulk import copy_statement, driver

FORMAT = "shipsurvey backup 1"
_MANIFEST = "manifest.json"
_CHUNK = 2**20


def write(connection: Connection, path: Path) -> dict[str, int]:
    """`connection` must not have been used yet. Gives the rows of each table."""
    connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
    connection.exec_driver_sql("SET LOCAL datestyle = 'ISO'")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        # Readable by its owner alone, since it holds private keys; and given its name only once it is whole.
        handle, draft = tempfile.mkstemp(dir=path.parent, prefix=".backup-")
        try:
            with os.fdopen(handle, "wb") as file:
                with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
                    listed = {table.name: _dump(connection, table, archive) for table in _present(connection)}
                    made = {"schema": schema.revision(connection), "made_at": datetime.now(UTC).isoformat()}
                    archive.writestr(_MANIFEST, json.dumps({"format": FORMAT, **made, "tables": listed}, indent=1))
                file.flush()
                os.fsync(file.fileno())
            Path(draft).replace(path)
        finally:
            Path(draft).unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"无法写入 {path}：{error.strerror}", f"cannot write {path}: {error.strerror}") from None
    return {name: table["rows"] for name, table in listed.items()}


def holds_a_register(connection: Connection) -> bool:
    """The office that a first command makes by itself is nothing to lose."""
    kept = [table for table in _present(connection) if table.name in ("vessels", "users", "products", "designs")]
    return any(connection.scalar(select(select(table).exists())) for table in kept)


def restore(connection: Connection, path: Path, *, replace: bool) -> dict[str, int]:
    """All or nothing: a damaged file leaves what was there."""
    try:
        with zipfile.ZipFile(path) as archive:
            manifest = _manifest(archive)
            schema.require_known(manifest["schema"])
            locks.wait_for(connection, locks.SCHEMA)
            if not replace and holds_a_register(connection):
                raise Refused(
                    "此处已有登记簿。若确要替换，请加 --replace；替换前会先行备份",
                    "there is a register here already. Add --replace to overwrite it; a backup of it is taken first",
                )
            _empty(connection)
            schema.migrate(connection, manifest["schema"])
            present = _present(connection)
            for table in present:
                _load(connection, table, manifest["tables"][table.name], archive)
    except (OSError, zipfile.BadZipFile, zlib.error, KeyError, TypeError, ValueError, psycopg.DatabaseError) as error:
        if isinstance(error, psycopg.OperationalError):
            raise
        cause = str(error).splitlines()[0]
        raise InputError(f"{path} 不是完好的备份：{cause}", f"{path} is not a sound backup: {cause}") from None
    schema.migrate(connection, schema.REVISIONS[-1])
    history.resume_positions(connection)
    connection.exec_driver_sql("ANALYZE")
    return {table.name: manifest["tables"][table.name]["rows"] for table in present}


def _manifest(archive: zipfile.ZipFile) -> dict[str, Any]:
    with archive.open(_MANIFEST) as file:
        manifest: dict[str, Any] = json.loads(file.read(_CHUNK))
    if manifest["format"] != FORMAT:
        raise ValueError(f"its format is {manifest['format']!r}")
    return manifest


def _present(connection: Connection) -> list[Table]:
    """As the database has them, which before an upgrade is not as `tables` has them. Parents come first."""
    found = MetaData()
    found.reflect(connection, only=lambda name, _: name in tables.metadata.tables)
    return found.sorted_tables


def _dump(connection: Connection, table: Table, archive: zipfile.ZipFile) -> dict[str, Any]:
    columns = table.c.keys()
    with archive.open(f"{table.name}.tsv", "w", force_zip64=True) as file, driver(connection).cursor() as cursor:
        with cursor.copy(copy_statement(table.name, columns, "out")) as rows:
            chunk = bytearray()
            for row in rows:
                chunk += row
                if len(chunk) > _CHUNK:
                    file.write(chunk)
                    chunk.clear()
            file.write(chunk)
        return {"columns": columns, "rows": cursor.rowcount}


def _empty(connection: Connection) -> None:
    for name in (*tables.metadata.tables, "alembic_version"):
        connection.exec_driver_sql(f'DROP TABLE IF EXISTS "{name}" CASCADE')


def _load(connection: Connection, table: Table, listed: dict[str, Any], archive: zipfile.ZipFile) -> None:
    with archive.open(f"{table.name}.tsv") as file, driver(connection).cursor() as cursor:
        with cursor.copy(copy_statement(table.name, listed["columns"], "in")) as into:
            while chunk := file.read(_CHUNK):
                into.write(chunk)
        if cursor.rowcount != listed["rows"]:
            raise ValueError(f"{table.name} has {cursor.rowcount} rows, not {listed['rows']}")
    if "id" in table.c and isinstance(table.c.id.type, Integer):
        following = select(func.coalesce(func.max(table.c.id), 0) + 1).scalar_subquery()
        connection.execute(select(func.setval(func.pg_get_serial_sequence(table.name, "id"), following, False)))
