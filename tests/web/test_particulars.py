"""The form for particulars as the server sees it, and so as it works without its script."""

import re
from datetime import timedelta
from html.parser import HTMLParser

import pytest

from shipsurvey import calculations
from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.ledgers.particulars import workbook_of
from shipsurvey.services import drafts
from shipsurvey.services.fleet.registering import NewVessel
from shipsurvey.services.safekeeping import housekeeping
from shipsurvey.web.pages import sheet
from shipsurvey.web.posted import Posted
from tests.offices import FISHING, example
from tests.support import EXAMPLES

FORM = "/vessels/1/surveys/1/particulars"
JSON = {"Accept": "application/json"}
BOAT = example("fishing-passing")
VESSEL = BOAT["vessel"]


class Page(HTMLParser):
    """What a browser would send of the main form, and what a reader would see."""

    def __init__(self, reply):
        super().__init__()
        self.status, self.html, self.fields, self.words = reply.status_code, reply.text, {}, ""
        self._in_form, self._select = False, None
        self.feed(reply.text)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        self._in_form = given.get("id") == "sheet" if tag in ("form", "template") else self._in_form
        self._select = given.get("name") if tag == "select" else self._select
        is_sent = tag == "input" and (given["type"] not in ("checkbox", "file") or "checked" in given)
        if self._in_form and (is_sent or "selected" in given):
            self.fields.setdefault(given.get("name", self._select), []).append(given["value"])

    def handle_data(self, data):
        self.words += data

    def state(self, name):
        return re.search(rf'id="{re.escape(name)}"\s+data-state="(\w*)"', self.html)[1]


@pytest.fixture
def surveyor(office, site):
    office.survey(office.add(), "start")
    client = site.signed_in("surveyor")
    client.cookies["shipsurvey_lang"] = "en"
    return client


def opened(client, url=FORM):
    return Page(client.get(url))


def send(client, page, changes=None, url=FORM, **more):
    return client.post(url, data=page.fields | (changes or {}), **more)


def test_all_errors_and_unanswered_questions_show_at_once_and_nothing_is_assessed(office, surveyor):
    blank = opened(surveyor)
    assert ("vessel.rapids" in blank.fields, blank.state("vessel.rapids")) == (False, "wanted")
    page = Page(send(surveyor, blank, {"vessel.depth_m": "1500", "vessel.persons": "many"}))
    states = [page.state(f"vessel.{name}") for name in ("depth_m", "persons", "rapids")]
    assert (page.status, states, office.view(1).evidence.assessment) == (422, ["wrong", "wrong", "wanted"], None)
    assert opened(surveyor).fields["vessel.persons"] == ["many"]


def test_without_the_script_rows_are_added_and_removed_and_a_hull_is_kept_with_the_draft(office, surveyor):
    office.step(1, "assess", particulars=BOAT | {"freeboard": {}})
    hull = {"stability.hull.file.$file": ("型值.csv", (EXAMPLES / "hulls/river-boat.csv").read_bytes())}
    two_rows = {"freeboard.sills.$row": ["1", "1"], "freeboard.sills.1.height_mm": "１２０。５"}
    two_rows |= {f"stability.hull.{name}": "" for name in BOAT["stability"]["hull"]}
    page = Page(send(surveyor, opened(surveyor), two_rows | {"$remove": "freeboard.sills.0"}, files=hull))
    page = Page(send(surveyor, page, {"$add": "freeboard.sills"}))
    assert (page.fields["freeboard.sills.0.height_mm"], page.state("freeboard.sills.1.height_mm")) == (
        ["120.5"],
        "wanted",
    )
    assert page.fields["stability.hull.file"] == ["型值.csv"]
    assert office.sql("SELECT name FROM draft_files") == [("型值.csv",)]


def test_a_newer_assessment_is_replaced_only_on_purpose(office, surveyor):
    office.step(1, "assess", particulars=BOAT)
    page = opened(surveyor)
    office.step(1, "assess", "chief", particulars=BOAT | {"vessel": VESSEL | {"persons": 3}})
    page = Page(send(surveyor, page))
    assert (page.status, "A chief has assessed other particulars" in page.words) == (409, True)
    assert office.view(1).evidence.assessment.facts["persons"] == 3
    assert send(surveyor, page, {"$replace": str(office.view(1).survey.assessment)}).status_code == 303
    assert office.view(1).evidence.assessment.facts["persons"] == 4


def test_a_draft_gives_way_only_when_its_author_says_so_and_has_limits(office, site, surveyor, monkeypatch):
    page = opened(surveyor)

    def save(**changes):
        fields = {f"${name}": item for name, item in changes.items()}
        return send(surveyor, page, fields | {"action": "save", "vessel.name": str(changes)}, headers=JSON)

    assert [save(edit=edit).status_code for edit in ("2", "3", "3", "2")] == [200, 200, 200, 409]
    newer = save(editor="another").json()["newer"]
    stamp = save(editor="another", overwrite=newer).json()["seen"]
    reset = {"csrf": surveyor.csrf, "action": "reset"}
    assert surveyor.post(FORM, data=reset | {"$discard": newer}).status_code == 409
    assert surveyor.post(FORM, data=reset | {"$discard": stamp}).status_code == 303
    assert (office.sql("SELECT FROM drafts"), save().status_code) == ([], 200)

    monkeypatch.setattr(drafts, "MAX_BYTES", 10)
    assert "over the limit" in save(edit="9").json()["error"]
    site.app.state.limits.reviews.per_minute = 0
    assert send(surveyor, page, {"action": "review"}, headers=JSON).status_code == 429
    for days, left in ((180, [()]), (1, [])):
        office.now += timedelta(days=days)
        with office.acting() as work:
            housekeeping.tidy(work)
        assert office.sql("SELECT FROM drafts") == left


def test_the_applications_workbook_is_a_start(office, site):
    sent = {"name": "boat.toml", "content": f'rulebook = "{FISHING}"\n[vessel]\nlength_m = "18.5m"'.encode()}
    office.survey(office.add(), "start", workbook=sent)
    client = site.signed_in("surveyor")
    page = Page(client.post(FORM, data={"csrf": client.csrf, "action": "application"}, follow_redirects=True))
    assert page.fields["vessel.length_m"] == ["18.5"]


def test_a_design_is_uploaded_as_a_workbook_and_one_withdrawn_meanwhile_leaves_the_draft_usable(office, site, surveyor):
    issuer, workbook = site.signed_in("issuer"), {"file": ("boat.xlsx", workbook_of(BOAT, "zh"))}
    issuer.post("/designs", data={"csrf": issuer.csrf, "name": "甲型", "approval": "审 7"}, files=workbook)
    start = {"csrf": surveyor.csrf, "action": "start", "design": "1"}
    page = Page(surveyor.post(FORM, data=start, follow_redirects=True))
    issuer.post("/designs/1", data={"csrf": issuer.csrf, "reason": "Superseded"})
    assert "甲型 was withdrawn" in Page(send(surveyor, page)).words
    assert send(surveyor, page, {"$no_origin": "true"}).status_code == 303
    assessment = office.view(1).evidence.assessment
    assert (assessment.origin, assessment.facts["length_m"]) == (None, 18.5)


def test_the_report_shows_what_was_assumed_and_links_a_contradiction_to_the_form(office, site, surveyor):
    vessel = {name: fact for name, fact in VESSEL.items() if name != "rapids"}
    office.step(
        1, "assess", particulars=BOAT | {"vessel": vessel, "lifesaving": {"lifebuoys": 2, "lifebuoys_with_line": 3}}
    )
    report = surveyor.get("/vessels/1/surveys/1/report").text
    assert f'href="{FORM}#vessel.rapids"' in report
    assert re.search(rf'Contradiction.*href="{FORM}#lifesaving\.lifebuoys', report, re.DOTALL)
    assert opened(surveyor).state("lifesaving.lifebuoys_with_line") == "wrong"
    review = site.signed_in("issuer").get("/vessels/1/surveys/1").text
    assert ("按假定计算的事实" in review, "资料矛盾" in review, f"{FORM}#" in review) == (True, True, False)


def test_a_products_form_keeps_a_draft_too(office, surveyor):
    url = "/products/new?kind=tarpaulin"
    page = Page(send(surveyor, opened(surveyor, url), {"maker.serial_no": "T1", "maker.test_date": "soon"}, url))
    assert (page.state("maker.test_date"), opened(surveyor, url).fields["maker.serial_no"]) == ("wrong", ["T1"])


@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_a_chinese_form_shows_no_code_name_and_answers_no_deciding_question_itself(office, site, rulebook):
    office.survey(office.add(rulebook=rulebook), "start")
    page = opened(site.signed_in("surveyor"))
    assert re.findall(r"\b[a-z]{2,}(?:[_.][a-z]+)+\b", page.words, re.ASCII) == []
    model = calculations.rulebook(rulebook).model
    rows = [each.children[0] for each in sheet.blank_rows(model)]
    controls = list(sheet.everything([*sheet.sections(model, {}, is_sister=False), *rows]))
    assert [each.name for each in controls if each.kind == "json"] == []
    deciding = [each for each in controls if each.is_deciding]
    assert [each.name for each in deciding if each.kind == "check" or each.hint or each.filled] == []


def test_full_width_numbers_are_read_in_any_form():
    assert Posted({"length_m": [" １８．５"]}).values(NewVessel) == {"length_m": 18.5}
