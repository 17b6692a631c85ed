"""A model's keys and values as people type them: in any case or width, and with numbers and truth values as text.

What is not recognised is passed on as it is, for the model to refuse.
"""

import re
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime
from functools import lru_cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from shipsurvey.errors import InputError
from shipsurvey.reading.blanks import is_blank
from shipsurvey.reading.identifiers import plain
from shipsurvey.reading.numbers import parse_number, unit_of
from shipsurvey.reading.validation import Invalid
from shipsurvey.text import Text

_TRUTHS = dict.fromkeys(("true", "yes", "y", "1", "是", "有", "真", "对", "√", "✓"), True)
_TRUTHS |= dict.fromkeys(("false", "no", "n", "0", "否", "无", "假", "不是", "没有", "×", "✗"), False)


def fold(word: str) -> str:
    return re.sub("[- ]", "_", plain(word).lower())


def truth_of(word: str) -> bool | None:
    return _TRUTHS.get(fold(word))


def with_known_keys(data: Mapping[Any, Any], keys: Collection[str]) -> dict[Any, Any]:
    if all(key in keys for key in data):
        return dict(data)
    known = {fold(key): key for key in keys}
    content = {}
    for typed, item in data.items():
        key = known.get(fold(typed), typed) if isinstance(typed, str) and typed not in keys else typed
        if key in content:
            raise Invalid(f"{key} 重复出现", f"{key} is given twice")
        content[key] = item
    return content


@dataclass(frozen=True)
class Kind:
    """What a field accepts, with unions and annotations unwrapped."""

    types: frozenset[object]
    members: tuple[object, ...]
    inner: "Kind | None"
    """The kind of a list's items."""

    def means_absent(self, item: object) -> bool:
        """Whether this is a blank, such as "" or "-", in a field for which it can be nothing else."""
        if not isinstance(item, str) or str in self.types:
            return item is None
        return is_blank(item) and not any(character.isalpha() for character in item) and item not in self.members

    def read(self, item: Any, name: str, labels: Mapping[str, Text]) -> Any:
        if self.inner and isinstance(item, list):
            return [self.inner.read(each, name, labels) for each in item]
        numeric = float in self.types or int in self.types
        if isinstance(item, bool):
            if numeric and bool not in self.types:
                raise Invalid("应为数字", "a number is needed")
            return item
        if isinstance(item, datetime) and date in self.types:
            item = item.isoformat()
        if self.members and item not in self.members and isinstance(item, str | int):
            item = self._member(item, labels)
        if isinstance(item, int) and self.types == {str}:
            return str(item)
        if not isinstance(item, str) or str in self.types or item in self.members:
            return item
        if bool in self.types and fold(item) in _TRUTHS:
            return _TRUTHS[fold(item)]
        try:
            if numeric:
                return _number(item, name)
            return _date(item) if date in self.types else item
        except InputError as error:
            raise Invalid(error.text.zh, error.text.en, quoted=True) from None

    def _member(self, item: str | int, labels: Mapping[str, Text]) -> object:
        typed = fold(str(item))
        found = [member for member in self.members if fold(str(member)) == typed]
        found = found or [code for code, label in labels.items() if typed in (fold(label.zh), fold(label.en))]
        with suppress(InputError):
            found = found or [member for member in self.members if member == parse_number(str(item))]
        return found[0] if len(found) == 1 else item


def _number(text: str, name: str) -> object:
    number = parse_number(text, unit_of(name))
    return text if number is None else number


def _date(text: str) -> object:
    from shipsurvey.reading.dates import parse_date

    return parse_date(text) or text


@lru_cache(None)
def kind_of(model: Any, name: str) -> Kind:
    return _kind([model.model_fields[name].annotation])


def _kind(annotations: list[Any]) -> Kind:
    types: set[object] = set()
    members: list[object] = []
    items: list[object] = []
    while annotations:
        annotation = annotations.pop()
        origin, arguments = get_origin(annotation), get_args(annotation)
        if origin in (Union, UnionType):
            annotations += arguments
        elif origin is Annotated:
            annotations.append(arguments[0])
        elif origin is Literal:
            members += arguments
        elif origin in (list, tuple, set, frozenset):
            items += arguments
        elif annotation is not NoneType:
            types.add(annotation)
    return Kind(frozenset(types), tuple(members), _kind(items) if items else None)
