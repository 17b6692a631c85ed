"""An error as a response: JSON for the API, and a page for a person."""

import logging
from typing import Any, cast

from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response

from shipsurvey import errors
from shipsurvey.reading.validation import Strict, as_input_error
from shipsurvey.text import Text
from shipsurvey.web import rendering

_STATUSES = {
    errors.SignInNeeded: 401,
    errors.Forbidden: 403,
    errors.NotFound: 404,
    errors.Refused: 409,
    errors.TooLarge: 413,
    errors.TooMany: 429,
    errors.Unavailable: 503,
}
_TITLES = {
    403: Text("无权进行此操作", "Not allowed"),
    404: Text("未找到", "Not found"),
    409: Text("现在不能这样做", "Not now"),
    429: Text("请稍候", "Please wait"),
    503: Text("服务暂不可用", "Unavailable"),
}
log = logging.getLogger(__name__)


def status_of(error: errors.ShipsurveyError) -> int:
    return next((status for kind, status in _STATUSES.items() if isinstance(error, kind)), 422)


def respond(request: Request, raised: Exception) -> Response:
    error, lang = _worded(raised), rendering.language_of(request)
    status = raised.status_code if isinstance(raised, HTTPException) else status_of(error)
    headers = {"Retry-After": str(error.wait_seconds)} if isinstance(error, errors.TooMany) else {}
    if request.url.path.startswith("/api/") or request.headers.get("accept") == "application/json":
        if status == 401:
            headers["WWW-Authenticate"] = "Bearer"
        return JSONResponse({"error": error.into(lang), "clause": error.clause or None}, status, headers)
    frame = getattr(request.state, "frame", {})
    title = _TITLES.get(status, Text("无法处理", "That cannot be done"))
    response = rendering.page(request, "error", status=status, title=title, error=error, **frame)
    response.headers.update(headers)
    return response


def _worded(raised: Exception) -> errors.ShipsurveyError:
    if isinstance(raised, errors.Unavailable):  # Its cause names hosts and folders, which are for the log.
        log.error("unavailable", extra={"cause": str(raised)})
        return errors.Unavailable(
            "服务暂不可用，请稍后再试；原因见服务器日志", "the service is unavailable; its log says why"
        )
    if isinstance(raised, errors.ShipsurveyError):
        return raised
    if isinstance(raised, RequestValidationError):
        problems = [{"input": None, **problem, "loc": problem["loc"][1:]} for problem in raised.errors()]
        return as_input_error(Strict, cast(Any, problems))
    if isinstance(raised, HTTPException) and raised.status_code == 404:
        return errors.NotFound("没有这个页面", "there is no such page")
    detail = raised.detail if isinstance(raised, HTTPException) else ""
    return errors.InputError(f"请求无效：{detail}", f"the request cannot be used: {detail}")
