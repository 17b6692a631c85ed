"""An error as a response: JSON for the API, and a page for a person."""

import logging
from contextlib import suppress
from functools import cache
from typing import Any, cast

from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, create_model
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response

from shipsurvey import errors
from shipsurvey.reading.validation import as_input_error
from shipsurvey.services.actors import NOBODY
from shipsurvey.services.forms import Form, field
from shipsurvey.services.people import offices, owners, tokens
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
PARAMETERS = {
    "vessel_id": "船舶编号",
    "number": "检验编号",
    "owner_id": "所有人编号",
    "product_id": "产品试验编号",
    "import_id": "导入编号",
    "design_id": "标准船型编号",
    "campaign_id": "集中检验编号",
    "paper": "文件种类",
    "vessel": "船舶",
    "day": "日期",
    "different": "已确认为不同的船舶",
    "signing_id": "签发编号",
    "record_id": "手机记录编号",
    "token_id": "令牌编号",
    "token": "查验码",
    "link_id": "链接编号",
    "secret": "链接的密码",
    "login": "登录名",
    "rulebook": "规则",
    "sha256": "文件的摘要",
    "what": "导出内容",
    "kind": "文件格式",
    "year": "年份",
    "on": "日期",
    "first": "起始日期",
    "last": "截止日期",
    "days": "天数",
    "within": "天数",
    "port": "船籍港",
    "blank": "空白表",
    "settled": "已处理的",
    "page": "页码",
    "before": "翻页位置",
    "after": "翻页位置",
    "task": "待办事项",
    "stage": "进展",
    "surveyor": "验船师",
    "overdue": "只看已超期的",
    "campaign": "集中检验编号",
    "line": "消息编号",
    "limit": "条数",
    "lang": "语言",
    "idempotency-key": "幂等键",
}
"""The labels of what the API takes in an address or a header."""
log = logging.getLogger(__name__)


def status_of(error: errors.ShipsurveyError) -> int:
    return next((status for kind, status in _STATUSES.items() if isinstance(error, kind)), 422)


def respond(request: Request, raised: Exception) -> Response:
    error, lang = _worded(request, raised), rendering.language_of(request)
    status = raised.status_code if isinstance(raised, HTTPException) else status_of(error)
    headers = {"Retry-After": str(error.wait_seconds)} if isinstance(error, errors.TooMany) else {}
    if request.url.path.startswith("/api/") or request.headers.get("accept") == "application/json":
        if status == 401:
            headers["WWW-Authenticate"] = "Bearer"
        return JSONResponse({"error": error.into(lang), "clause": error.clause or None}, status, headers)
    frame = getattr(request.state, "frame", {})
    if isinstance(raised, HTTPException) and not frame:
        frame = {"helplines": _helplines(request)}
    title = _TITLES.get(status, Text("无法处理", "That cannot be done"))
    response = rendering.page(request, "error", status=status, title=title, error=error, **frame)
    response.headers.update(headers)
    return response


def _helplines(request: Request) -> list[offices.Helpline]:
    """No page was reached, so no one has yet asked whose session this is."""
    if not (secret := request.cookies.get(rendering.SESSION_COOKIE)):
        return []
    with suppress(errors.Unavailable), request.app.state.register.work(NOBODY) as work:
        work.actor = tokens.holder(work, secret, "session") or NOBODY
        return owners.helplines(work)
    return []


def _worded(request: Request, raised: Exception) -> errors.ShipsurveyError:
    if isinstance(raised, errors.Unavailable):  # Its cause names hosts and folders, which are for the log.
        log.error("unavailable", extra={"cause": str(raised)})
        return errors.Unavailable(
            "服务暂不可用，请稍后再试；原因见服务器日志", "the service is unavailable; its log says why"
        )
    if isinstance(raised, errors.ShipsurveyError):
        return raised
    if isinstance(raised, RequestValidationError):
        if any((problem["type"], *problem["loc"]) == ("missing", "body") for problem in raised.errors()):
            return errors.InputError(
                "请求缺少正文：请发送 JSON 对象，没有要填的字段时发送 {}",
                "the request has no body: send a JSON object, or {} if there is no field to give",
            )
        problems = [{"input": None, **problem, "loc": problem["loc"][1:]} for problem in raised.errors()]
        return as_input_error(_asked_by(request), cast(Any, problems))
    if isinstance(raised, HTTPException) and raised.status_code == 404:
        return errors.NotFound("没有这个页面", "there is no such page")
    detail = raised.detail if isinstance(raised, HTTPException) else ""
    return errors.InputError(f"请求无效：{detail}", f"the request cannot be used: {detail}")


def _asked_by(request: Request) -> type[BaseModel]:
    """What a route of the API takes, in its address and its body, as one model whose fields have labels."""
    dependant = request.scope["route"].dependant
    taken = (each.field_info.annotation for each in (*dependant.query_params, *dependant.body_params))
    return _with_parameters(next((each for each in taken if isinstance(each, type) and issubclass(each, Form)), Form))


@cache
def _with_parameters(form: type[Form]) -> type[BaseModel]:
    own: dict[str, Any] = {name: (Any, field(zh, name, None)) for name, zh in PARAMETERS.items()}
    return create_model("Asked", __base__=form, **{name: own[name] for name in own.keys() - form.model_fields})
