import base64
from datetime import timedelta

import pytest
from pydantic import SecretStr

from shipsurvey.services import forms
from shipsurvey.services.people import accounts
from tests.offices import PASSWORD, PNG


def sign_in(client, login="clerk", password=PASSWORD, query=""):
    return client.post(f"/login{query}", data={"csrf": client.csrf, "login": login, "password": password})


def test_signing_in_gives_a_new_session_that_the_server_can_end(office, site):
    client = site.signed_in(None)
    before = client.cookies["shipsurvey_session"]
    cookie = sign_in(client, " Clerk ").headers["set-cookie"].lower()
    secret = client.cookies["shipsurvey_session"]
    assert ("httponly" in cookie, "samesite=lax" in cookie, secret == before) == (True, True, False)
    assert secret not in str(office.sql("SELECT * FROM tokens"))
    assert accounts.hashed(SecretStr(PASSWORD)).startswith("$argon2id$")
    office.now += timedelta(hours=12, seconds=-1)
    assert client.get("/fleet").status_code == 200
    office.now += timedelta(seconds=1)
    assert client.get("/fleet").headers["location"] == "/login?next=%2Ffleet"


def test_signing_out_or_disabling_an_account_ends_its_sessions_and_tokens(office, site):
    leaving, disabled, api = site.signed_in("issuer"), site.signed_in("clerk"), site.api("clerk")
    leaving.post("/logout", data={"csrf": leaving.csrf})
    with office.acting("administrator") as work:
        accounts.change(work, "clerk", accounts.AccountChange(active=False))
    assert [leaving.get("/").status_code, disabled.get("/").status_code, api.get("/api/v1/me").status_code] == [
        303,
        303,
        401,
    ]
    assert sign_in(site.signed_in(None)).status_code == 422


@pytest.mark.parametrize(
    ("onward", "goes"),
    [("/due", "/due"), ("//example.invalid", "/"), ("/\\example.invalid", "/"), ("https://example.invalid", "/")],
)
def test_signing_in_never_leads_to_another_site(site, onward, goes):
    assert sign_in(site.signed_in(None), query=f"?next={onward}").headers["location"] == goes


def test_the_eleventh_try_at_a_login_waits_a_quarter_of_an_hour(office, site):
    client = site.signed_in(None)
    assert {sign_in(client, password="wrong").status_code for _ in range(10)} == {422}
    assert (reply := sign_in(client)).status_code == 429
    assert reply.headers["retry-after"] == "900"
    assert sign_in(site.signed_in(None), "issuer").status_code == 303
    office.now += timedelta(minutes=15)
    assert sign_in(client).status_code == 303


def test_public_pages_are_limited_in_rate(site):
    site.app.state.limits.public.per_minute = 3
    client = site.client()
    assert [client.get(f"/v/{'0' * 32}").status_code for _ in range(4)] == [404, 404, 404, 429]
    assert client.get("/healthz").status_code == 200


def test_a_form_from_another_site_is_refused(office, site):
    vessel, client, other = office.from_ledger(), site.signed_in("clerk"), site.signed_in("clerk")
    url = f"/vessels/{vessel}/steps/apply"
    assert [client.post(url, data=data).status_code for data in ({}, {"csrf": other.csrf}, {"csrf": "é"})] == [403] * 3
    assert client.post(f"/api/v1{url}", json={}).status_code == 401  # The API takes no cookie.
    assert site.client().post("/login", data={"login": "clerk", "password": PASSWORD}).status_code == 403
    assert client.post(url, data={"csrf": client.csrf}).status_code == 303


def test_every_reply_confines_the_page(site):
    for url in ("/login", "/nowhere", "/api/v1/me", "/static/mark.svg"):
        headers = site.client().get(url).headers
        assert "default-src 'none'" in headers["content-security-policy"]
        assert ("unsafe" in headers["content-security-policy"], headers["x-content-type-options"]) == (False, "nosniff")


def test_uploads_are_limited_in_type_and_size_and_are_never_shown_as_pages(office, site):
    vessel, api = office.from_ledger(), site.api("owner")

    def attach(name, content):
        file = {"name": name, "content": base64.b64encode(content).decode()}
        return api.post(f"/api/v1/vessels/{vessel}/steps/apply", json={"documents": {"other": [file]}})

    assert "must be one of" in attach("photo.png", b"<html><script>").json()["error"]
    assert "limit of 20 MB" in attach("photo.png", PNG.ljust(forms.MAX_ATTACHMENT_BYTES + 1)).json()["error"]
    assert office.sql("SELECT FROM blobs") == []
    assert attach('../x".html', PNG + b"<script>").status_code == 200
    [(digest,)] = office.sql("SELECT sha256 FROM blobs")
    headers = site.signed_in("clerk").get(f"/vessels/{vessel}/files/{digest}").headers
    assert (headers["content-type"], headers["content-disposition"]) == (
        "image/png",
        "attachment; filename*=UTF-8''x%22.html",
    )


def test_a_stranger_cannot_send_much(site):
    client, much = site.client(), b"x" * (2**20 + 1)
    assert client.post("/login", content=much).status_code == 413
    assert (
        client.post("/api/v1/imports", content=iter([much]), headers={"Authorization": "Bearer guess"}).status_code
        == 413
    )
    assert site.api("clerk").post("/api/v1/imports", content=much).status_code == 422


@pytest.mark.parametrize(
    "url",
    [
        *(
            "/fleet?q=%00",
            "/fleet?page=0",
            "/fleet?status=x",
            "/vessels/1?on=0001-01-01",
            "/vessels/99999999999999999999",
        ),
        *(
            "/admin/users/%00",
            "/calendar?month=x",
            "/rules?rulebook=..",
            "/v/%00",
            "/export?year=1",
            "/inbox?before=1e99",
        ),
        *("/vessels/1/files/%00", "/vessels/1/steps/apply?rulebook=x", "/products/new?kind=x", "/vessels/1/surveys/0"),
    ],
)
def test_a_bad_address_gets_a_plain_refusal(office, site, url):
    office.from_ledger()
    assert site.signed_in("chief").get(url).status_code in (404, 422)
