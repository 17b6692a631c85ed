"""The surveyor's phone: the files of its app, which hold no one's data, and what the app asks of the office."""

import hashlib
import json
from functools import cache
from pathlib import Path
from typing import Any

from starlette.responses import JSONResponse, Response

from shipsurvey.domain import handwriting
from shipsurvey.errors import InputError, SignInNeeded
from shipsurvey.reading.validation import M, validate
from shipsurvey.results import Result
from shipsurvey.services.campaigns import access
from shipsurvey.services.forms import Form, Upload, field
from shipsurvey.services.offline import downloading, photos, receipts, records
from shipsurvey.services.offline.forms import PHOTOS_OF_A_BOAT, PHOTOS_OF_AN_ITEM, FieldRecord, Resolution
from shipsurvey.text import LANGUAGES
from shipsurvey.web import rendering
from shipsurvey.web.api.caller import as_json, reply
from shipsurvey.web.pages.phone_words import WORDS
from shipsurvey.web.visit import Pages, Visit

pages = Pages()
_STATIC = Path(__file__).parents[1] / "static"
_SHELL = Path(__file__).parents[2] / "templates/pages/phone.html"
_WORKER = _STATIC / "phone/worker.js"
_SETTINGS = {
    "words": {lang: {name: text.into(lang) for name, text in WORDS.items()} for lang in LANGUAGES},
    "photos": {"item": PHOTOS_OF_AN_ITEM, "boat": PHOTOS_OF_A_BOAT},
    "pad": {
        "width": handwriting.WIDTH,
        "height": handwriting.HEIGHT,
        "points": handwriting.MAX_POINTS,
        "span": handwriting.MIN_SPAN,
    },
}


class Paging(Form):
    page: int = field("页码", "Page", 1, ge=1, le=downloading.MOST_PAGES)


# ---- The app


@pages.get("/phone/", "public")
def phone(visit: Visit) -> Response:
    return rendering.page(visit.request, "phone", settings=_SETTINGS)


@pages.get("/phone/manifest.json", "public")
def manifest(visit: Visit) -> Response:
    icons = [
        {"src": f"/static/phone/icon-{size}.png", "sizes": f"{size}x{size}", "type": "image/png", "purpose": purpose}
        for size in (192, 512)
        for purpose in ("any", "maskable")
    ]
    about = {"name": WORDS["app"].into(visit.lang), "display": "standalone", "icons": icons}
    about |= {"id": "/phone/", "start_url": "/phone/", "theme_color": "#17324d", "background_color": "#ffffff"}
    # The whole site is in scope, so that signing in happens inside an installed app, where its cookie is kept.
    return JSONResponse(about | {"scope": "/"}, media_type="application/manifest+json")


@pages.get("/phone/worker.js", "public")
def worker(visit: Visit) -> Response:
    return Response(worker_script(), media_type="text/javascript")


@cache
def worker_script() -> str:
    """It names a digest of the app, so any change to the app makes a new worker, and browsers fetch the whole anew."""
    files = sorted(path for path in (_STATIC / "phone").rglob("*") if path.is_file() and path != _WORKER)
    contents = [json.dumps(_SETTINGS).encode(), *(path.read_bytes() for path in (_SHELL, *files))]
    version = hashlib.sha256(b"\0".join(contents)).hexdigest()[:16]
    addresses = ["/phone/", *(f"/static/{path.relative_to(_STATIC).as_posix()}" for path in files)]
    return (
        f"const VERSION = {json.dumps(version)};\nconst FILES = {json.dumps(addresses)};\n{_WORKER.read_text('utf-8')}"
    )


# ---- What it asks


@pages.get("/phone/session")
def phone_session(visit: Visit) -> Response:
    work = visit.work
    work.actor.require("surveyor")
    campaigns = [
        {"campaign": each.id, "name": each.name, "place": each.place, "first_day": str(each.first_day)}
        for each in access.listed(work)
        if not each.closed_on
    ]
    account = {"login": work.actor.login, "name": work.actor.name, "csrf": visit.csrf, "lang": visit.lang}
    clock = {"now": work.now.isoformat(), "zone": work.register.zone.key}
    return JSONResponse(account | clock | {"campaigns": campaigns})


@pages.get("/phone/campaigns/{number:id}")
def phone_campaign(visit: Visit, number: int) -> Response:
    _require_same_account(visit)
    return _reply(visit, downloading.campaign(visit.work, number))


@pages.get("/phone/campaigns/{number:id}/vessels")
def phone_vessels(visit: Visit, number: int) -> Response:
    _require_same_account(visit)
    return _reply(visit, downloading.other_vessels(visit.work, number, visit.query(Paging).page))


@pages.post("/phone/photos")
def phone_photo(visit: Visit) -> Response:
    _require_same_account(visit)
    assert visit.posted
    return _reply(visit, photos.keep(visit.work, validate(Upload, next(iter(visit.posted.files.get("photo", ())), {}))))


@pages.post("/phone/campaigns/{number:id}/records")
def phone_record(visit: Visit, number: int) -> Response:
    _require_same_account(visit)
    access.get(visit.work, number)
    return _reply(visit, records.receive(visit.work, number, _sent(visit, FieldRecord)))


@pages.post("/phone/records/{record_id}/settle")
def phone_settlement(visit: Visit, record_id: str) -> Response:
    _require_same_account(visit)
    receipts.row_of(visit.work, record_id)
    return _reply(visit, records.settle(visit.work, record_id, _sent(visit, Resolution)))


def _require_same_account(visit: Visit) -> None:
    """Someone else may sign in, in another tab, between two of the app's requests."""
    visit.work.actor.require("surveyor")
    login = visit.work.actor.login
    if visit.request.query_params.get("account", login) != login:
        raise SignInNeeded("现在登录的是另一个账户", "another account is signed in now")


def _sent(visit: Visit, model: type[M]) -> M:
    try:
        content: Any = json.loads(visit.field("content"))
    except (ValueError, RecursionError):
        raise InputError("发送的内容无法读取", "what was sent is not JSON") from None
    return validate(model, content)


def _reply(visit: Visit, result: Result) -> Response:
    return reply(as_json(result, visit.lang))
