"""`statistics` and `delivery`, as a script would call them."""

import socket

import openpyxl

from tests.cli.test_commands import run, staffed  # noqa: F401
from tests.services.reminders.test_delivery import gateway


def test_statistics(run):  # noqa: F811
    staffed(run)
    # Both windows closed on 30 September 2026, and only the first was met.
    run.office.load(
        "Y1,一,甲港,甲船东,18.5,2029-06-30,2026-06-10", "Y2,二,乙港,甲船东,18.5,2029-06-30,2025-06-10", by=None
    )
    assert run("statistics --json")[0]["windows"]["percent_in_time"] == 50
    assert run("statistics --port 乙港 --first 2026-09-01 --json")[0]["windows"]["percent_in_time"] == 0
    assert "In time, by port" in run("statistics")
    run("statistics --xlsx year.xlsx --lang en")
    assert openpyxl.load_workbook("year.xlsx")["In time, by port"]["E4"].value == 50
    assert "must end in .xlsx" in run("statistics --xlsx year.csv", 2)


def test_delivery(run):  # noqa: F811
    staffed(run)
    with socket.create_server(("127.0.0.1", 0)) as spare:
        port = spare.getsockname()[1]
    assert "not set up" in run("delivery test mail", 2)
    run(f"config webhook_url http://127.0.0.1:{port}/hook")
    with gateway(port) as received:
        assert (run("delivery test webhook --json")[0]["sent"], len(received)) == (True, 1)
    with gateway(port, 302):
        assert "Redirects are not followed" in run("delivery test webhook", 1)
    assert "/admin/delivery?code=" in run("delivery link --json")[0]["url"]
