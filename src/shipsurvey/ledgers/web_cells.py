"""What a cell of a web page holds."""

import math
import re
from collections.abc import Mapping
from datetime import date

from shipsurvey.ledgers import limits
from shipsurvey.ledgers.delimited import unprotect
from shipsurvey.ledgers.grid import NO_RESULT, Cell
from shipsurvey.ledgers.number_formats import NumberFormat, number_format, shown
from shipsurvey.ledgers.sheets import PLAIN, STRUCK, Runs, Style
from shipsurvey.ledgers.web_styles import Look

NOT_TEXT = frozenset(["script", "title", "xml", "button", "rt", "template"])
SPACE = re.compile(r"[ \t\r\n\f]+")
_FIGURE = re.compile(r"-?(?:0|[1-9]\d{0,14})(?:\.\d+)?")
_ROUNDED = re.compile(r"-?(?:0|[1-9][\d,]*)(?:\.\d+)?(?:[Ee][-+]\d+)?")
_SERIAL = re.compile(r"\d{5}(?:\.\d+)?")


class Words:
    """The text of a cell, or that between tables, with the tags that are open in it."""

    def __init__(self, attributes: Mapping[str, str] | None = None, look: Look | None = None) -> None:
        self.attributes, self.look = attributes or {}, look or Look()
        self.runs: list[tuple[str, bool]] = []
        self.unseen: list[str] = []
        self.depths: dict[str, int] = {}
        self.marks: list[tuple[str, int, Look]] = []
        """The open tags that hide or strike, each with its depth among those of its name."""

    def open(self, tag: str, look: Look) -> None:
        if tag in ("p", "li", "option"):
            self.close(tag)
        self.depths[tag] = depth = self.depths.get(tag, 0) + 1
        if look.hidden or look.struck:
            if len(self.marks) == limits.MAX_NESTING:
                raise limits.too_deep()
            self.marks.append((tag, depth, look))

    def close(self, tag: str) -> None:
        if depth := self.depths.get(tag):
            self.marks = [mark for mark in self.marks if mark[:2] != (tag, depth)]
            self.depths[tag] = depth - 1

    @property
    def inner(self) -> Look:
        return Look(any(look.hidden for *_, look in self.marks), any(look.struck for *_, look in self.marks))

    def add(self, text: str) -> None:
        if not self.marks:
            self.runs.append((text, self.look.struck))
        elif not self.inner.hidden:
            self.runs.append((text, self.look.struck or self.inner.struck))
        elif not any(tag in NOT_TEXT or tag == "option" for tag, *_ in self.marks):
            self.unseen.append(text)

    @property
    def text(self) -> str:
        lines = "".join(text for text, _ in self.runs).split("\n")
        return "\n".join(filter(None, (SPACE.sub(" ", line).replace("\xa0", " ").strip() for line in lines)))

    def value(self) -> tuple[Cell | Runs, Style]:
        text, attributes = self.text, self.attributes
        struck = {struck for piece, struck in self.runs if piece.strip()}
        if len(struck) > 1:
            return tuple((piece.replace("\xa0", " "), struck) for piece, struck in self.runs), PLAIN
        as_written = STRUCK if True in struck else PLAIN
        if "x:fmla" in attributes and not text and "x:str" not in attributes:
            return NO_RESULT, as_written
        # Excel and LibreOffice give the stored number and its format beside what is shown.
        stored = attributes.get("x:num") or attributes.get("sdval", "")
        form = number_format(self.look.code or "".join(attributes.get("sdnum", "").split(";", 2)[2:]))
        if _FIGURE.fullmatch(stored) and _stands_for(text, float(stored), form):
            return float(stored), Style(form, as_written.struck)
        if stored.isdigit() and _stands_for(text, float(stored), None):
            return stored, as_written
        if form and not stored and _awaits(text, form):
            return float(text), Style(form, as_written.struck)
        return unprotect(text), as_written


def _stands_for(text: str, stored: float, form: NumberFormat | None) -> bool:
    """Whether the stored number says what the text does, only more exactly."""
    if not text.strip("#"):
        return True
    if form:  # A page need not say which date system it counts in, so the years must agree.
        cell = shown(stored, form)
        return not isinstance(cell, date) or str(cell.year) in text
    rounded = _ROUNDED.fullmatch(text)
    return bool(rounded) and math.isclose(float(text.replace(",", "")), stored, rel_tol=0.01, abs_tol=0.5)


def _awaits(text: str, form: NumberFormat) -> bool:
    """Whether the text is a bare number, left for the spreadsheet to give it its zeros, words or date."""
    if form.changes_text or not _FIGURE.fullmatch(text):
        return False
    return bool(_SERIAL.fullmatch(text)) if form.is_date else isinstance(shown(float(text), form), str)
