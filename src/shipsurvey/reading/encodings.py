"""Bytes to text. UTF-8, UTF-16 and GB18030 (which includes GBK) are recognised; any other encoding must be named."""

import codecs
import re
from collections.abc import Mapping

from shipsurvey.errors import InputError
from shipsurvey.reading import code_pages
from shipsurvey.reading.code_pages import CODE_PAGES, GB18030, CodePage
from shipsurvey.reading.identifiers import plain
from shipsurvey.text import Text

CHOICES = {page.name: page.title for page in CODE_PAGES} | {"utf-8": Text("UTF-8", "UTF-8")}

_MARKS = {
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_ALIASES = {"x-gbk": "gbk", "ks_c_5601-1987": "cp949", "windows-31j": "cp932", "windows-874": "cp874"}
# What Windows writes under each of these names is its own larger code page.
_WIDER = {
    **{"gb2312": "gb18030", "gbk": "gb18030", "big5": "cp950"},
    **{"euc_kr": "cp949", "shift_jis": "cp932", "iso8859-1": "cp1252"},
}
_OF_TEXT = re.compile(r"utf-(?:8|16|32).*|gb18030|big5hkscs|cp\d+|euc_jp|iso8859-\d+|koi8-.")
_STEP = 2**20
_SAMPLE = 4096
_MOST_OFFERED, _SHOWN_CHARACTERS = 3, 30
_TRUST_IN_A_DECLARATION = 4
"""As a weight of `code_pages`. Old systems often declare one code page and write another."""


class UnsureEncoding(InputError):
    """The text is not in an encoding that is recognised, so the user must be asked."""

    def __init__(self, samples: Mapping[CodePage, str]) -> None:
        self.samples = samples
        reading = Text("{0}（{1}）读作“{2}”", '{0} ({1}) reads "{2}"')
        self.readings = Text.join([reading.format(page.name, page.title, text) for page, text in samples.items()])
        super().__init__(
            f"无法确定文件的文字编码：{self.readings.zh}。请选择读来正确的编码（命令行用 --encoding），或另存为 UTF-8",
            f"the file's encoding is not certain: {self.readings.en}. "
            "Choose the encoding that reads right (--encoding on the command line), or save it as UTF-8",
        )


def decode(data: bytes) -> str:
    """For files whose encoding the user has no way to name."""
    try:
        return data.decode(encoding_of(data)).lstrip("\ufeff")
    except UnsureEncoding as error:
        raise InputError(
            f"文件不是 UTF-8、UTF-16 或 GB18030 编码的文本，请另存为 UTF-8。{error.readings.zh}",
            f"the file's encoding is not UTF-8, UTF-16 or GB18030; save it as UTF-8. {error.readings.en}",
        ) from None


def codec_named(name: str) -> str:
    if codec := _codec(name):
        return codec
    known = ", ".join([*CHOICES, "utf-16"])
    raise InputError(f"没有“{name[:40]}”这种文字编码；可用 {known}", f'encoding: "{name[:40]}" is not one of {known}')


def _codec(name: str) -> str | None:
    name = plain(name).lower()
    try:
        codec = codecs.lookup(_ALIASES.get(name, name)).name
    except (LookupError, ValueError):
        return None
    codec = _WIDER.get(codec, codec)
    return codec if _OF_TEXT.fullmatch(codec) else None


def marked_encoding(data: bytes) -> str | None:
    """The one that the first bytes prove."""
    marked = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    return marked or _unmarked_utf16(data[:_SAMPLE])


def encoding_of(data: bytes, chosen: str | None = None, declared: str = "") -> str:
    """An encoding in which all of `data` can be read. Large files are tried piece by piece.

    A byte order mark comes before what the user has `chosen`, and that before what the file has `declared`.
    """
    named = codec_named(chosen) if chosen else None
    if known := marked_encoding(data) or named:
        return _whole(data, known)
    fault = _first_fault(data, "utf-8")
    if fault is None:
        by_chance = len(data) <= _SAMPLE and code_pages.is_chinese_by_chance_utf8(data)
        return GB18030.codec if by_chance else "utf-8"
    if _mostly_utf8(data[max(0, fault - _SAMPLE) : fault + _SAMPLE]):
        raise _damaged(data, "utf-8", fault)
    return _code_page(data, _codec(declared))


def _code_page(data: bytes, declared: str | None) -> str:
    words = code_pages.telling_words(data)
    weights = code_pages.weights(words)
    likeliest = next(iter(weights))
    if declared and not declared.startswith("utf") and _first_fault(data, declared) is None:
        weight = next((weight for page, weight in weights.items() if page.codec == declared), None)
        if weight is None or weight + _TRUST_IN_A_DECLARATION >= weights[likeliest]:
            return declared
    if likeliest is GB18030:
        return _whole(data, GB18030.codec)
    offered = [page for page in weights if page is likeliest or _first_fault(data, page.codec) is None]
    raise UnsureEncoding({page: _sample(words, page) for page in offered[:_MOST_OFFERED]})


def _sample(words: bytes, page: CodePage) -> str:
    text = words.decode(page.codec, "replace")[:_SHOWN_CHARACTERS]
    return "".join(character if character.isprintable() else "\ufffd" for character in text)


def _whole(data: bytes, encoding: str) -> str:
    if (fault := _first_fault(data, encoding)) is not None:
        raise _damaged(data, encoding, fault)
    return encoding


def _damaged(data: bytes, encoding: str, fault: int) -> InputError:
    line = data.count(b"\n", 0, fault) + 1
    name = next((page.name for page in CODE_PAGES if page.codec == encoding), encoding).removesuffix("-sig").upper()
    return InputError(
        f"文件按 {name} 编码读取，但第 {line} 行已损坏或混有其他编码",
        f"the file was read as {name}, but line {line} is damaged or in another encoding",
    )


def _unmarked_utf16(head: bytes) -> str | None:
    """Digits and separators have a zero byte each, always on the same side."""
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) * 20 <= len(head) or max(even, odd) < 4 * min(even, odd):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _first_fault(data: bytes, encoding: str) -> int | None:
    decoder = codecs.getincrementaldecoder(encoding)()
    for start in range(0, len(data), _STEP):
        try:
            decoder.decode(data[start : start + _STEP], final=start + _STEP >= len(data))
        except UnicodeDecodeError as error:
            return start + error.start
        except UnicodeError:  # UTF-16 or UTF-32 without its mark
            return start
    return None


def _mostly_utf8(sample: bytes) -> bool:
    text = sample.decode("utf-8", "replace")
    return sum("一" <= character <= "鿿" for character in text) > 2 * text.count("\ufffd")
