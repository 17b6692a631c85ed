"""Pages in the reader's language, and files that a browser saves and never shows."""

import base64
import re
from functools import cache
from typing import Any
from urllib.parse import quote, urlencode

import jinja2
from jinja2.ext import Extension
from markupsafe import Markup
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

from shipsurvey.calculations.core.report import shown
from shipsurvey.domain import handwriting, words
from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.errors import ShipsurveyError, cited
from shipsurvey.services.actors import ROLES, Actor
from shipsurvey.services.people import names
from shipsurvey.text import Lang, Text
from shipsurvey.web import badges, frame, links
from shipsurvey.web.plain_words import without_codes

LANGUAGE_COOKIE = "shipsurvey_lang"
SESSION_COOKIE = "shipsurvey_session"
RULEBOOK_NAMES = {name: book.name for name, book in RULEBOOKS.items()}
_ABOUT_THE_RULES = ("rules", "carry", "waters", "report")
"""Pages that are nothing without their clauses. No link leads an owner to them."""


def language_of(request: Request) -> Lang:
    chosen = request.query_params.get("lang") or request.cookies.get(LANGUAGE_COOKIE)
    return "en" if chosen == "en" else "zh"


def page(request: Request, template: str, /, *, status: int = 200, **context: Any) -> Response:
    lang = language_of(request)

    def here(**changes: object) -> str:
        query = {name: item for name, item in {**request.query_params, **changes}.items() if item not in (None, "")}
        return f"?{urlencode(query)}"

    defaults = {"actor": None, "messages": (), "error": None, "helplines": (), "path": request.url.path, "here": here}
    cites = template in _ABOUT_THE_RULES or not is_owner(context.get("actor"))
    response = HTMLResponse(_templates(lang, cites).get_template(f"{template}.html").render(defaults | context), status)
    if "lang" in request.query_params:
        response.set_cookie(LANGUAGE_COOKIE, lang, max_age=365 * 86_400, samesite="lax", httponly=True)
    return response


def is_owner(actor: Actor | None) -> bool:
    return actor is not None and actor.has("owner")


def download(name: str, content: bytes, media_type: str = "application/octet-stream") -> Response:
    disposition = f"attachment; filename*=UTF-8''{quote(name.replace('/', '_'), safe='')}"
    return Response(content, media_type=media_type, headers={"Content-Disposition": disposition})


class _Unindented(Extension):
    """Indentation is for those who read a template. Sent to a phone, it would make each page a third longer."""

    def preprocess(self, source: str, name: str | None, filename: str | None = None) -> str:
        return re.sub(r"(?m)^ +", "", source)


@cache
def _templates(lang: Lang, cites: bool = True) -> jinja2.Environment:
    def worded(item: object) -> object:
        if isinstance(item, ShipsurveyError):
            return Markup("<br>").join((item.into(lang) if cites else without_codes(item.text.into(lang))).split("\n"))
        if isinstance(item, Text):
            return item.into(lang) if cites else without_codes(item.into(lang))
        if isinstance(item, float):
            return shown(item).en
        return "" if item is None else item

    def picture(svg: Text) -> str:
        # As an image, a drawing can run nothing, whatever names are lettered on it.
        return f"data:image/svg+xml;base64,{base64.b64encode(svg.into(lang).encode()).decode()}"

    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("shipsurvey", "templates/pages"),
        extensions=[_Unindented],
        autoescape=True,
        finalize=worded,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    language, other_language = frame.languages(lang)
    environment.globals.update(
        t=Text,
        cites=cites,
        cited=cited,
        words=words,
        roles=ROLES,
        person=names.worded,
        rulebooks=RULEBOOK_NAMES,
        language=language,
        other_language=other_language,
        navigation=frame.navigation,
        signs=badges.SIGNS,
        tones=badges.TONES,
        vessel_url=links.vessel_url,
        survey_url=links.survey_url,
        file_url=links.file_url,
        shown=shown,
        picture=picture,
        handwriting=lambda strokes: picture(Text.same(handwriting.svg(strokes))),
    )
    return environment
