import base64
from concurrent.futures import ThreadPoolExecutor

from shipsurvey.results import Listed
from shipsurvey.scheduler import sweep
from shipsurvey.services.certificates.results import Certificate, Verdict
from shipsurvey.services.fleet.results import Due, Event, FleetRow
from shipsurvey.services.reminders import notices
from shipsurvey.services.surveys.results import Outcome, SurveyInFull, SurveyInHand, Vessel
from tests.offices import FISHING, HEADINGS, ORDER
from tests.servers import eventually

V1 = "/api/v1"


def got(shape, reply):
    assert reply.status_code == 200, reply.text
    assert reply.json().keys() == shape.model_fields.keys()
    return shape.model_validate(reply.json())


def test_the_description_has_a_model_for_every_answer_in_json(site):
    described = site.client().get("/openapi.json").json()
    answers = {
        f"{method} {path}": about["responses"]["200"].get("content", {}).get("application/json")
        for path, methods in described["paths"].items()
        for method, about in methods.items()
        if path.startswith(V1)
    }
    assert [route for route, answer in answers.items() if answer and "$ref" not in answer["schema"]] == []
    standing = described["components"]["schemas"]["Standing"]
    assert {"status", "in_force", "valid_until", "next_survey", "matters", "needs"} <= set(standing["required"])


def test_a_ledger_and_a_whole_survey_through_the_api(office, site):
    chief, issuer, anyone = site.api("chief"), site.api("issuer"), site.client()
    ledger = base64.b64encode(f"{HEADINGS}\nY1,甲,甲港,甲船东,18,2029-01-31,2026-01-20".encode()).decode()
    assert (
        chief.post(f"{V1}/imports", json={"file": {"name": "a.csv", "content": ledger}, "rulebook": FISHING}).json()[
            "added"
        ]
        == 1
    )
    [row] = got(Listed[FleetRow], chief.get(f"{V1}/vessels", params={"q": "甲", "lang": "en"})).items
    vessel, bodies = f"{V1}/vessels/{row.vessel_id}", {"apply": {"documents": {"all": []}}, "answer": {"rest": "pass"}}
    for name in ORDER:
        if name == "issue":
            assert got(SurveyInFull, issuer.get(f"{vessel}/surveys/1")).steps[0] == "issue"
            assert got(Listed[Due], chief.get(f"{V1}/due")).items[0].kind == "issue"
            assert got(Listed[SurveyInHand], chief.get(f"{V1}/surveys")).items[0].stage == "approved"
            assert issuer.post(f"{vessel}/surveys/1/proposal", json={}).json()["basis"][0]["clause"] == "2-2.2.3.2.1"
        client, under = issuer if name in ("approve", "issue") else chief, "" if name == "apply" else "/surveys/1"
        outcome = got(Outcome, client.post(f"{vessel}{under}/steps/{name}", json=bodies.get(name, {})))

    assert got(Vessel, site.api("owner").get(vessel)).certificates[0].state == "current"
    assert got(Vessel, chief.get(vessel, params={"on": "2029-02-01"})).status == "expired"
    pdf = base64.b64encode(chief.get(f"{vessel}/files/{outcome.files['en']}").content).decode()
    assert got(Verdict, anyone.post(f"{V1}/verify", json={"name": "a.pdf", "content": pdf})).unaltered
    assert got(Certificate, anyone.get(f"{V1}/certificates/{outcome.certificate.token}")).in_force
    refused = issuer.post(f"{vessel}/surveys/1/steps/issue", json={})
    assert (refused.status_code, refused.json()["clause"]) == (409, "2-2.1.1")

    seen, cursor = [], "0.0.0"

    def caught_up():
        nonlocal cursor
        page = got(Listed[Event], chief.get(f"{V1}/events", params={"after": cursor, "limit": 4}))
        cursor = page.next
        seen.extend(event.sequence for event in page.items)
        return len(seen) >= 11

    eventually(caught_up)
    assert seen == list(range(1, 12))


def test_a_write_with_an_idempotency_key_happens_once_even_when_it_races_itself(office, site):
    url, api = f"{V1}/vessels/{office.from_ledger()}/steps/impose", site.api("surveyor")

    def send(key, text="Mend it"):
        return api.post(url, json={"text": text, "due": "2027-01-01"}, headers={"Idempotency-Key": key})

    with ThreadPoolExecutor(4) as pool:
        assert len({(reply.status_code, reply.text) for reply in pool.map(send, ["one"] * 4)}) == 1
    assert (send("one", "Another thing").status_code, send("two").status_code) == (422, 200)
    assert office.sql("SELECT count(*) FROM events WHERE type = 'condition_imposed'") == [(2,)]


def test_a_token_is_shown_once_and_can_be_revoked(office, site):
    api, once = site.api("owner"), {"json": {"name": "Phone", "kind": "calendar"}, "headers": {"Idempotency-Key": "k"}}
    office.from_ledger()
    token, again = (api.post(f"{V1}/me/tokens", **once).json()["token"] for _ in "12")
    assert (again, token in str(office.sql("SELECT * FROM requests"))) == (None, False)
    assert "DTSTART;VALUE=DATE:20270430" in site.client().get(f"/calendar/{token}.ics").text
    assert site.client(headers={"Authorization": f"Bearer {token}"}).get(f"{V1}/me").status_code == 401
    for each in reversed(api.get(f"{V1}/me").json()["tokens"]):
        api.delete(f"{V1}/me/tokens/{each['id']}")
    assert [site.client().get(f"/calendar/{token}.ics").status_code, api.get(f"{V1}/me").status_code] == [404, 401]


def test_lists_come_in_pages(office, site):
    office.load(*(f"Y{n},甲,甲港,船东{n},18,2029-01-31,2026-01-20" for n in range(70)))
    sweep(office.register)
    api = site.api("clerk")
    for path, key, extra in (("vessels", "page", {}), ("due", "page", {"within": 200}), ("inbox", "before", {})):
        first = api.get(f"{V1}/{path}", params=extra).json()
        second = api.get(f"{V1}/{path}", params=extra | {key: first["next"]}).json()
        assert (len({item["vessel_id"] for item in first["items"] + second["items"]}), second["next"]) == (70, None)


def test_errors_name_the_field_and_never_repeat_a_password(office, site):
    api = site.api("chief")
    assert (
        "length_m"
        in api.post(
            f"{V1}/vessels", json={"registration_no": "Y", "name": "甲", "rulebook": FISHING, "length_m": -1}
        ).json()["error"]
    )
    assert (
        "hunter2"
        not in api.post(
            f"{V1}/users", json={"login": "aa", "name": "甲", "roles": ["clerk"], "password": "hunter2" * 40}
        ).text
    )
    for body in (b"{", b"[" * 100_000, b'{"name": "\\ud800"}', b"\xff"):
        assert api.post(f"{V1}/vessels", content=body, headers={"Content-Type": "application/json"}).status_code in (
            400,
            422,
        )


def test_health_readiness_metrics_and_the_description(office, site):
    office.from_ledger()
    client = site.client()
    assert "shipsurvey_sweep_lag_seconds +Inf" in client.get("/metrics").text
    notices.sweep(office.register)
    office.on("2026-12-22")
    assert {"shipsurvey_sweep_lag_seconds 86400.000", "shipsurvey_outbox_age_seconds 86400.000"} <= set(
        client.get("/metrics").text.splitlines()
    )
    assert f"{V1}/vessels/{{vessel_id}}/surveys/{{number}}/steps/issue" in client.get("/openapi.json").json()["paths"]
    assert client.get("/readyz").status_code == 200
    office.sql("UPDATE alembic_version SET version_num = '9999'")
    assert [client.get("/healthz").status_code, client.get("/readyz").status_code] == [200, 503]
