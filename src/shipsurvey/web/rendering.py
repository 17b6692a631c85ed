"""Pages in the reader's language, and files that a browser saves and never shows."""

import base64
from functools import cache
from typing import Any
from urllib.parse import quote, urlencode

import jinja2
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

from shipsurvey.calculations.core.report import shown
from shipsurvey.domain import words
from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.errors import ShipsurveyError
from shipsurvey.services.actors import ROLES
from shipsurvey.text import Lang, Text

LANGUAGE_COOKIE = "shipsurvey_lang"


def language_of(request: Request) -> Lang:
    chosen = request.query_params.get("lang") or request.cookies.get(LANGUAGE_COOKIE)
    return "en" if chosen == "en" else "zh"


def page(request: Request, template: str, /, *, status: int = 200, **context: Any) -> Response:
    lang = language_of(request)

    def here(**changes: object) -> str:
        query = {name: item for name, item in {**request.query_params, **changes}.items() if item not in (None, "")}
        return f"?{urlencode(query)}"

    frame = {"actor": None, "messages": (), "error": None, "path": request.url.path, "here": here}
    response = HTMLResponse(_templates(lang).get_template(f"{template}.html").render(frame | context), status)
    if "lang" in request.query_params:
        response.set_cookie(LANGUAGE_COOKIE, lang, max_age=365 * 86_400, samesite="lax", httponly=True)
    return response


def download(name: str, content: bytes, media_type: str = "application/octet-stream") -> Response:
    disposition = f"attachment; filename*=UTF-8''{quote(name.replace('/', '_'), safe='')}"
    return Response(content, media_type=media_type, headers={"Content-Disposition": disposition})


@cache
def _templates(lang: Lang) -> jinja2.Environment:
    def worded(item: object) -> object:
        if isinstance(item, Text | ShipsurveyError):
            return item.into(lang)
        return "" if item is None else shown(item).en if isinstance(item, float) else item

    def picture(svg: Text) -> str:
        # As an image, a drawing can run nothing, whatever names are lettered on it.
        return f"data:image/svg+xml;base64,{base64.b64encode(svg.into(lang).encode()).decode()}"

    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("shipsurvey", "templates/pages"),
        autoescape=True,
        finalize=worded,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(t=Text, lang=lang, words=words, roles=ROLES, shown=shown, picture=picture)
    environment.globals.update(rulebooks={name: book.name for name, book in RULEBOOKS.items()})
    return environment
