"""Every route, as every role, as another owner, as another office and as no one."""

import re

import pytest

from shipsurvey.services.campaigns.signing import orders
from shipsurvey.services.certificates import products
from shipsurvey.services.designs import designs
from shipsurvey.services.forms import Upload
from shipsurvey.services.looking_up import sharing
from shipsurvey.services.people import recovery
from shipsurvey.services.spreadsheets import uploads
from shipsurvey.services.surveys import steps
from shipsurvey.web import pages
from tests.campaigns import campaign_for
from tests.offices import example
from tests.phones import stray_record

CLERK, SURVEYOR, ISSUER, ADMIN, OWNER = ({name} for name in ("clerk", "surveyor", "issuer", "administrator", "owner"))
HOME = CLERK | SURVEYOR | ISSUER | ADMIN
AWAY = {"stranger"}
"""Has every role, at another office. It may use its own office's lists, and nothing of this one's."""
SIGNED_IN = HOME | AWAY | OWNER | {"rival"}
EVERYONE = SIGNED_IN | {None}

STEPS = {
    "apply supply withdraw": CLERK | OWNER,
    "accept request refuse transfer enrol apply-and-accept": CLERK,
    "amend transcribe entrust release mend unenrol deregister": CLERK | ISSUER,
    "book arrive serviced": CLERK | SURVEYOR,
    "start assess answer confirm copy pass fail clear arrive-and-start": SURVEYOR,
    "undo": CLERK | SURVEYOR | ISSUER,
    "impose invalidate": SURVEYOR | ISSUER,
    "approve issue return waive temporary extend reissue correct tie approve-and-sign": ISSUER,
}
# The first pattern that fits "METHOD /path" says who gets past the guard.
ALLOWED = {
    **{f".*/steps/({names.replace(' ', '|')})": who for names, who in STEPS.items()},
    r"POST .*/checklist|.*/particulars": SURVEYOR,
    r".*/proposal": ISSUER,
    r".*/history": HOME,
    r"GET .*/(histories|merge)|.*/merge/preview": HOME,
    r"POST .*/merge": CLERK | ISSUER,
    r"POST .*/(histories|merge/undo)": ISSUER,
    r"POST .*/different": CLERK,
    r"GET /duplicates": HOME | AWAY,
    r"POST /duplicates": CLERK | AWAY,
    r".*/summary": HOME,
    r"GET /patrol/1": HOME,
    r"GET /patrol": HOME | AWAY,
    r".* /vessels/1/links.*": CLERK | OWNER,
    r"GET /(lookup|https)": EVERYONE,
    r"GET /https/.+": set(),  # Served only under an authority of the office's own.
    r"GET /(s|shared)/guess.*": set(),
    r"GET /vessels/1.*": HOME | OWNER,
    r"(GET|POST) /(login|setup|verify|v/.*|certificates/.*|healthz|readyz|metrics)": EVERYONE,
    r"GET /workbooks.*": EVERYONE,
    r".* /(forgot|join.*)": EVERYONE,
    r".* /handover": CLERK | ADMIN | AWAY,
    r"POST /(owners|invitations.*)": CLERK | ADMIN | AWAY,
    r"POST /owners/1/namesakes": CLERK,
    r"POST /workbooks/read": SIGNED_IN,
    r"GET /calendar/.*ics": set(),
    r"GET /(|fleet|vessels|due)|.* /(inbox.*|account|me|me/tokens|rules.*|carry|waters|check|plan|logout)": SIGNED_IN,
    r".*/tokens/1.*": OWNER,
    r".* /ledger/.+": CLERK,
    r"GET /imports": HOME | AWAY,
    r".* /imports/1/withdraw": CLERK | ISSUER,
    r"POST /(ledger|imports|vessels)|.* /(vessels/new|visitors?)": CLERK | AWAY,
    r"POST /products|.* /products/new": SURVEYOR | AWAY,
    r"POST /products/1.*": ISSUER,
    r"GET /designs": HOME | AWAY,
    r"POST /designs": ISSUER | ADMIN | AWAY,
    r"GET /designs/1": HOME,
    r"POST /designs/1.*": ISSUER | ADMIN,
    r"GET /(products/1.*|owners/1)": HOME,
    r"PATCH /owners/1": CLERK | ADMIN | OWNER,
    r"POST /owners/1.*": CLERK | ADMIN,
    r"GET /(desk|surveys|calendar|bookings|trips|ledger|exports?.*|products|owners|events|office)": HOME | AWAY,
    r"GET /phone/(|manifest.json|worker.js)": EVERYONE,
    r"GET /phone/session|POST /(phone/|field-)photos": SURVEYOR | AWAY,
    r".* /phone/campaigns/1.*|GET /campaigns/1/offline.*|POST /campaigns/1/field-records": SURVEYOR,
    r"POST /phone/records/.*": SURVEYOR,
    r"POST /field-records/.*": SURVEYOR | ISSUER,
    r"GET /(campaigns/1/)?field-records.*": HOME,
    r"GET /campaigns": HOME | AWAY,
    r"GET /campaigns/1(/papers/.*)?": HOME,
    r"POST /campaigns(/preview)?|.* /campaigns/new": CLERK | AWAY,
    r"POST /campaigns/1(/(add|move|accept|remove|close))?": CLERK,
    r".* /campaigns/1/(sign|review|signings)": ISSUER,
    r"GET /campaigns/1/(signings/1.*|certificates)": HOME,
    r"GET /(queue|search)": HOME | AWAY,
    r".* /admin/delivery": set(),  # There are two offices, so it takes the operator's link.
    r"GET /statistics.*": HOME | AWAY,
    r"GET /findings": HOME | AWAY,
    r"POST /findings.*": ISSUER | AWAY,
    r".*/users/.+": ADMIN,
    r".*/undelivered.*": ADMIN | CLERK | AWAY,
    r".* /(admin|users|office.*)": ADMIN | AWAY,
}
# Enough for any form to be well made, so that it is the guard that answers.
FIELDS = {
    **dict.fromkeys(("reasons", "reason", "note", "text", "restrictions", "document", "authority", "reference"), "Why"),
    **dict.fromkeys(("day", "due", "until"), "2026-12-30"),
    **dict.fromkeys(("name", "place", "surveyor", "target", "edition", "login", "code"), "zz"),
    **{"password": "too short", "secret": "guess"},
    **{"duplicate": 1},
    **{"item": 1, "entry": 1, "through": 1, "checks": ["all"], "roles": ["clerk"], "kind": "exemption"},
    **{"port": "甲港", "surveyors": ["surveyor"], "vessels": ["Y1"], "documents": ["all"]},
    **{"ground": "1", "approval": "A1", "by_survey": 1, "finding": 1, "open": False},
    **{"particulars": {}, "record": {}, "registration_no": "Z1", "rulebook": "inland-fishing-2017"},
    **{"id": "an-invented-record", "choice": "theirs"},
    **{"file": {"name": "a.csv", "content": "YSxi"}, "content": "JVBERi0="},
}


def every_route(app):
    """Each with the JSON that it needs, if it is the API's."""
    described = app.openapi()
    for path, methods in described["paths"].items():
        for method, about in methods.items():
            body = about.get("requestBody", {}).get("content", {}).get("application/json", {}).get("schema", {})
            model = described["components"]["schemas"].get(body.get("$ref", "").rpartition("/")[2], {})
            yield method.upper(), path, {name: FIELDS[name] for name in model.get("required", ())}
    for route in pages.routes():
        on_survey = "surveys" in route.path
        names = [n for n, step in steps.FORMS.items() if issubclass(step, steps.SurveyStep) == on_survey]
        for name in set(names) - {"answer", "assess"} if "{name}" in route.path else [""]:
            yield from (
                (method, route.path_format.replace("{name}", name), None) for method in route.methods - {"HEAD"}
            )


@pytest.mark.parametrize("login", sorted(EVERYONE, key=str))
@pytest.mark.usefixtures("without_pdfs")
def test_every_route(office, site, login):
    particulars = {name: example("fishing-passing")[name] for name in ("rulebook", "vessel")}
    paper = office.survey(office.from_ledger(), particulars=particulars).paper
    with office.acting("surveyor") as work:
        products.record(work, products.Test(record=example("products/chain")))
    with office.acting("issuer") as work:
        products.issue(work, 1, products.Signing(confirmed_by="A report"))
        designs.add(work, designs.NewDesign(name="A design", approval="A1", particulars=particulars))
    with office.acting("clerk") as work:
        upload = uploads.hold(work, Upload(name="a.csv", content=b"a,b"))
    campaign_for(office, [])
    with office.acting("issuer") as work:
        orders.place_for_all(work, 1)
    site.secret("owner", "api")  # Token 1.
    with office.acting("owner") as work:
        sharing.make(work, 1, sharing.NewLink())
    values = {"token": paper.token, "login": "chief", "what": "register", "kind": "csv", "secret": "guess"}
    values |= {"paper": "notice"}
    values |= {"rulebook": "inland-fishing-2017", "sha256": paper.files["zh"]}
    with office.acting("clerk") as work:
        link = recovery.reset(work, "rival", recovery.Reset()).url.rpartition("/")[2]
    values["record_id"], photo = stray_record(office, 1)
    browser, api = site.signed_in(login), site.api(login) if login else site.client()
    wrong, before = [], office.sql("SELECT count(*) FROM events WHERE vessel_id = 1")

    for method, pattern, body in sorted(every_route(site.app), key=lambda route: (route[1] == "/logout", route[:2])):
        path = re.sub(r"\{(\w+)\}", lambda found: values.get(found[1], "1"), pattern)
        path = f"/ledger/{upload}" if path.startswith("/ledger/") else path
        path = path.replace("guess", link) if path.startswith("/join/") else path
        path = re.sub(r"/photos/\w+", f"/photos/{photo}", path)
        route = f"{method} {path.removeprefix('/api/v1')}"
        allowed = next(who for fits, who in ALLOWED.items() if re.fullmatch(fits, route))
        if body and "surveyor" in body and "field-records" in path:
            body |= {"surveyor": login or "zz"}
        if body is None:
            reply = browser.request(method, path, data={"csrf": browser.csrf} if method == "POST" else None)
        else:
            reply = api.request(
                method, path, json=body if method != "GET" else None, params={"port": "甲港"} if "trips" in path else {}
            )
        to_sign_in = reply.headers.get("location", "").startswith("/login") and path not in ("/setup", "/logout")
        refused = reply.status_code in (401, 403, 404) or to_sign_in or (login is None and path == "/logout")
        # These are refused for want of their subject, after the guard has let the caller through.
        absent = login in allowed and route.startswith(("POST /visitors", "POST /account/tokens", "POST /findings"))
        absent = absent or route == "POST /join"
        if reply.status_code >= 500 or (refused == (login in allowed) and not absent):
            wrong.append((route, reply.status_code))
    assert wrong == []
    assert login in HOME | OWNER or office.sql("SELECT count(*) FROM events WHERE vessel_id = 1") == before


def test_a_visited_office_sees_only_what_its_survey_needs(office, site):
    office.load(
        "Y1,甲,甲船东,2029-01-31,2026-01-20,a private note", headings="登记号,船名,所有人,有效期至,检验日期,附言"
    )
    old = office.survey(1).paper
    held = office.survey(1, kind="occasional").paper
    away = site.api("stranger")

    def statuses():
        paths = ("", "/history", "/surveys/1", "/surveys/3", f"/files/{old.files['zh']}", f"/files/{held.files['zh']}")
        return [away.get(f"/api/v1/vessels/1{path}").status_code for path in paths]

    assert statuses() == [404] * 6
    away.post("/api/v1/visitors", json={"registration_no": "Y1", "application": {"kind": "occasional"}})
    assert statuses() == [200, 403, 404, 200, 404, 200]
    assert "private" not in away.get("/api/v1/vessels/1").text + site.signed_in("stranger").get("/vessels/1").text
    assert away.get("/api/v1/vessels").json()["items"] == []
    away.post("/api/v1/vessels/1/surveys/3/steps/withdraw", json={})
    assert statuses() == [200, 403, 404, 200, 404, 404]
