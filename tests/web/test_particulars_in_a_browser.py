"""The form for particulars, with its script."""

import re
from datetime import timedelta

from playwright.sync_api import expect

from shipsurvey import calculations
from shipsurvey.calculations.core.inputs import find
from shipsurvey.services.designs import designs
from shipsurvey.web.links import path_of
from tests.offices import FISHING, example
from tests.web.conftest import sign_in
from tests.web.test_browser import follow, press

FORM = "/vessels/1/surveys/1/particulars"
MOST_TYPED = 20


def control(page, name):
    return page.locator(f"main [name='{name}']")


def place(page, name):
    return page.locator(f"[id='{name}']")


def saved(page):
    expect(page.locator("output")).to_contain_text("✓")


def signed_in(page, site, login):
    sign_in(page.context, site, login)
    return page


def test_a_sister_reaches_her_report_with_at_most_twenty_typed_values(office, site, visit):
    boat, model = example("fishing-passing"), calculations.rulebook(FISHING).model
    with office.acting("issuer") as work:
        designs.add(work, designs.NewDesign(name="示例 18 型", approval="示审 7 号", particulars=boat))
    office.survey(office.add(), "start")
    page = visit(site, "surveyor", phone=True, lang="zh", at=FORM)
    control(page, "design").select_option("1")
    press(page, "照此起草")

    typed = 0
    expect(page.locator("#sheet > details").first).to_have_id("own")
    asked = page.locator("#own [data-state=wanted] > label > :is(input, select)")
    while names := asked.evaluate_all("controls => controls.map(each => each.name)"):
        for name in names:
            value, box = find(model, path_of(name), boat).value, control(page, name)
            if box.evaluate("each => each.tagName") == "SELECT":
                box.select_option(str(value).lower() if isinstance(value, bool) else value)
            else:
                box.fill(str(value).strip("[]"))
                typed += 1
        expect(page.locator("#sheet[data-reviewing]")).to_have_count(0)
    place(page, "lifesaving").locator("summary").click()
    control(page, "lifesaving.lifebuoys").fill("３")
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    press(page, "保存并计算")

    assert 0 < typed + 1 <= MOST_TYPED
    expect(page.locator("main .badge").first).to_have_text("✓合格")
    expect(page.locator("#origin tbody td")).to_have_text([re.compile("救生圈"), "2", "3"])
    assert office.sql("SELECT FROM drafts") == []
    signed_in(page, site, "issuer").goto("/vessels/1/surveys/1")
    expect(page.locator("#origin")).to_contain_text("与标准船型 示例 18 型（批准文件 示审 7 号）有 1 处不同")


def test_rows_errors_and_what_applies_follow_the_typing_without_a_reload(office, site, visit):
    office.survey(office.add(), "start")
    boat = example("fishing-passing")
    office.step(1, "assess", particulars=boat | {"steering": {}, "stability": {}})
    page = visit(site, "surveyor", at=f"{FORM}#stability.conditions")
    page.evaluate("window.unreloaded = true")
    for list_ in ("stability.conditions", "stability.conditions", "stability.conditions.1.fillings"):
        page.locator(f"[name='$add'][value='{list_}']").dispatch_event("click")
    page.locator("#show-idle").check()
    control(page, "stability.conditions.1.fillings.0.filled_percent").fill("１２０")
    page.locator("[name='$remove'][value='stability.conditions.0']").click()
    page.locator("#show-idle").uncheck()
    control(page, "vessel.depth_m").fill("1500")
    expect(place(page, "stability.conditions.0.fillings.0.filled_percent")).to_contain_text("less than or equal to 100")
    expect(place(page, "vessel.depth_m")).to_contain_text("is the unit wrong")
    expect(control(page, "vessel.depth_m")).to_have_attribute("aria-invalid", "true")
    page.locator("[name='$remove'][value='stability.conditions.0']").click()
    control(page, "vessel.depth_m").fill("1.5")

    place(page, "steering").locator("summary").click()
    control(page, "steering.gear").select_option("hand_hydraulic")
    control(page, "steering.hand_force_n").fill("161")
    expect(place(page, "steering.hand_force_n")).to_contain_text("≤ 160 N")
    expect(place(page, "steering.$notes")).to_contain_text("found 161 N, required ≤ 160 N")
    control(page, "vessel.propulsion").select_option("none")
    control(page, "vessel.engine_powers_kw").fill("")
    control(page, "vessel.engine_powers_kw.$none").check()
    expect(place(page, "steering.hand_force_n")).to_contain_text("No check uses this")
    expect(control(page, "steering.hand_force_n")).to_have_value("161")
    expect(control(page, "steering.hard_over_s")).to_be_hidden()
    assert page.evaluate("window.unreloaded")


def test_a_draft_survives_a_closed_tab_a_lost_connection_and_an_ended_session(office, site, visit):
    office.survey(office.add(), "start")
    page = visit(site, "surveyor", at=FORM)
    control(page, "vessel.length_m").fill("18.5")
    saved(page)

    page.context.set_offline(True)
    control(page, "vessel.breadth_m").fill("4.2")
    expect(page.locator("output")).to_contain_text("No connection")
    page.close()
    page.context.set_offline(False)
    page = signed_in(page.context.new_page(), site, "chief")
    page.goto(FORM)
    expect(control(page, "vessel.length_m")).to_have_value("")
    signed_in(page, site, "surveyor").goto(FORM)
    expect(control(page, "vessel.breadth_m")).to_have_value("4.2")

    office.now += timedelta(hours=13)
    control(page, "vessel.depth_m").fill("1.5")
    page.get_by_role("button", name="Save and evaluate").first.click()
    expect(page.locator("output")).to_contain_text("Signed out")
    signed_in(page, site, "chief")
    with page.expect_response(lambda reply: reply.request.method == "GET"):
        page.get_by_role("button", name="Save the draft").click()
    signed_in(page, site, "surveyor")
    page.get_by_role("button", name="Save the draft").click()
    saved(page)
    assert office.sql("SELECT content::jsonb #>> '{values,vessel,depth_m}' FROM drafts") == [("1.5",)]
    assert page.evaluate("localStorage.length") == 0

    other = page.context.new_page()
    other.goto(FORM)
    control(other, "vessel.persons").fill("4")
    saved(other)
    control(page, "vessel.persons").fill("5")
    expect(page.locator("output")).to_contain_text("in another window")
    page.reload()  # What the server would not take is offered again, and is still not saved over the other.
    expect(control(page, "vessel.persons")).to_have_value("5")
    follow(page, "Open the other, and lose these changes")
    expect(control(page, "vessel.persons")).to_have_value("4")
