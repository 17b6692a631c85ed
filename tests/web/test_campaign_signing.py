"""Signing a campaign from its page and through the API."""

import threading

import pytest

from shipsurvey.services.certificates import signatures
from tests.servers import eventually
from tests.signings import by_boat, passed, serials, started

pytestmark = pytest.mark.usefixtures("without_pdfs")


@pytest.fixture
def turnstile(monkeypatch):
    """Call it to make each signing wait for a release of the semaphore that it gives."""
    turns = threading.Semaphore(0)

    def close():
        store = signatures.store
        monkeypatch.setattr(signatures, "store", lambda *given: turns.acquire(timeout=60) and store(*given))
        return turns

    yield close
    turns.release(10)


def test_the_issuer_ticks_what_is_unusual_and_watches_the_progress(office, site, visit, turnstile):
    number, vessels = started(office, 4)
    for vessel, note in zip(vessels, ("", "Old hatch", "<b>Thin</b> plate", "Old hatch"), strict=True):
        office.step(vessel, "answer", rest="pass")
        office.step(vessel, "pass", note=note)
    turns, page = turnstile(), visit(site, "issuer")

    page.goto(f"/campaigns/{number}/sign")
    assert [page.get_by_label(f"示例Y00{n}").is_checked() for n in (1, 2, 3, 4)] == [True, False, False, False]
    assert page.get_by_text("<b>Thin</b> plate").is_visible()
    page.get_by_role("button", name="Tick all 2").click()
    page.get_by_label("示例Y004").uncheck()
    assert page.get_by_text("Ticked: 2 / 4").is_visible()
    page.get_by_role("button", name="Approve and sign").click()
    page.get_by_text("0 / 2").wait_for()
    turns.release()
    page.get_by_text("1 / 2").wait_for()
    turns.release()

    page.get_by_text("2 signed, 2 held back").wait_for()
    assert serials(office) == [("Y001", 1), ("Y002", 2)]


def test_through_the_api_and_on_a_page_without_scripts(office, site, turnstile):
    number, _ = passed(office, 2)
    turns, api, browser = turnstile(), site.api("issuer"), site.signed_in("clerk")
    route = f"/api/v1/campaigns/{number}"
    marks = [row["reviewed"] for row in api.get(f"{route}/review").json()["ready"]]
    assert api.post(f"{route}/signings", json={"reviewed": ["1-1-guess"]}).status_code == 422

    begun, again = (api.post(f"{route}/signings", json={"reviewed": marks}).json() for _ in range(2))
    assert (begun["waiting"], begun["finished"], again["signing"]) == (2, False, begun["signing"])
    page = f"/campaigns/{number}/signings/{begun['signing']}"
    assert 'http-equiv="refresh"' in browser.get(page).text
    turns.release(2)

    eventually(lambda: office.sql("SELECT count(*) FROM papers") == [(2,)])
    done = api.get(f"/api/v1{page}").json()
    assert by_boat(done["certificates"], "certificate_no") == {"Y001": "HOME-2026-000001", "Y002": "HOME-2026-000002"}
    assert 'http-equiv="refresh"' not in browser.get(page).text
