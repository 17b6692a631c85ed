"""Retake the pictures of docs/campaign.zh.md. It surveys and signs a boat, so give it a fresh demo.

    python docs/images/campaign.py ADDRESS PASSWORD    # both as `shipsurvey demo` prints them

It needs Chromium, pdftoppm and pngquant.
"""

import base64
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import Browser, Page, ViewportSize, sync_playwright

DESK: ViewportSize = {"width": 1000, "height": 860}
PHONE: ViewportSize = {"width": 375, "height": 680}


def signed_in(browser: Browser, login: str, viewport: ViewportSize = DESK) -> Page:
    address, password = sys.argv[1:]
    page = browser.new_page(base_url=address, locale="zh-CN", viewport=viewport)
    page.goto("/login")
    page.fill("[name=login]", login)
    page.fill("[name=password]", password)
    with page.expect_navigation():
        page.keyboard.press("Enter")
    return page


def save(name: str, picture: bytes) -> None:
    smaller = subprocess.run(["pngquant", "--nofs", "64", "-"], input=picture, capture_output=True, check=True).stdout
    Path(__file__).with_name(f"campaign-{name}.png").write_bytes(smaller)


def side_by_side(browser: Browser, pictures: list[bytes]) -> bytes:
    page = browser.new_page()
    images = "".join(f'<img src="data:image/png;base64,{base64.b64encode(each).decode()}">' for each in pictures)
    page.set_content(
        f'<div style="display:flex;gap:12px;padding:12px;width:max-content;background:#ccd">{images}</div>'
    )
    return page.locator("div").screenshot()


def sheet(page: Page, path: str, number: int = 1) -> bytes:
    command = ["pdftoppm", "-png", "-r", "60", "-H", "430", "-f", str(number), "-singlefile", "-"]
    return subprocess.run(command, input=page.request.get(path).body(), capture_output=True, check=True).stdout


def open_and_print(browser: Browser) -> None:
    page = signed_in(browser, "clerk")
    page.goto("/campaigns/new?port=示例港")
    page.get_by_label("示例·乙验船").check()
    save("open", page.screenshot())
    page.goto("/campaigns/1")
    save("board", page.screenshot())
    papers = [sheet(page, f"/campaigns/1/papers/{paper}.pdf") for paper in ("notice", "sign-in")]
    save("papers", side_by_side(browser, papers))


def survey(browser: Browser) -> None:
    page = signed_in(browser, "surveyor", PHONE)
    page.goto("/phone/?campaign=1")
    page.get_by_text("可以离线使用").wait_for()
    screens = [page.screenshot()]
    page.context.set_offline(True)
    page.get_by_text("示例渔0207").click()
    page.locator(".item .pass").first.click()
    page.get_by_text("1 艘未发送").wait_for()
    screens.append(page.screenshot())
    page.get_by_role("button", name="均已查验").click()
    pad = page.locator("canvas")
    page.locator("button.attest").evaluate("button => { button.scrollIntoView(false); scrollBy(0, 20); }")
    pad.hover(position={"x": 60, "y": 60})
    page.mouse.down()
    for x, y in (110, 40), (80, 120), (160, 60), (150, 115), (200, 80), (260, 95):
        pad.hover(position={"x": x, "y": y})
    page.mouse.up()
    save("phone", side_by_side(browser, [*screens, page.screenshot()]))
    page.get_by_role("button", name="已检验").click()
    page.context.set_offline(False)
    page.get_by_text("没有未发送的").wait_for()


def sign(browser: Browser) -> None:
    page = signed_in(browser, "issuer", {"width": 1000, "height": 960})
    page.goto("/campaigns/1/sign")
    save("review", page.screenshot())
    page.get_by_role("button", name="审核通过并签发").click()
    page.get_by_text("签发完毕").wait_for()
    address = page.get_by_role("link", name="打印这些证书").get_attribute("href") or ""
    save("print", side_by_side(browser, [sheet(page, address, number) for number in (1, 3)]))


if __name__ == "__main__":
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--disable-lcd-text"])
        open_and_print(chromium)
        survey(chromium)
        sign(chromium)
