import re
import threading

import httpx
import pytest
import uvicorn

from shipsurvey.persistence import settings
from shipsurvey.services.people import tokens
from shipsurvey.web import server
from shipsurvey.web.app import create_app
from tests.servers import eventually
from tests.support import program

PHONE, DESKTOP = {"width": 375, "height": 740}, {"width": 1280, "height": 800}

# Each new context would start Chromium's own address bar and a spare process, and each page a new frame.
NEEDLESS = (
    *("WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup", "PreloadTopChromeWebUI", "InitialWebUI"),
    *("WebUIReloadButton", "SpareRendererForSitePerProcess", "RenderDocument", "AutofillServerCommunication"),
    # This list takes the place of Playwright's, so it repeats what keeps a page steady and the browser at home.
    *("AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose", "PaintHolding", "HttpsUpgrades"),
    *("HttpsFirstBalancedModeAutoEnable", "OptimizationHints", "NetworkTimeServiceQuerying", "PreconnectToSearch"),
    *("AimEnabled", "LensOverlay", "MediaRouter", "AvoidCorsURLLoaderRestartOnRedirect"),
)
CHROMIUM_OPTIONS = [
    *("--disable-gpu", "--disable-smooth-scrolling", "--force-prefers-reduced-motion", "--animation-duration-scale=0"),
    f"--disable-features={','.join(NEEDLESS)}",
]
_apps = []


def launching(*more):
    """What to launch Chromium with. Its headless shell is the same engine without the browser's own windows."""
    chromium = program("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
    return {"executable_path": chromium, "args": [*CHROMIUM_OPTIONS, *more]}


def sign_in(context, site, login):
    context.add_cookies([{"name": "shipsurvey_session", "value": site.secret(login, "session"), "url": site.url}])


def app_for(register):
    """FastAPI works out its routes and their description on first use. They are the same for every register."""
    app = create_app(register)
    if not _apps:
        _apps.append(app)
    app.router.routes, app.openapi = list(_apps[0].router.routes), _apps[0].openapi
    return app


class Site:
    """The real server on a loopback port, over an office's register."""

    def __init__(self, office):
        listener = server.listen("127.0.0.1", 0)
        self.office, self.url, self.app = office, server.address(listener), app_for(office.register)
        self.app.state.limits.public.per_minute = 10_000
        with office.acting() as work:
            settings.put(work.connection, "public_url", self.url)
        self._server = uvicorn.Server(uvicorn.Config(self.app, log_config=None, timeout_graceful_shutdown=1))
        self._thread = threading.Thread(target=self._server.run, args=([listener],))
        self._thread.start()
        eventually(lambda: self._server.started)

    def close(self):
        self._server.should_exit = True
        self._thread.join()

    def secret(self, login, kind):
        with self.office.acting(login) as work:
            return tokens.issue(work, kind)

    def client(self, **more):
        return httpx.Client(base_url=self.url, trust_env=False, verify=False, timeout=60, **more)

    def api(self, login):
        return self.client(headers={"Authorization": f"Bearer {self.secret(login, 'api')}"}, params={"lang": "en"})

    def signed_in(self, login):
        """`client.csrf` is what its forms carry."""
        client = self.client(cookies={"shipsurvey_session": self.secret(login, "session")} if login else {})
        client.csrf = re.search(r'name="csrf" value="(\w+)"', client.get("/account" if login else "/login").text)[1]
        return client


@pytest.fixture
def serve():
    running = []
    yield lambda office: running.append(Site(office)) or running[-1]
    for site in running:
        site.close()


@pytest.fixture
def site(office, serve):
    return serve(office)


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    options = launching()
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(**options)


@pytest.fixture
def visit(browser):
    """Opens a page as someone. Afterwards, no page may have broken its policy or fetched from elsewhere."""
    contexts, faults = [], []

    def open_as(site, login=None, *, phone=False, lang="en", at=None):
        contexts.append(browser.new_context(base_url=site.url, viewport=PHONE if phone else DESKTOP))
        page = contexts[-1].new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
        page.on("request", lambda request: request.url.startswith((site.url, "data:")) or faults.append(request.url))
        page.context.add_cookies([{"name": "shipsurvey_lang", "value": lang, "url": site.url}])
        if login:
            sign_in(page.context, site, login)
        page.goto(at or ("/" if login else "/login"))
        return page

    yield open_as
    for context in contexts:
        context.close()
    assert faults == []
