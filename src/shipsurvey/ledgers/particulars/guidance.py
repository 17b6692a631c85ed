"""What stands beside a field: whether it must be answered, its limits, its default and its alternatives."""

from collections.abc import Iterator
from typing import Any, get_args

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from shipsurvey.calculations.core.fields import about, label_of, may_be_none
from shipsurvey.calculations.core.inputs import Input, label_at, rows_model
from shipsurvey.text import Text

_SIGNS = {"gt": ">", "ge": "≥", "lt": "<", "le": "≤"}


def guidance(asked: Input, model: type[BaseModel]) -> Text:
    parts = [*_if_blank(asked), *_form(asked), *_alternatives(asked, model)]
    if about(asked.field).per_vessel:
        parts.append(Text("各船分别确定", "particular to each vessel"))
    joined = Text.join(parts)
    return Text(joined.zh, joined.en[:1].upper() + joined.en[1:])


def limits(field: FieldInfo, *names: str) -> dict[str, Any]:
    """Those of the field, and for a list those of its items too."""
    rules = [*field.metadata, *_rules_in(field.annotation)]
    return {name: getattr(rule, name) for rule in rules for name in names if getattr(rule, name, None) is not None}


def _rules_in(annotation: Any) -> Iterator[Any]:
    for part in get_args(annotation):
        yield from part.metadata if isinstance(part, FieldInfo) else [part, *_rules_in(part)]


def _if_blank(asked: Input) -> Iterator[Text]:
    absence, default = about(asked.field).absence, asked.field.default
    has_default = asked.field.default_factory is None and not asked.field.is_required()
    worded = asked.worded(default) if has_default else None
    if absence == "assumed":
        yield Text("必答，留空即假定为“{}”", "always answer; a blank is assumed to be {}").format(worded or "")
    elif absence == "default" and worded and default not in (None, "", []):
        yield Text("留空按“{}”计", "a blank is taken as {}").format(worded)
    elif absence == "default":
        yield Text("选填", "optional")


def _form(asked: Input) -> Iterator[Text]:
    kind, item = asked.kind, asked.kind.inner or asked.kind
    if kind.inner and rows_model(kind):
        if most := limits(asked.field, "max_length").get("max_length"):
            yield Text("最多 {} 行", "up to {} rows").format(most)
    elif kind.inner:
        yield Text("可填多项，用分号隔开", "put semicolons between several")
        if asked.choices:
            yield Text("可选：{}", "from: {}").format(Text.join(asked.choices.values(), "、", ", "))
    elif kind.members or bool in kind.types:
        yield Text("下拉选择", "choose from the list")
    if item.types == {int}:
        yield Text("整数", "a whole number")
    if {int, float} & item.types and (bounds := limits(asked.field, *_SIGNS)):
        yield Text.join((Text.same(f"{_SIGNS[n]} {bounds[n]:.12g}") for n in _SIGNS if n in bounds), "，", ", ")
    if kind.inner or (may_be_none(asked.field) and not kind.members and bool not in kind.types):
        yield Text("没有的选“无”", "choose None if there is none")


def _alternatives(asked: Input, model: type[BaseModel]) -> Iterator[Text]:
    neighbours = asked.owner.model_fields
    others = [
        label_of(neighbours[name]) if name in neighbours else label_at(model, path)
        for name, path in zip(about(asked.field).instead, asked.instead, strict=True)
    ]
    if others:
        named = Text.join((Text("“{}”", '"{}"').format(label) for label in others), "和", " and ")
        yield Text("已填{}的可不填", "not needed if you give {}").format(named)
