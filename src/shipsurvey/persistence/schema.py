"""The schema's revisions and migrations. Alembic is slow to import, so it is loaded only when there is work for it."""

from pathlib import Path

from sqlalchemy import Connection, exc

from shipsurvey.errors import Unavailable

REVISIONS = ("0001", "0002", "0003", "0004", "0005")
SCRIPTS = Path(__file__).parent.parent / "migrations"


def revision(connection: Connection) -> str | None:
    # A query of the catalogue, not to_regclass, whose cache can predate a wait for the lock.
    known = "SELECT FROM pg_tables WHERE tablename = 'alembic_version' AND schemaname = current_schema()"
    if not connection.exec_driver_sql(f"SELECT EXISTS ({known})").scalar():
        return None
    return connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()


def require_known(found: str) -> None:
    if found not in REVISIONS:
        raise Unavailable(
            f"该登记簿的结构版本为 {found}，比本程序（{REVISIONS[-1]}）新。请升级 shipsurvey，或恢复升级前的备份",
            f"this register has schema {found}, which is newer than this release's {REVISIONS[-1]}. "
            "Upgrade shipsurvey, or restore the backup that was taken before the upgrade",
        )


def migrate(connection: Connection, target: str) -> None:
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(SCRIPTS).replace("%", "%%"))
    try:
        command.upgrade(config, target)
    except exc.ProgrammingError as error:
        cause = str(error.orig).splitlines()[0]
        raise Unavailable(
            f"无法建立数据表：{cause}。shipsurvey 需要一个归其账户所有的专用数据库",
            f"the tables cannot be made: {cause}. shipsurvey needs a database of its own, owned by its account",
        ) from None
