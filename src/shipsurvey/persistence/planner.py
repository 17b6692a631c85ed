"""Keeping PostgreSQL's plans good while an import makes the tables grow."""

from sqlalchemy import Connection


def expect_growth(connection: Connection) -> None:
    """The statistics are of the tables before they grew, and would have them read whole for each row."""
    connection.exec_driver_sql("SET LOCAL enable_seqscan = off; DISCARD PLANS")


def catch_up(connection: Connection) -> None:
    """What autovacuum would do in time, so that the first search and the first list are already fast."""
    for index in ("vessels_search", "owners_by_name", "owners_by_phone"):
        connection.exec_driver_sql(f"SELECT gin_clean_pending_list('{index}')")
    connection.exec_driver_sql("ANALYZE vessels, traits, cycles, spells, obligations, alarms, owners, tallies")
