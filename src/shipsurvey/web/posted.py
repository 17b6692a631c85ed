"""A submitted form, read back into the nested values of its model."""

import json
import re
from dataclasses import dataclass, field
from typing import Any

from pydantic import BaseModel

from shipsurvey.calculations.core.fields import NONE
from shipsurvey.web.shapes import Shape, shapes

MAX_ROWS = 2000
FILE = ".$file"
"""Ends the name of the chooser beside a field that names a file."""
# With Chinese input on, the key of the decimal point gives 。
_HALF_WIDTH = str.maketrans("０１２３４５６７８９．。－−", "0123456789..--")
_SEPARATORS = re.compile(r"[\s,，、;；]+")


@dataclass
class Posted:
    """A control's name is its path, such as freeboard.coamings.0.length_m."""

    fields: dict[str, list[str]] = field(default_factory=dict)
    files: dict[str, list[dict[str, Any]]] = field(default_factory=dict)

    def first(self, name: str) -> str:
        return next(iter(self.fields.get(name, ())), "")

    def values(self, model: type[BaseModel], prefix: str = "", *, keep_blank_rows: bool = False) -> dict[str, Any]:
        """A control left blank is left out, never taken for zero or no."""
        found = {name: self._value(shape, prefix + name, keep_blank_rows) for name, shape in shapes(model).items()}
        return {name: item for name, item in found.items() if item is not None}

    def _value(self, shape: Shape, path: str, keep_blank_rows: bool) -> Any:
        match shape.kind:
            case "group":
                assert shape.model
                return self.values(shape.model, f"{path}.", keep_blank_rows=keep_blank_rows) or self._declared_none(
                    shape, path
                )
            case "rows":
                return self._rows(shape, path, keep_blank_rows) or self._declared_empty(path)
            case "several":
                return [_member(shape, each) for each in self.fields.get(path, ())] or self._declared_empty(path)
            case "list":
                return self._list(shape, path) or self._declared_empty(path)
            case "file":
                return next(iter(self.files.get(path, ())), None)
            case "files":
                return self.files.get(path)
            case "documents":
                return self._documents(path) or None
            case "password":  # Spaces are as good as any other character.
                return self.first(path) or None
        chosen = self.files.get(path + FILE)
        typed = chosen[0]["name"] if chosen else self.first(path)
        return _scalar(shape, typed) if typed.strip() else self._declared_none(shape, path)

    def _declared_none(self, shape: Shape, path: str) -> str | None:
        return NONE if shape.may_be_none and self.first(f"{path}.$none") else None

    def _declared_empty(self, path: str) -> list[Any] | None:
        """A list is empty only if "There are none" was ticked. Otherwise it is unknown."""
        return [] if self.first(f"{path}.$none") else None

    def _list(self, shape: Shape, path: str) -> list[Any]:
        """Ticked from a list of options, or typed in one line."""
        ticked = self.fields.get(f"{path}.$ticked")
        items = ticked or [each for each in _SEPARATORS.split(self.first(path)) if each]
        return [_number(each) for each in items] if shape.numeric else list(items)

    def _documents(self, path: str) -> dict[str, list[dict[str, Any]]]:
        """One that was seen on paper has no files."""
        documents: dict[str, list[dict[str, Any]]] = {name: [] for name in self.fields.get(path, ())}
        for name, files in self.files.items():
            if name.startswith(f"{path}."):
                documents[name.removeprefix(f"{path}.")] = files
        return documents

    def _rows(self, shape: Shape, path: str, keep_blank_rows: bool) -> list[dict[str, Any]]:
        assert shape.model
        count = min(len(self.fields.get(f"{path}.$row", ())), MAX_ROWS)
        removed = self.first("$remove")
        rows = [
            self.values(shape.model, f"{path}.{number}.", keep_blank_rows=keep_blank_rows)
            for number in range(count)
            if f"{path}.{number}" != removed
        ]
        if not keep_blank_rows:
            return [row for row in rows if row]
        if self.first("$add") == path:
            rows.append({})
        return rows


def _scalar(shape: Shape, typed: str) -> Any:
    if shape.kind in ("check", "truth"):
        return typed == "true"
    if shape.kind == "json":
        try:
            return json.loads(typed)
        except (ValueError, RecursionError):
            return typed  # The model then says what it wanted, and the form shows what was typed.
    return _number(typed) if shape.numeric else _member(shape, typed)


def _member(shape: Shape, typed: str) -> Any:
    return next((value for value in shape.values if str(value) == typed), typed)


def _number(typed: str) -> float | str:
    """Anything but a plain number, of either width, is left for the model, which may read its unit."""
    number = typed.translate(_HALF_WIDTH).strip()
    if not re.fullmatch(r"-?\d{1,15}(\.\d+)?(e-?\d{1,2})?", number, re.ASCII):
        return typed
    return int(number) if number.lstrip("-").isdigit() else float(number)
