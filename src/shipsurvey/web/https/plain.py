"""What plain HTTP may still do once the server speaks HTTPS: only what needs no account."""

import re
from urllib.parse import quote

from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

from shipsurvey.errors import Forbidden
from shipsurvey.web.https import names
from shipsurvey.web.https.certificates import Shown

_STILL_SERVED = re.compile(
    r"/(https|verify|lookup|healthz|readyz|metrics)|/(https|static|v|s)/.*|/calendar/[^/]+\.ics"
    r"|/api/v1/(verify|lookup|(certificates|shared)/.*)"
)
"""A stranger's phone does not trust the office's authority, and must still be able to check a certificate."""


def shown_by(request: Request) -> Shown | None:
    """None unless this process speaks HTTPS itself."""
    https = request.app.state.https
    return https.shown if https else None


def turned_away(request: Request) -> Response | None:
    shown = shown_by(request)
    if not shown or request.scope["scheme"] == "https" or _STILL_SERVED.fullmatch(request.scope["path"]):
        return None
    if request.method not in ("GET", "HEAD") or request.scope["path"].startswith("/api/"):
        raise Forbidden("请改用 https:// 开头的地址", "use the address that begins with https://")
    wanted = f"{quote(request.scope['path'])}?{request.url.query}".rstrip("?")
    # A phone that lacks the authority would meet only its browser's warning, so it is shown the steps first.
    onward = f"/https?next={quote(wanted, safe='')}" if shown.authority else f"https://{place(request, shown)}{wanted}"
    return RedirectResponse(onward, 307)


def place(request: Request, shown: Shown, *, for_a_phone: bool = False) -> str:
    """The host and port under which the certificate holds: as the request has them, where that will do."""
    known = (for_a_phone and names.beyond_loopback(shown.names)) or shown.names
    asked = request.url.hostname or ""
    fitting = [name for name in known if str(name) == asked]
    if f"*.{asked.partition('.')[2]}" in known or not known:
        fitting = [asked]
    port = request.url.port or (443 if request.scope["scheme"] == "https" else 80)
    return f"{names.in_a_url((fitting or known)[0])}:{port}"
