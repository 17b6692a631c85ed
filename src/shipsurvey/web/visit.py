"""One request for a page: who is asking, their transaction, the form that they sent, and the way back."""

import base64
import hashlib
import hmac
import json
import secrets
from collections.abc import Callable, Iterable, Mapping
from contextlib import nullcontext, suppress
from typing import Any, Literal
from urllib.parse import quote

from pydantic import BaseModel
from starlette.concurrency import run_in_threadpool
from starlette.convertors import IntegerConvertor, register_url_convertor
from starlette.datastructures import UploadFile
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.routing import Route

from shipsurvey.errors import Forbidden, InputError, Refused, SignInNeeded
from shipsurvey.persistence.database import savepoint
from shipsurvey.reading.labels import labelled
from shipsurvey.reading.validation import M, in_full, validate
from shipsurvey.services.actors import NOBODY
from shipsurvey.services.forms import file_name
from shipsurvey.services.people import owners, tokens
from shipsurvey.services.reminders import notices
from shipsurvey.services.work import Register, Work
from shipsurvey.text import Text
from shipsurvey.web import failures, rendering, widgets
from shipsurvey.web.plain_words import without_codes
from shipsurvey.web.posted import Posted
from shipsurvey.web.rendering import SESSION_COOKIE

SAVED = Text("已保存", "Saved")
FLASH_COOKIE = "shipsurvey_flash"
MAX_FIELDS, MAX_FILES, MAX_FLASH_BYTES = 20_000, 200, 2400
Handler = Callable[..., Response]
Admits = Literal["account", "anyone", "link", "public"]
"""`anyone` is for signing in and setting up, and `public` keeps no session at all. Both open their own transactions.

`link` is like `anyone`, but its page calls `require_own_form`, after it has seen whether the link is spent.
"""


class _Id(IntegerConvertor):
    regex = "[0-9]{1,9}"


register_url_convertor("id", _Id())


class Visit:
    work: Work

    def __init__(self, request: Request, posted: Posted | None) -> None:
        self.request, self.posted = request, posted
        self.register: Register = request.app.state.register
        self.lang = rendering.language_of(request)
        # Before sign-in the cookie is in no table; it only ties the form to this browser.
        self.secret = request.cookies.get(SESSION_COOKIE) or secrets.token_urlsafe(32)
        self.frame: dict[str, Any] = {}
        self.error: InputError | Refused | None = None
        self._form: type[BaseModel] | None = None

    @property
    def csrf(self) -> str:
        return hashlib.sha256(f"csrf {self.secret}".encode(errors="replace")).hexdigest()

    @property
    def action(self) -> str:
        """The button that was pressed, or else the form that was sent."""
        return self.field("action") or self.field("form")

    def field(self, name: str) -> str:
        return self.posted.first(name) if self.posted else ""

    def query(self, model: type[M]) -> M:
        given = self.request.query_params
        return validate(model, {name: given[name] for name in model.model_fields if given.get(name)})

    def render(self, template: str, /, **context: Any) -> Response:
        status = failures.status_of(self.error) if self.error else 200
        shared = {"csrf": self.csrf, "error": self.error, "messages": self._messages(), **self.frame}
        response = rendering.page(self.request, template, status=status, **(shared | context))
        if FLASH_COOKIE in self.request.cookies:
            response.delete_cookie(FLASH_COOKIE)
        return response

    def go(self, url: str, done: Text | None = None, warnings: Iterable[Text] = ()) -> Response:
        response = RedirectResponse(url, 303)
        messages = [("done", done.into(self.lang))] if done else []
        messages += [("warning", warning.into(self.lang)[:300]) for warning in warnings]
        if rendering.is_owner(self.frame.get("actor")):
            messages = [(kind, without_codes(words)) for kind, words in messages]
        while len(packed := json.dumps(messages, ensure_ascii=False).encode()) > MAX_FLASH_BYTES:
            messages.pop()
        if messages:
            response.set_cookie(FLASH_COOKIE, base64.urlsafe_b64encode(packed).decode(), 60, httponly=True)
        return response

    def attempt(self, action: Callable[[], Response | None]) -> Response | None:
        """For a POST. If the action is refused, all of it is undone, and the page is shown again with the reason."""
        if self.posted is None:
            return None
        try:
            with savepoint(self.work.connection) if hasattr(self, "work") else nullcontext():
                return action()
        except (InputError, Refused) as error:
            if self._form:
                error.text = labelled(error.text, self._form, {})
            self.error = error
            return None

    def sent(self, model: type[M], **unless_given: Any) -> M:
        assert self.posted is not None
        self._form = model
        try:
            return validate(model, unless_given | self.posted.values(model))
        except InputError as error:
            error.text = in_full(model, error)
            raise

    def widgets(
        self,
        model: type[M],
        initial: Mapping[str, Any] | None = None,
        options: widgets.Options | None = None,
        hide: Iterable[str] = (),
        also: type[BaseModel] | None = None,
    ) -> list[widgets.Widget]:
        """Filled with what was just sent, if that was this form, or `also` one that it is part of."""
        ours = self.field("form") == (also or model).__name__
        values = initial or {}
        if self.posted and ours:
            values = self.posted.values(model, keep_blank_rows=True)
        return widgets.form(model, values, options or {}, set(hide))

    def _messages(self) -> list[tuple[str, str]]:
        with suppress(ValueError, TypeError):
            found = json.loads(base64.urlsafe_b64decode(self.request.cookies.get(FLASH_COOKIE, "")))
            return [(kind, str(words)) for kind, words in found if kind in ("done", "warning")]
        return []


class Pages:
    """A module's routes."""

    def __init__(self) -> None:
        self.routes: list[Route] = []

    def get(self, path: str, admits: Admits = "account") -> Callable[[Handler], Handler]:
        return self._add(path, ["GET"], admits)

    def post(self, path: str) -> Callable[[Handler], Handler]:
        return self._add(path, ["POST"], "account")

    def form(self, path: str, admits: Admits = "account") -> Callable[[Handler], Handler]:
        return self._add(path, ["GET", "POST"], admits)

    def _add(self, path: str, methods: list[str], admits: Admits) -> Callable[[Handler], Handler]:
        def decorate(handler: Handler) -> Handler:
            async def endpoint(request: Request) -> Response:
                request.scope["route"] = route
                if admits != "account":
                    request.app.state.limits.public.count(request)
                posted = await _read_form(request) if request.method == "POST" else None
                return await run_in_threadpool(_serve, handler, admits, Visit(request, posted))

            route = Route(path, endpoint, methods=methods, name=handler.__name__, include_in_schema=False)
            self.routes.append(route)
            return handler

        return decorate


async def _read_form(request: Request) -> Posted:
    posted = Posted()
    async with request.form(max_fields=MAX_FIELDS, max_files=MAX_FILES) as form:
        for name, item in form.multi_items():
            if not isinstance(item, UploadFile):
                posted.fields.setdefault(name, []).append(item)
            elif item.filename:
                posted.files.setdefault(name, []).append(
                    {"name": file_name(item.filename), "content": await item.read()}
                )
    return posted


def _serve(handler: Handler, admits: Admits, visit: Visit) -> Response:
    request = visit.request
    if admits == "public":
        return handler(visit, **request.path_params)
    if admits in ("anyone", "link"):
        if admits == "anyone":
            require_own_form(visit)
        response = handler(visit, **request.path_params)
    else:
        with visit.register.work(NOBODY) as work:
            if not (actor := tokens.holder(work, visit.secret, "session")):
                return _to_sign_in(request)
            visit.work, work.actor = work, actor
            office = work.offices.get(actor.office_id or 0)
            visit.frame = {"actor": actor, "office": office, "unread": notices.unread(work), "today": work.today}
            visit.frame["helplines"] = owners.helplines(work)
            request.state.frame = visit.frame | {"csrf": visit.csrf}
            require_own_form(visit)
            response = handler(visit, **request.path_params)
    if visit.secret != request.cookies.get(SESSION_COOKIE):
        secure = request.url.scheme == "https"
        response.set_cookie(SESSION_COOKIE, visit.secret, httponly=True, samesite="lax", secure=secure)
    return response


def require_own_form(visit: Visit) -> None:
    if visit.posted is not None and not hmac.compare_digest(visit.posted.first("csrf").encode(), visit.csrf.encode()):
        raise Forbidden(
            "表单已过期或来自其他网站，请刷新后重试", "the form is stale, or came from another site; reload it"
        )


def _to_sign_in(request: Request) -> Response:
    if request.headers.get("accept") == "application/json":
        raise SignInNeeded("登录已过期，请重新登录", "the session has ended; sign in again")
    wanted = f"{request.url.path}?{request.url.query}".rstrip("?")
    onward = f"?next={quote(wanted, safe='')}" if request.method != "POST" and wanted != "/" else ""
    return RedirectResponse(f"/login{onward}", 303)
