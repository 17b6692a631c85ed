"""No code name in Chinese, and numbers typed full-width in every form. `test_pages.py` crawls the pages themselves."""

import ast
import re
from datetime import date

import pytest

from shipsurvey.domain import whatif
from shipsurvey.errors import InputError, ShipsurveyError
from shipsurvey.reading.fields import kind_of
from shipsurvey.reading.labels import label_in
from shipsurvey.reading.validation import validate
from shipsurvey.services.certificates import products
from shipsurvey.services.fleet import registering, vessel_files, vessel_history
from shipsurvey.services.forms import Form
from shipsurvey.services.people import accounts, offices, owners
from shipsurvey.services.surveys import steps
from shipsurvey.web import api, failures, pages
from tests.offices import COASTAL, PASSWORD, example
from tests.support import ROOT, code_names_in

PACKAGE = ROOT / "src/shipsurvey"
UNSEEN = ("Kind", "Editor", "Content")
"""Forms that a link or the page's script fills in, and no person."""


def forms(base=Form):
    assert pages.routes() and api.ROUTERS  # Importing them has defined every form.
    for form in base.__subclasses__():
        if not form.__module__.startswith("tests") and form.__name__ != "Asked":
            yield form
        yield from forms(form)


FIELDS = [(form, name) for form in dict.fromkeys(forms()) for name in form.model_fields]


def full_width(text):
    return "".join(chr(ord(each) + 0xFEE0) for each in text)


def problems(form, name, typed):
    try:
        validate(form, {name: typed})
    except InputError as error:
        return [problem.text for problem in error.problems if problem.location[:1] == (name,)]
    return []


def test_every_field_of_every_form_has_a_chinese_label():
    unlabelled = {(form.__name__, name) for form, name in FIELDS if not label_in(form, name)}
    assert (len(FIELDS) > 300, {each for each in unlabelled if each[0] not in UNSEEN}) == (True, set())


def test_so_has_everything_that_the_api_takes_in_an_address(site):
    methods = (about for path in site.app.openapi()["paths"].values() for about in path.values())
    names = {each["name"] for about in methods for each in about.get("parameters", ())}
    assert names - failures.PARAMETERS.keys() - api.vessels.Search.model_fields.keys() == set()


def test_no_error_of_any_form_shows_a_code_name():
    for form in dict.fromkeys(forms()):
        for typed in ("错", ["错"], -1):
            for name in form.model_fields:
                assert [text.zh for text in problems(form, name, typed) if code_names_in(text.zh)] == []


def test_every_number_and_date_of_every_form_is_read_full_width():
    tried = 0
    for form, name in FIELDS:
        kind = kind_of(form, name)
        types = (kind.inner or kind).types
        typed = "2026-03-05" if date in types else "2.5" if float in types else "2026" if name == "year" else "12"
        if types & {int, float, date}:
            tried += 1
            assert (form, name, problems(form, name, [full_width(typed)] if kind.inner else full_width(typed))) == (
                form,
                name,
                [],
            )
    assert tried > 70


def test_what_is_typed_full_width_has_its_value():
    typed = {
        "registration_no": "Ｙ１２",
        "name": "示例（１）",
        "rulebook": full_width(COASTAL),
        "imo": "９０７４７２９",
    }
    typed |= {"length_m": "１８。５米", "built_on": "２０２０年３月５日", "boiler": "是", "shaft_bearing": "油润滑"}
    assert validate(registering.NewVessel, typed).model_dump(exclude_unset=True) == {
        **{"registration_no": "Y12", "name": "示例（１）", "rulebook": COASTAL, "imo": "9074729"},
        **{"length_m": 18.5, "built_on": date(2020, 3, 5), "boiler": True, "shaft_bearing": "oil"},
    }
    contact = validate(owners.Contact, {"email": "ａ＠ｅｘａｍｐｌｅ。ｃｎ", "phone": "１３８００００００００"})
    assert (contact.email, contact.phone) == ("a@example.cn", "13800000000")
    assert validate(offices.OfficeDetails, {"name": "甲", "code": "ａ１"}).code == "A1"
    assert validate(accounts.NewAccount, {"name": "甲", "login": "１３８"}).login == "138"


@pytest.mark.parametrize("typed", ["03/04/2026", "２０２６０３０５", "45000", "2026年3月", "２０２６-０２-３０"])
def test_a_doubtful_date_is_still_refused(typed):
    assert problems(offices.CalendarDay, "day", typed)


def chinese_literals(folder):
    for path in (PACKAGE / folder).rglob("*.py"):
        for call in (node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call)):
            name, first = ast.unparse(call.func), call.args[0] if call.args else None
            parts = first.values if isinstance(first, ast.JoinedStr) else [first]
            text = "".join(str(part.value) if isinstance(part, ast.Constant) else "{}" for part in parts)
            if re.search("[\u4e00-\u9fff]", text) and not name.startswith("re."):
                yield path, re.sub(r"\{\w+\}", "{}", text)


def test_a_message_names_a_field_only_where_a_label_will_take_its_place():
    labelled = {name for form in (*steps.STEPS.values(), registering.NewVessel) for name in form.model_fields}
    under_a_step = ("domain", "services/surveys", "services/fleet/registering.py")
    strays = []
    for path, text in (
        each for folder in ("domain", "ledgers", "services", "web") for each in chinese_literals(folder)
    ):
        named = re.match(r"([a-z_]+)(\.[\w{}]+)?：", text)
        if named and str(path.relative_to(PACKAGE)).startswith(under_a_step) and named[1] in {*labelled, "vessel"}:
            text = text[named.end() :]
        strays += [(path.name, text)] if code_names_in(text) else []
    assert strays == []


def refusal(attempt):
    with pytest.raises(ShipsurveyError) as raised:
        attempt()
    assert code_names_in(raised.value.text.zh) == []
    return raised.value.text


def test_a_refusal_gives_the_label_in_chinese_and_the_name_in_english(office):
    vessel = office.add()
    found = refusal(office.add)
    assert (found.zh, found.en) == ("船检登记号：Y1 已登记", "registration_no: Y1 is taken")
    assert refusal(lambda: office.step(vessel, "apply", on="2030-01-01")).zh.startswith("办理日期：不能晚于今天")
    found = refusal(lambda: office.step(vessel, "apply", "owner", documents={"approved_plans": []}))
    assert found.zh.startswith("申报材料 ›") and found.en == "documents.approved_plans: attach a file"
    office.survey(vessel, "start")
    office.step(vessel, "assess", particulars={"vessel": {"length_m": 20, "breadth_m": 4.5, "depth_m": 1.6}})
    waiting = office.view(vessel).evidence.of("unconfirmed")[0]
    found = refusal(lambda: office.step(vessel, "pass"))
    assert waiting.text.zh in found.zh and f"({waiting.target})" in found.en
    office.step(vessel, "confirm", checks=[waiting.target], document="图纸")
    assert refusal(lambda: office.step(vessel, "confirm", checks=[waiting.target], document="图纸")).zh[:3] == "项目："
    assert refusal(lambda: office.step(vessel, "copy", document="图纸", length_m=21)).zh.startswith("船长")
    assert "不是" in refusal(lambda: office.step(vessel, "invalidate", ground="错", note="无")).zh


def test_a_product_test_is_refused_by_label(office):
    record = example("products/chain")
    del record["maker"]["manufacturer"]
    with office.acting("surveyor") as work:
        assert refusal(lambda: products.record(work, products.Test(record=record))).zh.endswith("：必须填写")


def test_a_history_typed_by_hand_is_refused_by_label():
    history = {"rulebook": COASTAL, "on": "2026-01-01", "events": [{"type": "condition_imposed", "on": "2026-01-01"}]}
    assert refusal(lambda: whatif.plan(history)).zh == "记录（第 1 项） › 期限：必须填写"


def test_the_history_words_what_was_amended(office):
    vessel = office.add(rulebook=COASTAL)
    office.step(vessel, "amend", reason="补录", owner="乙船东", category="cargo", boiler=True, shaft_bearing="oil")
    with office.acting() as work:
        *_, enrolled, amended = vessel_history.lines(vessel_files.open_file(work, vessel))
    assert enrolled.detail.zh == "国内航行海船"
    assert re.search("[a-z]", amended.detail.zh) is None
    assert {"所有人：乙船东", "有锅炉：是", "尾管轴承：油润滑"} <= set(amended.detail.zh.split("，"))


def test_the_api_and_the_pages(office, site):
    chinese, browser = site.api("chief"), site.signed_in("chief")
    chinese.params = {}
    assert chinese.post("/api/v1/vessels", json={"name": "甲"}).json()["error"].startswith("船检登记号：必须填写")
    assert chinese.get("/api/v1/due?within=-1").json()["error"].startswith("天数：")
    assert chinese.get("/api/v1/vessels?owner_id=x").json()["error"].startswith("所有人编号：")
    assert chinese.get("/api/v1/vessels/x").json()["error"].startswith("船舶编号：")
    assert chinese.get("/api/v1/due?within=３０").status_code == 200
    assert browser.get("/due?within=３０&page=１").status_code == 200

    wrong = dict.fromkeys(("length_m", "breadth_m", "depth_m", "gross_tonnage", "net_tonnage", "engine_kw"), "错")
    wrong |= {"built_on": "错", "special_survey_age_years": "错", "csrf": browser.csrf, "form": "NewVessel"}
    page = browser.post("/vessels/new", data=wrong).text
    alert = re.search(r'(?s)role="alert">(.*?)</', page)[1]
    assert (alert.count("<br>") + 1, code_names_in(alert)) == (10, [])

    stranger = site.signed_in(None)
    signing_in = {"csrf": stranger.csrf, "login": full_width("clerk"), "password": PASSWORD}
    assert stranger.post("/login", data=signing_in).status_code == 303
