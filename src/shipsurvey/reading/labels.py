"""Chinese messages show labels, never code names.

A message that is about one field begins with the field's name and a colon, in both languages. Whatever handles the
form runs under `labelling`, which puts the form's own label into the Chinese. English keeps the name, for programs.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager

from pydantic import BaseModel

from shipsurvey.errors import ShipsurveyError
from shipsurvey.reading.validation import extra_of
from shipsurvey.text import Text

Codes = Mapping[str, Text]
_LEADING_NAME = re.compile(r"([a-z_][a-z_0-9]*)(\.[^：\s]+)?：")
_ADVICE = re.compile(r"(?<=.)（[^（）]*）$")
_TRUTHS = {"True": Text("是", "yes"), "False": Text("否", "no")}


@contextmanager
def labelling(form: type[BaseModel], codes: Callable[[], Codes] = dict) -> Iterator[None]:
    """Also a decorator. `codes` words the values that a message may quote, and is called only if one is raised."""
    try:
        yield
    except ShipsurveyError as error:
        error.text = labelled(error.text, form, codes())
        raise


def labelled(text: Text, form: type[BaseModel], codes: Codes) -> Text:
    chinese, named = text.zh, _LEADING_NAME.match(text.zh)
    if named and (label := label_in(form, named[1])):
        within = f" › {named[2][1:]}" if named[2] else ""
        chinese = f"{label}{within}：{chinese[named.end() :]}"
    return Text(_worded(chinese, {**_TRUTHS, **codes}), text.en)


def label_in(form: type[BaseModel], name: str) -> str | None:
    """Without the advice in brackets that ends some."""
    extra = extra_of(form.model_fields.get(name))
    return _ADVICE.sub("", str(extra["zh"])) if "zh" in extra else None


def _worded(chinese: str, codes: Codes) -> str:
    """A code in brackets only repeats the words beside it. One that is quoted or suggested is there to be typed."""
    for code in sorted((code for code in codes if code in chinese and re.search("[a-z]{2}", code)), key=len)[::-1]:
        alone = rf"(?<![A-Za-z0-9_.@“'-])(?<!是否应为 ){re.escape(code)}(?![A-Za-z0-9_.@-])"
        words = codes[code].zh.replace("\\", r"\\")
        chinese = re.sub(f" ?{alone} ?", f"“{words}”", chinese.replace(f"（{code}）", ""))
    return chinese
