"""The little of a page's CSS that bears on its cells: what is hidden or struck out, and Excel's number formats."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from shipsurvey.ledgers import limits
from shipsurvey.ledgers.package import points

_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|<!--|-->", re.DOTALL)
_VALUE = r"""(?:"(?:\\.|[^"\\])*+"|'(?:\\.|[^'\\])*+'|\\.|[^;])*+"""
_DECLARATION = re.compile(rf"(?<![\w-])([\w-]++)\s*+:({_VALUE})", re.DOTALL)
_ESCAPE = re.compile(r"\\((?![dD][89a-fA-F])[0-9a-fA-F]{4}|.)", re.DOTALL)
# A tag, class or id. What is said of all the cells of a row is taken as said of the row.
_SELECTOR = re.compile(r"(?:(?:table|tbody)[ >]+)*(\w*(?:[.#][\w-]+)?)(?:(?<=[\w-])[ >]+td)?")
_STRIKING = ("s", "strike", "del")
_SIZED = {"tr": "height", "col": "width"}
_MOST_CHARACTERS = 4000


class Look(NamedTuple):
    hidden: bool = False
    struck: bool = False
    code: str = ""
    """Its number format."""
    overflows: bool = False
    """Excel spans a long text over its empty neighbours, which are not merged with it."""


class Stylesheet:
    def __init__(self) -> None:
        self._rules: dict[str, dict[str, str]] = {}
        self._looks: dict[tuple[str, ...], Look] = {}

    def add(self, css: str) -> None:
        """Rules within @media and the like are passed over."""
        depth, selectors = 0, ""
        pieces = re.split("([{}])", _COMMENT.sub(" ", css))
        for text, brace in zip(pieces[::2], pieces[1::2], strict=False):
            if brace == "{" and not depth:
                selectors = text.rpartition(";")[2]
            elif brace == "}" and depth == 1:
                self._add_rule(selectors, _declarations(text[:_MOST_CHARACTERS]))
            depth = depth + 1 if brace == "{" else max(0, depth - 1)
        self._looks.clear()

    def _add_rule(self, selectors: str, declarations: Mapping[str, str]) -> None:
        for selector in selectors.lower().split(","):
            if (found := _SELECTOR.fullmatch(selector.strip()[:200])) and found[1]:
                self._rules.setdefault(found[1], {}).update(declarations)
            if len(self._rules) > limits.MAX_STYLES:
                raise limits.too_many_styles()

    def look(self, tag: str, attributes: Mapping[str, str]) -> Look:
        identifier = "#" + attributes.get("id", "").lower()
        is_named = identifier in self._rules or tag + identifier in self._rules
        size = "0" if "hidden" in attributes else attributes.get(_SIZED.get(tag, ""), "")
        key = (tag, attributes.get("class", ""), identifier if is_named else "", attributes.get("style", ""), size)
        if (look := self._looks.get(key)) is None:
            look = self._look(*key)
            if len(self._looks) < limits.MAX_STYLES:
                self._looks[key] = look
        return look

    def _look(self, tag: str, classes: str, identifier: str, inline: str, size: str) -> Look:
        names = [*("." + name for name in classes.lower().split()), identifier]
        said = dict(self._rules.get(tag, {}))
        for name in filter(None, names):
            said |= self._rules.get(name, {}) | self._rules.get(tag + name, {})
        said |= _declarations(inline[:_MOST_CHARACTERS])
        is_flat = points(said.get(_SIZED.get(tag, ""), size)) == 0
        lines = said.get("text-decoration", "") + said.get("text-decoration-line", "")
        return Look(
            hidden=is_flat or said.get("display") == "none" or said.get("visibility") in ("hidden", "collapse"),
            struck=tag in _STRIKING or "line-through" in lines or said.get("text-line-through", "none") != "none",
            code=said.get("mso-number-format", ""),
            overflows="colspan" in said.get("mso-ignore", ""),
        )


@lru_cache(2**10)
def _declarations(text: str) -> dict[str, str]:
    declarations = {}
    for written, value in _DECLARATION.findall(text):
        name, value = written.lower(), value.replace("!important", "").strip()
        if name in ("mso-number-format", "numberformat"):  # The second ends vnd.ms-excel.numberformat.
            declarations["mso-number-format"] = _unescaped(value)
        else:
            declarations[name] = value.lower()
    return declarations


def _unescaped(value: str) -> str:
    if value.startswith(("'", '"')) and value.endswith(value[0]):
        value = value[1:-1]
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)) if len(found[1]) > 1 else found[1], value)
