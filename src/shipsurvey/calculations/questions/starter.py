"""A TOML file to fill in: what is already given, and a commented line for all else that applies to the vessel."""

import json
from collections.abc import Iterator, Mapping
from datetime import date
from typing import Any

from pydantic import BaseModel

from shipsurvey.calculations.core import Rulebook, inputs
from shipsurvey.calculations.core.inputs import Input
from shipsurvey.calculations.core.particulars import as_given
from shipsurvey.calculations.questions import Review, hints
from shipsurvey.text import Lang, Text

_HEADER = Text(
    "# 在引号中填写答案；留空即为缺少数据，不会当作零或合格。\n"
    "# 以 # 开头的字段和表，需要时去掉 # 再填写；列表每有一项，就把它的表复制一份。\n"
    "# 先填写最前面的船舶要素，再用 check --starter 生成一次，即只剩适用的项目。",
    "# Write each answer between its quotes. A blank counts as missing, never as zero or a pass.\n"
    "# Uncomment a key or a table where you need it, and copy a list's table once for each row.\n"
    "# Answer the first section and run check --starter again, and only what applies is left.",
)
_MUST_ANSWER = Text("请作答，否则假定为：{}", "please answer, or it is assumed to be {}")
_PERHAPS = Text("视其他答案而定", "needed only for some answers")
_OPTIONAL = Text("可不填", "optional")


def starter(book: Rulebook, data: Mapping[str, Any], review: Review, lang: Lang) -> str:
    named = {"product": data["product"]} if "product" in data else {"rulebook": book.id}
    writer = _Writer(book, as_given(book.parse(data)), review, lang)
    lines = [_HEADER.into(lang), *(f"{key} = {_toml(item)}" for key, item in named.items())]
    return "\n".join([*lines, *writer.table(book.model, "", off=False)]) + "\n"


class _Writer:
    def __init__(self, book: Rulebook, content: dict[str, Any], review: Review, lang: Lang) -> None:
        self.book, self.content, self.review, self.lang = book, content, review, lang
        self.questions = {each.input.path: each for each in review.missing}

    def table(self, model: type[BaseModel], prefix: str, *, off: bool) -> Iterator[str]:
        """TOML wants a table's own keys before the tables within it. One that is `off` is commented out."""
        found = (inputs.find(self.book.model, prefix + name, self.content) for name in model.model_fields)
        fields = [each for each in found if each and (each.value is not None or self.review.applies(each.path))]
        for each in fields:
            if not inputs.rows_model(each.kind) or (each.kind.inner and not each.value):
                yield from self._key(each, off=off)
        for each in fields:
            if inner := inputs.rows_model(each.kind):
                yield from self._inner(each, inner, off=off)

    def _key(self, asked: Input, *, off: bool) -> Iterator[str]:
        comment = Text.join(filter(None, self._remarks(asked))).into(self.lang)
        comment = "".join(filter(str.isprintable, comment))  # A row's name may be in it.
        if asked.value is not None:
            yield f"{asked.name} = {_toml(asked.value)}  # {comment}"
            return
        # A blank would be taken as given for a text, and [] would say that there are none.
        is_asked = asked.path in self.questions or asked.path in self.review.unanswered
        live = is_asked and not off and not asked.kind.inner and str not in asked.kind.types
        blank = "[]" if asked.kind.inner else '""'
        yield f"{'' if live else '# '}{asked.name} = {blank}  # {comment}"

    def _remarks(self, asked: Input) -> Iterator[Text | None]:
        yield hints.title(asked)
        yield hints.answers(asked)
        yield self.review.requirements.get(asked.path)
        if question := self.questions.get(asked.path):
            yield hints.alternatives(question.instead)
            yield None if question.certain else _PERHAPS
        elif asked.path in self.review.unanswered:
            yield _MUST_ANSWER.format(asked.worded(asked.field.default))
        elif asked.value is None:
            yield _OPTIONAL

    def _inner(self, asked: Input, model: type[BaseModel], *, off: bool) -> Iterator[str]:
        name, title = inputs.without_rows(asked.path), hints.title(asked).into(self.lang)
        if not asked.kind.inner:
            is_section = "." not in asked.path
            off = off or (asked.value is None and not is_section)
            yield from ("", f"{'# ' if off else ''}[{name}]  # {title}")
            yield from self.table(model, f"{asked.path}.", off=off)
        elif asked.value is None:
            yield from ("", f"# [[{name}]]  # {title}")
            yield from self._blank_row(model, asked)
        else:
            for number in range(1, len(asked.value) + 1):
                yield from ("", f"[[{name}]]  # {title}")
                yield from self.table(model, f"{asked.path}[{number}].", off=False)

    def _blank_row(self, model: type[BaseModel], asked: Input) -> Iterator[str]:
        """No rule has read a row of an optional list, so all its fields are offered."""
        if self.review.applies(f"{asked.path}[1]"):
            yield from self.table(model, f"{asked.path}[1].", off=True)
            return
        for name in model.model_fields:
            field = inputs.find(self.book.model, f"{asked.path}[1].{name}")
            assert field
            comment = Text.join(filter(None, (hints.title(field), hints.answers(field))))
            yield f'# {name} = ""  # {comment.into(self.lang)}'


def _toml(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_toml, value))}]"
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
