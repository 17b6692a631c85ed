"""Where in a workbook something is, and everything that is wrong with one."""

from dataclasses import dataclass, field

from shipsurvey.errors import InputError
from shipsurvey.text import Text

MAX_REPORTED = 200
"""More than anyone would mend by hand. Past it, a whole block has been pasted in the wrong place."""
_LETTERS = 26


@dataclass(frozen=True, order=True)
class Place:
    order: int
    """Of the sheet among the others."""
    sheet: str
    row: int = 0
    column: int = 0
    label: str = field(default="", compare=False)

    @property
    def cell(self) -> str:
        """Such as B12. No sheet is read past column IV."""
        first, second = divmod(self.column, _LETTERS)
        return f"{chr(ord('A') + first - 1) if first else ''}{chr(ord('A') + second)}{self.row}"

    @property
    def wording(self) -> Text:
        where = Text("工作表“{}”", 'sheet "{}"').format(self.sheet)
        if self.row:
            where = Text("{} {}", "{}, cell {}").format(where, self.cell)
        return Text("{}（{}）", "{} ({})").format(where, self.label) if self.label else where


class Faults:
    def __init__(self) -> None:
        self._found: list[tuple[Place | None, Text]] = []

    def add(self, place: Place | None, cause: Text) -> None:
        self._found.append((place, cause))
        if len(self._found) > MAX_REPORTED:
            self.require_none()

    def require_none(self) -> None:
        if not self._found:
            return
        ordered = sorted(dict.fromkeys(self._found[:MAX_REPORTED]), key=lambda fault: fault[0] or Place(-1, ""))
        lines = [Text("{}：{}", "{}: {}").format(place.wording, cause) if place else cause for place, cause in ordered]
        if len(self._found) > MAX_REPORTED:
            lines.append(Text("错误太多，其余未列出", "there are too many errors to list the rest"))
        message = Text.join(lines, "\n", "\n")
        raise InputError(message.zh, message.en)
