"""The surveyor's phone in Chromium: offline, across a restart, and over a link that drops."""

import base64
import json
import re
from collections import Counter, defaultdict
from contextlib import closing
from datetime import timedelta
from itertools import count
from pathlib import Path

import numpy as np
import pytest
from playwright.sync_api import expect

from shipsurvey.web.pages import phone as phone_pages
from shipsurvey.web.pages.phone_words import WORDS
from tests.campaigns import campaign_for, landing
from tests.offices import PASSWORD, PNG
from tests.phones import Phone
from tests.web.conftest import PHONE, launching, sign_in
from tests.web.counting import Count
from tests.web.pictures import as_file, modules, photographed, png
from tests.web.poor_link import AFTER, BEFORE, PoorLink

pytestmark = pytest.mark.usefixtures("without_pdfs")
expect.set_options(timeout=30_000)
OPTIONS = {"viewport": PHONE, "timezone_id": "America/Los_Angeles"}  # It is still the 20th there.
CAMERA = """(picture) => {
  navigator.mediaDevices.getUserMedia = async () => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${picture}` });
    await image.decode();
    const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
    setInterval(() => canvas.getContext("2d").drawImage(image, 0, 0), 200);
    return canvas.captureStream();
  };
}"""


@pytest.fixture
def link(site):
    with closing(PoorLink(site)) as running:
        running.url = f"http://127.0.0.1:{running.port}"
        yield running


@pytest.fixture
def context(browser, link):
    with closing(browser.new_context(base_url=link.url, **OPTIONS)) as opened:
        yield opened


def download(context, site, boats, listed=None):
    number = campaign_for(site.office, landing(site.office, boats)[:listed])
    sign_in(context, site, "surveyor")
    page = context.new_page()
    page.goto(f"/phone/?campaign={number}")
    expect(page.get_by_text("可以离线使用", exact=True)).to_be_visible()
    return page


def tap(page, words):
    page.locator("button", has_text=re.compile(words)).first.click()


def open_boat(page, number):
    page.locator("a.row", has_text=number).click()


def sign(page):
    page.locator("canvas.pad").hover(position={"x": 40, "y": 60})
    box = page.locator("canvas.pad").bounding_box()
    page.mouse.down()
    page.mouse.move(box["x"] + 200, box["y"] + 100, steps=2)
    page.mouse.up()


def attest(page):
    sign(page)
    page.locator("button.attest").click()
    page.locator(".finder").wait_for()


def pass_boat(page, number):
    open_boat(page, number)
    tap(page, "均已查验")
    attest(page)


def expect_unsent(page, words):
    expect(page.locator("#unsent")).to_have_text(words)


def reconnect(page, link):
    link.restore()
    page.evaluate("dispatchEvent(new Event('online'))")


def events(office, kind):
    query = "SELECT vessel_id, effective_on::text, author, data::text FROM events WHERE type = :kind ORDER BY 1"
    return [(*row[:3], json.loads(row[3])) for row in office.sql(query, kind=kind)]


def survey_with_a_photo(page, boat):
    """Every fifth fails. The first photo is as large as a camera's, and as hard to compress."""
    open_boat(page, f"Y{boat:03d}")
    item = page.locator(".item").first
    item.locator(".fail" if boat % 5 == 0 else ".more").click()
    item.locator("textarea").fill(f"第 {boat} 艘的记录")
    grain = np.random.default_rng(boat).integers(0, 255, (1500, 2000) if boat == 1 else (30, 40))
    item.locator("[type=file]").set_input_files(as_file(grain))
    item.locator(".thumbnail").wait_for()
    page.locator(".items > button").click()
    attest(page)


def test_twenty_boats_offline_then_a_restart_and_a_link_that_drops(office, site, link, browser, tmp_path):
    def start():
        options = {**launching(), "base_url": link.url, **OPTIONS}
        return closing(browser.browser_type.launch_persistent_context(tmp_path / "phone", **options))

    with start() as context:
        page = download(context, site, 21)
        link.go_down()
        page.reload()
        taps = Count(page, items=".items")
        for boat in range(1, 21):
            survey_with_a_photo(page, boat)
        assert (taps.clicks, taps.loads) == (3 * 20, 0)  # The boat, the owner's signature, the surveyor's word.
        open_boat(page, "Y021")
        page.locator(".item .pass").first.click()
        expect_unsent(page, "21 艘未发送")

    office.on("2026-12-23")
    with start() as context:
        page = context.new_page()
        page.goto("/phone/#/1/boat/21")
        expect_unsent(page, "21 艘未发送")
        expect(page.locator(".item .pass").first).to_have_attribute("aria-pressed", "true")
        assert events(office, "items_answered") == []

        # The phone's clock has kept up with the office's, which the test moved.
        page.add_init_script("{ const now = Date.now; Date.now = () => now() + 2 * 86_400_000; }")
        posts, lost = defaultdict(count), {2: BEFORE, 5: AFTER, 6: AFTER, 17: AFTER}
        link.cuts.clear()
        link.cut = lambda method, path: lost.get(next(posts[path])) if method == "POST" else None
        sign_in(context, site, "surveyor")
        page.reload()
        expect(page.locator("#unsent")).to_have_text("1 艘未发送", timeout=180_000)

    made = {(cut, path.rpartition("/")[2]) for cut, path in link.cuts}
    assert made >= {(cut, what) for cut in (BEFORE, AFTER) for what in ("photos", "records")}
    assert 100_000 < max(link.sizes) < 420_000
    boats, answered = list(range(1, 21)), events(office, "items_answered")
    assert [each[:3] for each in answered] == [(boat, "2026-12-21", "surveyor") for boat in boats]
    items = [line.id for line in office.view(21).evidence.lines]
    for boat, _, _, event in answered:
        first, *rest = (event["answers"].pop(item) for item in items)
        assert (first["result"], first["note"]) == ("fail" if boat % 5 == 0 else "pass", f"第 {boat} 艘的记录")
        assert [photo["media_type"] for photo in first["attachments"]] == ["image/jpeg"]
        assert ({each["result"] for each in rest}, event["answers"]) == ({"pass"}, {})
    for kind in ("vessel_arrived", "survey_started", "owner_acknowledged"):
        assert [each[0] for each in events(office, kind)] == boats
    assert Counter(stage for (stage,) in office.sql("SELECT stage FROM surveys")) == Counter(
        passed=16, failed=4, accepted=1
    )
    assert office.sql("SELECT count(*) FROM field_photos") == [(20,)]


def test_work_outlasts_a_sign_in_and_goes_under_no_other_account(office, site, link, context):
    page = download(context, site, 1)
    office.now += timedelta(hours=13)
    pass_boat(page, "Y001")
    expect(page.get_by_text("登录已过期")).to_be_visible()

    sign_in(context, site, "chief")
    page.reload()
    expect(page.get_by_text("还有 A surveyor 的 1 条记录未发送")).to_be_visible()
    expect(page.locator("a.row")).to_contain_text("待检")
    assert site.signed_in("chief").get("/phone/campaigns/1?account=surveyor").status_code == 401
    assert events(office, "survey_passed") == []

    context.clear_cookies()
    page.reload()
    page.get_by_role("link", name="登录").click()
    page.locator("[name=login]").fill("surveyor")
    page.locator("[name=password]").fill(PASSWORD)
    page.keyboard.press("Enter")
    expect_unsent(page, "没有未发送的")
    expect(page.locator("a.row")).to_contain_text("待审核")
    assert [each[:3] for each in events(office, "survey_passed")] == [(1, "2026-12-21", "surveyor")]


def test_two_tabs_and_a_conflict(office, site, link, context):
    page = download(context, site, 1)
    other = context.new_page()
    other.goto("/phone/#/1/boat/1")
    link.go_down()
    open_boat(page, "Y001")
    expect(page.locator(".conclusion .pass")).to_be_disabled()
    other.locator(".item .fail").first.click()
    tap(page, "均已查验")
    expect(page.get_by_text("有 1 项不合格，不能判为合格")).to_be_visible()
    sign(page)
    other.locator(".item .pass").first.click()
    page.locator("button.attest.pass").click()
    expect(page.get_by_text("请船方签字")).to_be_visible()  # They had signed for a failure.
    attest(page)
    expect(other.get_by_text("合格·未发送")).to_be_visible()

    office.survey(1, "start", since="arrive")
    item = office.view(1).evidence.lines[0].id
    office.step(1, "answer", "chief", items={item: {"result": "fail", "note": "<b>有裂纹</b>"}})
    for tab in (page, other):
        reconnect(tab, link)
    expect_unsent(page, "1 艘冲突")
    expect(other.locator(".side")).to_have_text(["手机上合格", "登记簿中不合格：<b>有裂纹</b>（A chief，2026-12-21）"])
    [(record,)] = office.sql("SELECT id FROM field_records")
    clerk = site.signed_in("clerk")
    for path in ("/campaigns/1", "/campaigns/1/field-records", "/vessels/1/surveys/1"):
        assert f"/field-records/{record}" in clerk.get(path).text
    assert "&lt;b&gt;有裂纹" in clerk.get(f"/field-records/{record}").text

    tap(other, "按手机记录录入")
    expect(other.get_by_text("请写明理由")).to_be_visible()
    other.locator("textarea").fill("已补焊")
    tap(other, "按手机记录录入")
    expect_unsent(page, "没有未发送的")
    assert office.view(1).survey.stage == "passed"
    assert "data:image/svg+xml" in clerk.get("/vessels/1/surveys/1").text


def test_boats_that_turn_up_unlisted(office, site, link, context):
    office.survey(certified := office.from_ledger("Z001"))
    page = download(context, site, 3, listed=1)
    link.go_down()
    taps = Count(page, items=".items")
    page.get_by_role("searchbox").click()
    page.keyboard.insert_text("ｙ ００２")
    page.keyboard.press("Enter")
    tap(page, "以上材料均已查看")
    tap(page, "均已查验")
    attest(page)
    assert taps.clicks == 4

    token = office.view(certified).survey.certified.paper.token
    page.evaluate(CAMERA, base64.b64encode(png(photographed(modules("Y003"), turn=30))).decode())
    page.get_by_role("link", name="扫码").click()
    expect(page.locator("h1")).to_have_text("示例Y003")
    page.reload()
    page.goto("/phone/#/1/scan")
    certificate = photographed(modules(f"https://survey.example/v/{token}"), turn=200, tilt=(15, 10))
    page.locator("[type=file]").set_input_files(as_file(certificate))
    expect(page.locator("h1")).to_have_text("示例Z001")
    expect(page.locator(".conclusion .pass")).to_be_disabled()  # It is not due, so it has no checklist.

    page.goto("/phone/#/1")
    page.get_by_role("searchbox").fill("X777")
    page.get_by_text("手工记录这艘船").click()
    tap(page, "开始记录")
    page.locator(".conclusion textarea").fill("无证")
    tap(page, "先发送已记录的")
    expect_unsent(page, "2 艘未发送")
    reconnect(page, link)
    expect_unsent(page, "1 艘冲突")
    sent = "SELECT content ->> 'registration_no', content ->> 'note', state FROM field_records ORDER BY 1"
    assert office.sql(sent) == [("X777", "无证", "conflict"), ("Y002", "", "entered")]
    assert office.sql("SELECT count(*) FROM campaign_surveys WHERE joined = 'unlisted'") == [(1,)]


def test_a_failed_write_an_update_and_a_clock_that_was_reset(office, site, link, context, monkeypatch):
    page = download(context, site, 1)
    open_boat(page, "Y001")
    page.evaluate("() => { IDBObjectStore.prototype.put = () => { throw new DOMException('', 'QuotaExceededError') } }")
    page.locator(".item .pass").first.click()
    expect(page.locator(".failure")).to_contain_text("没有保存（QuotaExceededError）")
    expect(page.locator(".item .pass").first).to_have_attribute("aria-pressed", "false")
    page.reload()
    tap(page, "均已查验")

    newer = re.sub(r'VERSION = "\w+"', 'VERSION = "newer"', phone_pages.worker_script())
    monkeypatch.setattr(phone_pages, "worker_script", lambda: newer)
    page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    with page.expect_event("load"):
        tap(page, "现在更新")
    expect(page.locator("button.attest")).to_be_visible()
    expect(page.locator("#bar")).to_contain_text("已连接")
    assert page.evaluate("caches.keys()") == ["phone-newer"]

    link.go_down()
    page.evaluate("{ const now = Date.now; Date.now = () => now() - 86_400_000; }")
    attest(page)
    reconnect(page, link)
    expect_unsent(page, "1 艘冲突")
    open_boat(page, "Y001")
    expect(page.locator(".side.phone")).to_contain_text("2026-12-20 或 2026-12-21")


def test_a_reopened_record_keeps_its_day_until_a_result_changes(site, link, context):
    page = download(context, site, 1)
    link.go_down()
    pass_boat(page, "Y001")
    page.evaluate("{ const now = Date.now; Date.now = () => now() + 86_400_000; }")
    open_boat(page, "Y001")
    tap(page, "重新打开")
    expect(page.locator("[type=date]")).to_have_value("2026-12-21")
    page.locator(".item .not_applicable").first.click()
    expect(page.locator("[type=date]")).to_have_value("2026-12-22")


def test_a_program_can_do_the_same(office, site):
    phone, api = Phone(office, campaign_for(office, landing(office, 2)[:1])), site.api("surveyor")
    for path, number in (("offline", "Y001"), ("offline/vessels", "Y002")):
        assert [boat["registration_no"] for boat in api.get(f"/api/v1/campaigns/1/{path}").json()["boats"]] == [number]
    photo = api.post("/api/v1/field-photos", json={"name": "a.png", "content": base64.b64encode(PNG).decode()}).json()
    record = phone.record(1, day="2026-12-22", photos=[photo["sha256"]])
    receipt = api.post("/api/v1/campaigns/1/field-records", json=record).json()
    assert (receipt["state"], receipt["conflicts"][0]["phone"]) == ("conflict", "2026-12-22")
    address = f"/api/v1/field-records/{record['id']}"
    assert api.get(f"{address}/photos/{photo['sha256']}").content == PNG
    settled = api.post(f"{address}/settle", json={"choice": "mine", "day": "2026-12-21", "checked": receipt["checked"]})
    assert settled.json()["now"]["boats"][0]["stage"] == "passed"
    assert api.post("/api/v1/campaigns/1/field-records", json=record).json()["state"] == "overruled"


def test_plain_http_says_that_it_will_not_work_offline_and_works_online(office, site, link, browser):
    options = launching("--host-resolver-rules=MAP office.test 127.0.0.1", "--no-proxy-server")
    url = f"http://office.test:{link.port}"
    campaign_for(office, landing(office, 1))
    with closing(browser.browser_type.launch(**options)) as plain:
        page = plain.new_page(viewport=PHONE)
        page.context.add_cookies(
            [{"name": "shipsurvey_session", "value": site.secret("surveyor", "session"), "url": url}]
        )
        page.goto(f"{url}/phone/?campaign=1")
        expect(page.locator("#notices")).to_contain_text("不是 HTTPS，不能离线使用")
        expect(page.locator("#notices a")).to_have_attribute("href", "/https")
        pass_boat(page, "Y001")
        expect(page.locator("a.row")).to_contain_text("待审核")


def test_the_scripts_and_their_wording_agree():
    folder = Path(phone_pages.__file__).parents[1] / "static/phone"
    source = "".join(path.read_text("utf-8") for path in folder.rglob("*.js"))
    assert set(re.findall(r'say\("(\w+)"', source)) <= WORDS.keys()
    stems = tuple(re.findall(r"say\([^`\n]*`(\w+)\$\{", source))
    assert [name for name in WORDS if not (name.startswith(stems) or re.search(rf'"{name}"|{name}:', source))] == []
    assert [name for name, text in WORDS.items() if text.zh.count("{}") != text.en.count("{}")] == []


def test_a_double_tap_is_one_and_an_unfinished_fault_is_not_forgotten(context, site):
    page = download(context, site, 2)
    open_boat(page, "Y001")
    page.locator(".item .fail").first.click()
    page.locator("a.back").click()
    expect(page.locator("#notices .bad a")).to_have_text("示例Y001")
    open_boat(page, "Y002")
    tap(page, "均已查验")
    sign(page)
    expect(page.locator("button.attest")).to_contain_text("示例Y002")
    page.locator("button.attest").evaluate("button => { button.click(); button.click(); }")
    expect(page.locator("a.row", has_text="Y002")).to_contain_text("待审核")
    expect(page.locator(".failure")).to_have_count(0)


def test_a_conflict_shows_on_the_desk_and_the_vessel_until_it_is_settled(office, site):
    def shown(client, *paths):
        return [f"/field-records/{receipt.id}" in client.get(path).raise_for_status().text for path in paths]

    phone = Phone(office, campaign_for(office, landing(office, 1)))
    office.survey(1, since="arrive")
    receipt = phone.send(phone.failing(1))
    issuer, pages = site.signed_in("issuer"), ("/", "/vessels/1", "/campaigns/1")
    assert shown(issuer, *pages) == [True] * 3
    assert shown(site.signed_in("owner"), "/vessels/1") + shown(site.signed_in("stranger"), "/") == [False] * 2
    phone.settle(receipt, "theirs", by="issuer")
    assert shown(issuer, *pages) == [False] * 3
