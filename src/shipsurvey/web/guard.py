"""Around every request: the limit on its size, the headers that confine a page, and its line in the log."""

import logging
import time

from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from shipsurvey.errors import InputError, ShipsurveyError, TooLarge
from shipsurvey.services.actors import NOBODY
from shipsurvey.services.certificates import verification
from shipsurvey.services.people import tokens
from shipsurvey.web import failures
from shipsurvey.web.https import plain
from shipsurvey.web.rendering import SESSION_COOKIE

MB = 2**20
FROM_ANYONE, SIGNED_IN = 1 * MB, 100 * MB
_POLICY = (
    "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self' data: blob:; connect-src 'self'; "
    "manifest-src 'self'; worker-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_HEADERS = [
    (b"content-security-policy", _POLICY.encode()),
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"same-origin"),
    (b"cross-origin-opener-policy", b"same-origin"),
    (b"x-robots-tag", b"noindex"),
]
log = logging.getLogger(__name__)


class Guard:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        began, status = time.perf_counter(), 500

        async def with_headers(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                kept = b"no-cache" if scope["path"].startswith("/static/") else b"no-store"
                message["headers"] = [*message["headers"], *_HEADERS, (b"cache-control", kept)]
                if scope["scheme"] == "https":
                    message["headers"] = _secured(message["headers"], by_a_proxy=not scope["app"].state.https)
            await send(message)

        try:
            try:
                if "\0" in scope["path"] or b"%00" in scope["query_string"]:
                    raise InputError("地址含有无效字符", "the address has a character that is not allowed")
                elsewhere = plain.turned_away(Request(scope))
                limited = receive if scope["method"] in ("GET", "HEAD") else await _read_body(Request(scope, receive))
            except ClientDisconnect:
                status = 400
            except ShipsurveyError as error:
                await failures.respond(Request(scope), error)(scope, receive, with_headers)
            else:
                await (elsewhere or self.app)(scope, limited, with_headers)
        finally:
            scope["app"].state.served[status] += 1
            # The route's pattern and not its address, which may hold a secret.
            route = getattr(scope.get("route"), "path", "")
            taken = round((time.perf_counter() - began) * 1000, 1)
            log.info("request", extra={"method": scope["method"], "route": route, "status": status, "ms": taken})
        return None


def _secured(headers: list[tuple[bytes, bytes]], *, by_a_proxy: bool) -> list[tuple[bytes, bytes]]:
    """HSTS is sent only from behind a proxy.

    From this server's own port it would shut a phone out of the page that installs an authority, and out of the http
    addresses in printed QR codes.
    """
    secured = [
        (name, value + b"; Secure" if name == b"set-cookie" and b"; Secure" not in value else value)
        for name, value in headers
    ]
    return [*secured, (b"strict-transport-security", b"max-age=31536000")] if by_a_proxy else secured


async def _read_body(request: Request) -> Receive:
    """A stranger cannot make the server hold more than a little."""
    declared, limit = request.headers.get("content-length", ""), FROM_ANYONE
    size = int(declared) if declared.isdecimal() else None
    if size is None or size > limit:
        limit = await run_in_threadpool(_limit_for, request)
    chunks, received = [], 0
    if (size or 0) <= limit:
        async for chunk in request.stream():
            chunks.append(chunk)
            if (received := received + len(chunk)) > limit:
                break
    if max(size or 0, received) > limit:
        raise TooLarge(f"请求超过 {limit // MB} MB 的上限", f"the request is over the limit of {limit // MB} MB")
    waiting: list[Message] = [{"type": "http.request", "body": b"".join(chunks), "more_body": False}]

    async def replay() -> Message:
        return waiting.pop() if waiting else await request.receive()

    return replay


def _limit_for(request: Request) -> int:
    if request.url.path.endswith("/verify"):
        request.app.state.limits.public.count(request)
        return verification.MAX_PDF_BYTES * 3 // 2  # Room for base64.
    with request.app.state.register.work(NOBODY) as work:
        known = tokens.holder(work, bearer(request), "api")
        known = known or tokens.holder(work, request.cookies.get(SESSION_COOKIE, ""), "session")
    return SIGNED_IN if known else FROM_ANYONE


def bearer(request: Request) -> str:
    scheme, _, token = request.headers.get("authorization", "").partition(" ")
    return token.strip() if scheme.lower() == "bearer" else ""
