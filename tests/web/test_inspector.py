"""An inspector, at every door: each route of the application and each command that takes --as."""

import json
import re

import pytest
from typer.main import get_command
from typer.testing import CliRunner

from shipsurvey.cli import app, session
from shipsurvey.persistence import tables
from shipsurvey.services.looking_up import sharing
from tests.campaigns import campaign_for
from tests.patrols import PHONE, add_inspector, open_lookup, with_notes
from tests.phones import stray_record
from tests.web.test_permissions import every_route

pytestmark = pytest.mark.usefixtures("without_pdfs")

OPEN_TO_AN_INSPECTOR = (
    r"GET /(|fleet|search|patrol|patrol/1|vessels|vessels/1|vessels/1/summary|vessels/1/files/\w+)"
    r"|(GET|POST) /(account|me|me/tokens|logout)"
    r"|(GET|POST) /(rules.*|carry|waters|check|plan|workbooks/read)"  # These read nothing of the register.
)
"""Besides whatever is open to a stranger. A new route is closed to an inspector unless it is added here."""
NEVER_TOLD = ("私密", PHONE, "A surveyor", "A clerk")


def everything_stored(office):
    """But for the inspector's own sessions and tokens, and the counts of tries."""
    names = sorted(set(tables.metadata.tables) - {"tokens", "throttles"})
    return {name: sorted(office.sql(f"SELECT t::text FROM {name} AS t")) for name in names}


@pytest.fixture
def paper(office):
    add_inspector(office)
    paper = with_notes(office)
    campaign_for(office, [office.from_ledger("Y2")])
    with office.acting("clerk") as work:
        sharing.make(work, 1, sharing.NewLink())
    return paper


def test_every_route(office, site, paper):
    values = {"token": paper.token, "login": "chief", "what": "register", "kind": "csv", "secret": "guess"}
    values |= {"rulebook": "inland-fishing-2017", "sha256": paper.files["zh"]}
    values |= {"paper": "notice", "record_id": stray_record(office, 1)[0]}
    site.secret("owner", "api")  # Token 1.
    inspector, stranger = (site.signed_in("inspector"), site.api("inspector")), (site.signed_in(None), site.client())

    def ask(clients, method, path, body):
        browser, api = clients
        if body is None:
            reply = browser.request(method, path, data={"csrf": browser.csrf} if method == "POST" else None)
        else:
            reply = api.request(method, path, json=body if method != "GET" else None, params=query(path))
        to_sign_in = reply.headers.get("location", "").startswith("/login") and path not in ("/setup", "/logout")
        return reply, reply.status_code not in (401, 403, 404) and not to_sign_in

    def query(path):
        return {"port": "甲港"} if "trips" in path else {}

    wrong, before = [], everything_stored(office)
    for method, pattern, body in sorted(every_route(site.app), key=lambda route: (route[1] == "/logout", route[:2])):
        path = re.sub(r"\{(\w+)\}", lambda found: values.get(found[1], "1"), pattern)
        route = f"{method} {path.removeprefix('/api/v1')}"
        reply, let_in = ask(inspector, method, path, body)
        meant = bool(re.fullmatch(OPEN_TO_AN_INSPECTOR, route)) or (let_in and ask(stranger, method, path, body)[1])
        if reply.status_code >= 500 or let_in != meant or any(word in reply.text for word in NEVER_TOLD):
            wrong.append((route, reply.status_code))
    assert wrong == []
    assert everything_stored(office) == before


def test_an_inspector_finds_vessels_of_the_office_and_never_by_their_owners(office, site, paper):
    away = office.add("Z1", by="stranger")
    api, browser = site.api("inspector"), site.signed_in("inspector")

    def found(**wanted):
        return [
            (row["registration_no"], row["owner"]) for row in api.get("/api/v1/vessels", params=wanted).json()["items"]
        ]

    assert found(q="示例") == found(owner_id=2) == [("Y1", None), ("Y2", None)]
    assert found(q="甲船东") == found(q=PHONE) == found(q="Z1") == []
    by_phone = api.get("/api/v1/search", params={"q": PHONE}).json()
    assert (by_phone["owners"], by_phone["vessels"]) == ([], [])
    assert [api.get(f"/api/v1/vessels/{away}{rest}").status_code for rest in ("", "/summary")] == [404, 404]
    vessel = api.get("/api/v1/vessels/1").json()
    assert (vessel["in_force"], vessel["owner"], vessel["surveys"]) == (False, "甲船东", [])
    whole, part = (browser.get("/patrol", params={"q": words}).text for words in ("y2", "例Y2"))
    assert [("据台账记载" in page, "同一艘船" in page) for page in (whole, part)] == [(True, False), (True, True)]
    assert "甲船东" not in browser.get("/patrol?q=示例").text
    assert api.post("/api/v1/me/tokens", json={"name": "A", "kind": "calendar"}).status_code == 403


def test_the_role_is_given_on_the_administration_page_and_adds_to_others(office, site, paper):
    admin = site.signed_in("administrator")
    added = {"csrf": admin.csrf, "form": "NewStaff", "login": "both", "name": "甲", "password": "an invented password"}
    assert admin.post("/admin", data=added | {"roles": ["inspector", "clerk"]}).status_code == 303
    both = site.signed_in("both")
    assert [both.get(path).status_code for path in ("/patrol/1", "/inbox", "/owners/1", "/admin")] == [200] * 3 + [403]
    assert ("私密" in both.get("/vessels/1").text, 'href="/patrol"' in both.get("/").text) == (True, True)


def commands(group, path=()):
    for name, command in group.commands.items():
        if hasattr(command, "commands"):
            yield from commands(command, (*path, name))
        elif any("--as" in parameter.opts for parameter in command.params):
            yield (*path, name), command


def test_every_command(office, paper, monkeypatch, tmp_path):
    monkeypatch.setattr(session, "register", lambda: office.register)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.csv").write_text("登记号,船名\nY9,甲")
    given = {"vessel": "Y1", "query": "Y1", "kind": "status", "what": "register", "roles": "clerk", "account": "chief"}
    given |= dict.fromkeys(("day", "due", "until"), "2026-12-30") | dict.fromkeys(("path", "file"), "a.csv")
    whole, before, answered = get_command(app.build()), everything_stored(office), set()

    def run(*arguments):
        return CliRunner().invoke(app.build(arguments[0]), [*arguments, "--as", "inspector"], catch_exceptions=False)

    for path, command in commands(whole):
        arguments = []
        for parameter in filter(lambda each: each.required, command.params):
            flag = [parameter.opts[0]] if parameter.param_type_name == "option" else []
            arguments += flag if getattr(parameter, "is_flag", False) else [*flag, given.get(parameter.name, "1")]
        result = run(*path, *arguments)
        assert (path, [word for word in NEVER_TOLD if word in result.output]) == (path, [])
        if result.stdout.strip():
            answered.add(" ".join(path))
    assert answered == {"status", "search", "look-up"}
    assert everything_stored(office) == before
    status = run("status", "示例Y1", "--json")
    assert (status.exit_code, json.loads(status.stdout)["status"], PHONE in status.stdout) == (1, "lapsed", False)


def test_the_public_look_up_and_a_link_by_page_and_route(office, site, paper):
    anyone, admin, owner = site.client(), site.signed_in("administrator"), site.signed_in("owner")
    closed, unknown = (anyone.get("/lookup", params={"q": words}) for words in ("Y2", "Y8"))
    assert (closed.status_code, closed.text.replace("Y2", "Y8")) == (404, unknown.text)
    admin.post("/admin", data={"csrf": admin.csrf, "action": "open_lookup"})
    assert 'href="/lookup"' in anyone.get("/login").text
    assert "不得营运" in anyone.get("/lookup?q=Y1").text
    assert anyone.get("/api/v1/lookup?q=示例Y2&lang=en").json()["answer"] == "by_ledger"
    assert [anyone.get("/api/v1/lookup?q=Y1").status_code for _ in range(7)] == [200] * 6 + [429]
    open_lookup(office, is_open=False)

    made = owner.post("/vessels/1/links", data={"csrf": owner.csrf, "form": "NewLink", "days": "3"})
    url = re.search(r"<code>(.*)</code>", made.text)[1]
    assert ("2026-12-24 10:00" in anyone.get(url).text, anyone.get(f"{url}/{paper.files['en']}").status_code) == (
        True,
        200,
    )
    owner.post("/vessels/1/links", data={"csrf": owner.csrf, "action": "revoke", "link": "2"})
    assert [anyone.get(each).status_code for each in (url, f"{url}/{paper.files['en']}")] == [404, 404]

    api = site.api("clerk")
    first, again = (api.post("/api/v1/vessels/1/links", json={}, headers={"Idempotency-Key": "k"}) for _ in range(2))
    secret = first.json()["url"].rpartition("/")[2]
    assert again.json() == first.json() | {"url": None}
    assert secret not in str(everything_stored(office))
    assert anyone.get(f"/api/v1/shared/{secret}").json()["answer"] == "no"
