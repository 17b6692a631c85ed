"""Jinja2 writes Typst source, and Typst sets it as PDF/A-2b. Every value goes in as a string, never as markup."""

import re
import threading
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import jinja2

from shipsurvey.calculations.core.report import shown
from shipsurvey.errors import InputError
from shipsurvey.text import Lang, Text

if TYPE_CHECKING:
    import typst

_MONTHS = "January February March April May June July August September October November December".split()  # noqa: SIM905
_UNSAFE = re.compile(r'[\\"\x00-\x1f\x7f-\x9f\u2028\u2029]')
_compiling = threading.Lock()


class NoFont(InputError):
    """A character is in none of the fonts."""


@dataclass(frozen=True)
class Letterhead:
    office: Text | None = None
    place: str = ""
    specimen: bool = False
    fonts: Path | None = None
    """A folder of further fonts, for characters that the shipped ones lack."""


@dataclass(frozen=True)
class Document:
    template: str
    context: Mapping[str, Any]

    def source(self, lang: Lang, head: Letterhead) -> str:
        return _templates(lang).get_template(f"{self.template}.typ").render(self.context, head=head)

    def pdf(self, lang: Lang, head: Letterhead) -> bytes:
        return typeset(self.source(lang, head), head.fonts)

    def pdf_with_gaps(self, lang: Lang, head: Letterhead) -> bytes:
        """For a working paper of many vessels: a character that no font has prints as □, to be written in by hand."""
        source = self.source(lang, head)
        try:
            return typeset(source, head.fonts)
        except NoFont:
            return typeset(with_gaps(source, head.fonts), head.fonts)


def with_gaps(source: str, fonts: Path | None, *, numbered: bool = False) -> str:
    """With □ for each character that no font has, and if `numbered` its place in Unicode."""
    lacking = _lacking(sorted({each for each in source if not each.isascii()}), fonts)
    return source.translate({ord(each): f"□(U+{ord(each):04X})" if numbered else "□" for each in lacking})


def _lacking(characters: list[str], fonts: Path | None) -> list[str]:
    """Typst names only the first that it meets, so they are found by halving, and without setting the whole paper."""
    import typst

    try:
        typeset(f'#"{" ".join(characters)}"', fonts)
    except (NoFont, typst.TypstError):  # PDF/A forbids some characters even where a font has them.
        if len(characters) <= 1:
            return characters
        half = len(characters) // 2
        return _lacking(characters[:half], fonts) + _lacking(characters[half:], fonts)
    return []


def long_date(day: date) -> Text:
    return Text(f"{day.year}年{day.month}月{day.day}日", f"{day.day} {_MONTHS[day.month - 1]} {day.year}")


@lru_cache(maxsize=64)  # A paper that is prepared ahead has its source written twice.
def qr_svg(url: str) -> str:
    import segno

    # Left to itself, segno makes a short text a Micro QR code, which phones cannot read, and sets Chinese in Shift JIS.
    svg = segno.make_qr(url, error="m", mode="byte", encoding="utf-8").svg_inline(border=0, omitsize=True)
    return svg.replace("<svg ", '<svg xmlns="http://www.w3.org/2000/svg" ', 1)


def typeset(text: str, fonts: Path | None = None) -> bytes:
    import typst

    try:
        with _compiling:
            compiler = _compiler(tuple(sorted(fonts.glob("*.[otOT][tT][fcFC]"))) if fonts else ())
            pdf = compiler.compile(text.encode(), format="pdf", pdf_standards="a-2b")
    except typst.TypstError as error:
        if missing := re.search(r'the text `?"(.+?)"`? could not be displayed', str(error)):
            raise NoFont(
                f"现有字体无法显示“{missing[1]}”。请把含有该字的字体文件放入 {fonts or '数据文件夹的 fonts'}",
                f'no font has "{missing[1]}". Put a font file that does in {fonts or "fonts, in the data folder"}',
            ) from None
        raise
    assert isinstance(pdf, bytes)
    return pdf


@cache
def _compiler(more_fonts: tuple[Path, ...]) -> "typst.Compiler":
    import pylopdf_fonts_zh_cn
    import typst

    folders = {path.parent for path in (Path(pylopdf_fonts_zh_cn.sans_path()), *more_fonts)}
    fonts = typst.Fonts(include_system_fonts=False, include_embedded_fonts=True, font_paths=sorted(map(str, folders)))
    return typst.Compiler(font_paths=fonts)


@cache
def _templates(lang: Lang) -> jinja2.Environment:
    def literal(item: object) -> str:
        words = (long_date(item) if isinstance(item, date) else shown(item)).into(lang)
        return '"' + _UNSAFE.sub(lambda found: {"\\": "\\\\", '"': '\\"', "\n": "\\n"}.get(found[0], " "), words) + '"'

    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("shipsurvey", "templates/documents"),
        comment_start_string="<#",  # Typst uses "{#" itself.
        comment_end_string="#>",
        finalize=literal,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(t=Text, lang=lang, long_date=long_date, shown=shown)
    return environment
