"""A foreign code page is named and offered. The offices' own never raises a question."""

import pytest

from shipsurvey.errors import InputError
from shipsurvey.reading.encodings import UnsureEncoding, encoding_of
from tests.ledgers.support import EXAMPLE, Read, as_csv, assert_clean


def ledger(names, encoding):
    return as_csv([["Reg. no.", "Name"], *([f"F00000{n}", name] for n, name in enumerate(names))], encoding)


FOREIGN = [
    ("big5", ["試驗漁1號", "範例滿載"]),
    ("big5", ["試驗"]),
    ("cp949", ["시험호", "제2 예시호"]),
    ("cp949", ["시험선"]),
    ("shift-jis", ["第一試験丸", "テスト丸"]),
    ("cp1252", ["Málaga Test"]),
    ("cp1252", ["MÜLLER TEST"]),
    ("cp1252", ["Conceição"]),
    ("cp1252", ["L’Étoile", "Essai Hervé", "Ålesund Prøve"]),
]


@pytest.mark.parametrize(("encoding", "names"), FOREIGN)
def test_a_foreign_code_page_is_offered_first_with_a_sample_and_can_be_chosen(encoding, names):
    data = ledger(names, encoding)
    with pytest.raises(UnsureEncoding, match=f"not certain: {encoding} .*--encoding") as asked:
        Read(data)
    assert names[0][:2] in asked.value.text.zh
    assert [row.name for row in Read(data, encoding=encoding).rows] == names


# The first four are also valid Korean, and most are valid Big5.
@pytest.mark.parametrize("encoding", ["gb18030", "utf-8", "utf-16", "utf-16-le"])
def test_however_short_a_chinese_file_needs_no_question(encoding):
    for name in ["甲", "船名", "海丰", "辽丹", "鑫淼", "王堃", "陈镕", "A型", "𠮷祥", "試驗漁船", "Ⅱ号", "MV海洋STAR"]:
        assert [row.name for row in Read(ledger([name], encoding)).rows] == [name]


def test_chinese_that_happens_to_be_valid_utf8_is_told_from_the_real_thing():
    assert Read(ledger(["双泰1"], "gbk")).rows[0].name == "双泰1"
    for name in ["Проба", "Δοκιμή", "Încercați", "Ω 1", "18° Test", "Ł 1"]:
        assert Read(ledger([name], "utf-8")).rows[0].name == name


def test_a_wrong_choice_is_refused_with_its_line():
    with pytest.raises(InputError, match="read as UTF-8, but line 2 is damaged"):
        Read(ledger(["試驗"], "big5"), encoding="utf-8")


@pytest.mark.parametrize("name", ["klingon", "zlib", "unicode_escape", "a\0b"])
def test_only_encodings_of_text_can_be_named(name):
    with pytest.raises(InputError, match="is not one of gb18030, big5"):
        Read(EXAMPLE, encoding=name)


def test_a_byte_order_mark_comes_before_a_choice():
    assert_clean(EXAMPLE.decode("utf-8-sig").encode("utf-16"), encoding="Big5")


def test_damage_to_a_chinese_file_is_not_taken_for_another_code_page():
    with pytest.raises(InputError, match="GB18030, but line 9 is damaged"):
        Read(EXAMPLE.decode("utf-8-sig").encode("gbk") + b"\xb4,")


@pytest.mark.parametrize(
    ("text", "written", "declared", "read"),
    [
        ("試驗漁船", "big5", "big5", "cp950"),
        ("王堃的渔船", "gbk", "gb2312", "gb18030"),
        ("示例渔船台账", "gbk", "ISO-8859-1", "gb18030"),
        ("示例渔船台账", "gbk", "utf-8", "gb18030"),
        ("示例渔船台账", "utf-8", "gb2312", "utf-8"),
        ("Málaga", "cp1252", "iso-8859-1", "cp1252"),
        ("Проба", "cp1251", "windows-1251", "cp1251"),
    ],
)
def test_a_declaration_is_believed_unless_the_bytes_belie_it(text, written, declared, read):
    assert encoding_of(text.encode(written), declared=declared) == read
