"""Pydantic validation with errors that name the field and suggest the nearest key."""

import difflib
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError

from shipsurvey.errors import InputError, Problem
from shipsurvey.reading.numbers import if_meant_in, symbol, unit_of
from shipsurvey.text import Text

if TYPE_CHECKING:
    from pydantic.fields import FieldInfo
    from pydantic_core import ErrorDetails

M = TypeVar("M", bound=BaseModel)
MAX_REPORTED = 8
MAX_PROBLEMS = 200
_SECRETS = {"password", "current", "passphrase", "smtp_password", "webhook_secret"}

_CHINESE = {
    "missing": "必须填写",
    "greater_than": "应大于 {gt}",
    "greater_than_equal": "应不小于 {ge}",
    "less_than": "应小于 {lt}",
    "less_than_equal": "应不大于 {le}",
    "literal_error": "应为 {expected}",
    "float_parsing": "应为数字",
    "float_type": "应为数字",
    "finite_number": "应为有限的数字",
    "int_parsing": "应为整数",
    "int_from_float": "应为整数",
    "bool_parsing": "应为“是”或“否”",
    "date_parsing": "应为日期，如 2026-03-05",
    "date_from_datetime_parsing": "应为日期，如 2026-03-05",
    "string_too_short": "不能为空",
    "string_too_long": "不得超过 {max_length} 个字符",
    "too_short": "至少应有 {min_length} 项",
    "too_long": "不得超过 {max_length} 项",
    "list_type": "应为列表",
    "tuple_type": "应为列表",
    "int_type": "应为整数",
    "int_parsing_size": "数字过大",
    "multiple_of": "应为 {multiple_of} 的倍数",
    "bool_type": "应为“是”或“否”",
    "string_type": "应为文字",
    "string_unicode": "含有无效字符",
    "string_pattern_mismatch": "格式不对",
    "date_type": "应为日期，如 2026-03-05",
    "date_from_datetime_inexact": "应为不带时间的日期",
    "dict_type": "应为一组“字段 = 值”",
    "model_type": "应为一组“字段 = 值”",
    "model_attributes_type": "应为一组“字段 = 值”",
    "union_tag_invalid": "没有“{tag}”这一种类",
    "union_tag_not_found": "必须写明种类",
    "json_invalid": "不是有效的 JSON",
    "bytes_type": "应为 Base64 编码的文件",
}


class Invalid(ValueError):
    """For a validator to raise, so that its message is in both languages and follows the name of the field."""

    def __init__(self, zh: str, en: str, *, quoted: bool = False) -> None:
        super().__init__(en)
        self.text = Text(zh, en)
        self.quoted = quoted
        """The message already shows the value."""


class Conflict(ValueError):
    """A whole table's own refusal, whose words already name its fields. It is reported with the other errors."""

    def __init__(self, error: InputError) -> None:
        super().__init__(error.text.en)
        self.error = error


class Strict(BaseModel):
    """An immutable record that refuses keys it does not know."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


def validate(model: type[M], data: object) -> M:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        raise as_input_error(model, error.errors()) from None


def as_input_error(model: type[BaseModel], details: Sequence["ErrorDetails"]) -> InputError:
    problems = [Problem(tuple(detail["loc"]), _explain(model, detail)) for detail in details[:MAX_PROBLEMS]]
    conflicts = [_conflict(detail) for detail in details[:MAX_REPORTED]]
    pairs = zip(problems, conflicts, strict=False)
    parts = [problem.text if conflict else _with_its_field(model, problem) for problem, conflict in pairs]
    if (rest := len(details) - MAX_REPORTED) > 0:
        parts.append(Text(f"另有 {rest} 处", f"and {rest} more"))
    message = Text.join(parts)
    error = InputError(message.zh, message.en, clause=conflicts[0].clause if len(details) == 1 and conflicts[0] else "")
    error.problems = problems
    return error


def in_full(model: type[BaseModel], error: InputError) -> Text:
    """Every problem on a line of its own, for a page."""
    return Text.join((_with_its_field(model, problem) for problem in error.problems), "\n", "\n")


def nearest(word: str, known: Iterable[str]) -> Text:
    """A suggestion to append to an error, or nothing when no name is close."""
    match = difflib.get_close_matches(word.lower(), list(known), n=1, cutoff=0.5)
    return Text(f"，是否应为 {match[0]}？", f"; did you mean {match[0]}?") if match else Text.same("")


def _conflict(detail: "ErrorDetails") -> InputError | None:
    cause = detail.get("ctx", {}).get("error")
    return cause.error if isinstance(cause, Conflict) else None


def _explain(model: type[BaseModel], detail: "ErrorDetails") -> Text:
    if conflict := _conflict(detail):
        return conflict.text
    location = detail["loc"]
    named = max((index for index, part in enumerate(location) if isinstance(part, str)), default=0)
    name, fields = str(location[named]) if location else "", _fields_at(model, location[:named])
    if detail["type"] == "extra_forbidden":
        return Text("未知字段{}", "unknown key{}").format(nearest(name, fields))
    field = fields.get(name)
    return Text.join([_cause(detail, field), _other_unit(detail, unit_of(name), field)], "", "")


def _with_its_field(model: type[BaseModel], problem: Problem) -> Text:
    """English gives the name that a file or a program uses, and Chinese the label that a form shows."""
    if not problem.location:
        return problem.text
    labels: list[str] = []
    for index, part in enumerate(problem.location):
        if isinstance(part, int):
            labels[-1:] = ["".join(labels[-1:]) + f"（第 {part + 1} 项）"]
        elif label := extra_of(_fields_at(model, problem.location[:index]).get(part)).get("zh"):
            labels.append(label)
        elif index == len(problem.location) - 1 or not re.fullmatch("[a-z_]+", part) or not _is_labelled(model):
            labels.append(part)  # A key as it was typed. One on the way to a label is the code of a choice.
    return Text(f"{' › '.join(dict.fromkeys(labels))}：{problem.text.zh}", f"{problem.path}: {problem.text.en}")


def _is_labelled(model: type[BaseModel]) -> bool:
    return any("zh" in extra_of(field) for field in model.model_fields.values())


def extra_of(field: "FieldInfo | None") -> dict[str, Any]:
    return field.json_schema_extra if field and isinstance(field.json_schema_extra, dict) else {}


def _cause(problem: "ErrorDetails", field: "FieldInfo | None") -> Text:
    context = {key: _tidy(item) for key, item in problem.get("ctx", {}).items()}
    english = problem["msg"].removeprefix("Value error, ")
    if problem["type"] == "model_type":
        english = "Input should be a table of keys and values"
    if isinstance(error := context.get("error"), Invalid):
        if error.quoted:
            return error.text
        chinese = error.text.zh
    elif problem["type"] == "literal_error" and (choices := extra_of(field).get("choices")):
        offered = (words["zh"] for code, words in choices.items() if repr(code) in str(context["expected"]))
        chinese = f"应为以下之一：{'、'.join(offered) or context['expected']}"
    elif problem["type"] in _CHINESE:
        chinese = _CHINESE[problem["type"]].format(**context).replace("' or '", "' 或 '")
    else:
        chinese = "填写有误"
    if isinstance(problem["input"], str | int | float) and not _SECRETS.intersection(problem["loc"]):
        found = repr(problem["input"])[:60]
        return Text(f"{chinese}（现为 {found}）", f"{english} (got {found})")
    return Text(chinese, english)


def _tidy(item: object) -> object:
    return int(item) if isinstance(item, float) and item.is_integer() else item


def _other_unit(problem: "ErrorDetails", unit: str, field: "FieldInfo | None") -> Text:
    """A question to append when a number is out of range, but would be within it if meant in a kindred unit."""
    number, limits = problem["input"], dict(problem.get("ctx", {}))
    if not problem["type"].startswith(("less_than", "greater_than")) or not isinstance(number, int | float):
        return Text.same("")
    for rule in field.metadata if field else ():
        limits |= {name: getattr(rule, name) for name in ("gt", "ge", "lt", "le") if hasattr(rule, name)}
    least, most = limits.get("gt", limits.get("ge", 0)), limits.get("lt", limits.get("le", float("inf")))
    meant = if_meant_in(number, unit) if 0 < number < 1e12 else {}
    readings = [
        Text.same(f"{number:g} {symbol(other)} = {value:g} {symbol(unit)}")
        for other, value in meant.items()
        if least <= value <= most
    ]
    if not readings:
        return Text.same("")
    question = Text(
        "，本字段的单位是 {0}，是否用错了单位（{1}）？", "; this field is in {0}, so is the unit wrong ({1})?"
    )
    return question.format(symbol(unit), Text.join(readings, "，", ", "))


def _fields_at(model: type[BaseModel], location: Sequence[int | str]) -> dict[str, "FieldInfo"]:
    models = [model]
    for part in location:
        fields = [found.model_fields[part] for found in models if isinstance(part, str) and part in found.model_fields]
        # An index or a union's tag names no field, and leaves the candidates as they are.
        models = [inner for field in fields for inner in _models_in(field.annotation)] or models
    return {field.alias or name: field for found in models for name, field in found.model_fields.items()}


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)
