"""Who is calling the API, and their one transaction."""

import hmac
import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date
from typing import Annotated, Any, Literal, TypeVar

from fastapi import APIRouter, Depends, Header, Path, Query, Request, Response
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from shipsurvey.errors import Refused, SignInNeeded
from shipsurvey.results import Done, Result
from shipsurvey.services import idempotency
from shipsurvey.services.actors import NOBODY
from shipsurvey.services.people import tokens
from shipsurvey.services.work import Register, Work
from shipsurvey.text import Lang
from shipsurvey.web import rendering

T = TypeVar("T")
Id = Annotated[int, Path(ge=1, lt=2**31)]
Language = Annotated[Literal["zh", "en"], Query()]
_Credentials = Annotated[HTTPAuthorizationCredentials | None, Depends(HTTPBearer(auto_error=False))]


class Failure(Result):
    error: str
    clause: str | None


def router_for(tag: str) -> APIRouter:
    return APIRouter(tags=[tag], responses={"4XX": {"model": Failure, "description": "The request was refused."}})


def giving(model: type[Result]) -> dict[str, Any]:
    return {"responses": {200: {"model": model}}}


def as_json(result: Result, lang: Lang) -> str:
    return json.dumps(result.into(lang), ensure_ascii=False, default=_as_text)


def _as_text(item: object) -> str:
    return item.isoformat() if isinstance(item, date) else str(item)


def reply(text: str) -> Response:
    return Response(text.encode(errors="replace"), media_type="application/json")


class _Reader:
    def __init__(self, request: Request, credentials: _Credentials, lang: Language = "zh") -> None:
        self.register: Register = request.app.state.register
        self.lang, self.token = lang, credentials.credentials if credentials else ""
        # Checked before the body is, so that a stranger learns nothing of its shape.
        with self.work():
            pass

    @contextmanager
    def work(self) -> Iterator[Work]:
        with self.register.work(NOBODY) as work:
            if not (actor := tokens.holder(work, self.token, "api")):
                raise SignInNeeded("需要有效的 API 令牌", "a valid API token is needed")
            work.actor = actor
            yield work

    def read(self, answer: Callable[[Work], Result]) -> Response:
        with self.work() as work:
            return reply(as_json(answer(work), self.lang))

    def download(self, find: Callable[[Work], tuple[str, bytes, str]]) -> Response:
        with self.work() as work:
            return rendering.download(*find(work))


Reader = Annotated[_Reader, Depends()]


async def _whole(request: Request) -> bytes:
    return f"{request.method} {request.url.path}?{request.url.query}\n".encode() + await request.body()


class _Writer:
    def __init__(
        self,
        caller: Reader,
        sent: Annotated[bytes, Depends(_whole)],
        idempotency_key: Annotated[str | None, Header(max_length=200, pattern="^[!-~]+$")] = None,
    ) -> None:
        self.caller, self.key, self.lang = caller, idempotency_key, caller.lang
        # Keyed by the token, which is not stored, since a body may hold a password.
        self.fingerprint = hmac.new(caller.token.encode(), sent, "sha256").hexdigest() if idempotency_key else ""

    def write(self, act: Callable[[Work], Result | None]) -> Response:
        with self.caller.work() as work:
            text = idempotency.once(work, self.key, self.fingerprint, lambda: as_json(act(work) or Done(), self.lang))
        return reply(text)

    def secretly(self, act: Callable[[Work], T]) -> T:
        """For an answer that holds a secret, and so cannot be kept for a repeat."""
        made: list[T] = []
        self.write(lambda work: made.append(act(work)))
        if not made:
            raise Refused(
                "此请求已办理，其中的链接不会再次给出",
                "this request has been carried out, and its links are not given again",
            )
        return made[0]


Writer = Annotated[_Writer, Depends()]
