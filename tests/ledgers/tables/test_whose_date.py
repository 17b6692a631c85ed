"""A date is taken only if it is the survey certificate's. In doubt, the user is asked."""

import pytest

from shipsurvey.ledgers.columns import EXTRA, HEADINGS
from shipsurvey.ledgers.reader import WhichColumn
from tests.ledgers.tables.support import fates, read, shown

OURS = {"n": "J1", "i": "2023-06-15", "e": "2028-06-14"}
CELLS = OURS | {"N": "X1", "I": "2025-01-02", "E": "2030-01-01", "-": "示例", "s": "2026-06-01", "_": ""}


def ledger(headings, cells, **options):
    """Each letter of `cells` is a number, an issue or an expiry: small for the survey certificate's."""
    return read(f"船名,登记号,{headings}\n甲,A00001,{','.join(map(CELLS.get, cells))}", **options)


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("捕捞许可证号,有效期至,检验证书编号,检验有效期", "NEne"),
        ("适航证书有效期,发证单位,入级证书,有效期至", "e-NE"),
        ("检验证编号,检验证使用有效期至,发证日期", "nei"),
        ("国籍证书号,发证日期,有效期至,检验证书号,发证日期,有效期至", "NIEnie"),
        ("证书编号,发证日期,有效期至,保单号,签发日期,到期日", "nieNIE"),
        ("营运证,证书编号,发证机关,有效期至,内河船舶安全与环保证书有效期", "-N-Ee"),
        ("有效期(国籍证书),有效期(检验证书),最低配员证书到期日", "EeE"),
        ("证书有效期起,证书有效期止", "Ie"),
        ("身份证号,发证日期,有效期至", "Nie"),
        ("捕捞许可证号,船籍港,证书有效期至", "N-e"),
        ("Fishing licence no,Expiry date,Survey certificate no,Date of issue,Valid until,Insurance expiry", "NEnieE"),
        ("载重线证书有效期,检验证书有效期", "Ee"),
        ("有效期至,到期日", "ee"),
        ("有效期至,到期日", "_e"),
        ("捕捞许可证号,发证日期,有效期至", "NIE"),
        ("国籍证书有效期", "E"),
        ("船员姓名,证书编号,有效期至", "-NE"),
        ("保险公司,起保日期,到期日", "-IE"),
        ("證書有效期至,漁業執照有效期", "eE"),
    ],
)
def test_only_the_survey_certificates_columns_are_taken(headings, cells):
    expected = tuple(value if letter in cells else "" for letter, value in OURS.items())
    assert shown(ledger(headings, cells), "certificate_no", "issued_on", "valid_until") == {"甲": expected}


@pytest.mark.parametrize(
    ("headings", "cells", "field", "candidates"),
    [
        ("有效期至,到期日", "Ee", "valid_until", 2),
        ("证书有效期至,下次换证检验日期", "Ee", "valid_until", 2),
        ("检验证书有效期,有效期", "_e", "valid_until", 2),
        ("原证书有效期,新证书有效期", "Ee", "valid_until", 2),
        ("有效期至,有效期至", "Ee", "valid_until", 2),
        ("捕捞许可证号,证书有效期至", "Ne", "valid_until", 1),
        ("捕捞许可证号,船籍港,有效期至", "N-e", "valid_until", 1),
        ("检验日期,营运证号,有效期至", "sNe", "valid_until", 1),
        ("载重线证书有效期", "e", "valid_until", 1),
        ("捕捞许可证,检验证书", "Ee", "valid_until", 1),
        ("发证日期,签发日期", "Ii", "issued_on", 2),
        ("最近检验日期,检验时间", "Is", "last_survey_on", 2),
    ],
)
def test_a_doubt_is_asked_and_a_mapping_answers_it(headings, cells, field, candidates):
    with pytest.raises(WhichColumn, match="--map") as asked:
        ledger(headings, cells)
    question = asked.value
    assert (question.field, [each.sample for each in question.candidates]) == (
        field,
        [CELLS[c] for c in cells[-candidates:]],
    )
    answered = ledger(headings, cells, mapping=question.answer(question.candidates[-1].heading))
    assert shown(answered, field) == {"甲": (CELLS[cells[-1]],)}
    assert shown(ledger(headings, cells, mapping=question.answer(None)), field) == {"甲": ("",)}


def test_columns_that_differ_only_in_their_last_row_do_not_agree():
    lines = ["船名,登记号,有效期至,到期日", *(f"甲,A{n:05},2028-06-14,2028.6.14" for n in range(600))]
    assert len(read("\n".join(lines)).rows) == 600
    with pytest.raises(WhichColumn):
        read("\n".join([*lines, "乙,B00001,2028-06-14,2028-06-15"]))


def test_an_export_keeps_its_dates_whatever_its_extras_and_the_saved_mapping():
    own = [heading.zh for heading in HEADINGS.values()]
    cells = dict.fromkeys(own, "") | {"船名": "甲", "船检登记号": "A00001", "证书有效期至": "2028-06-14"}
    extra = {
        "有效期至": "2030-01-01",
        "证书名称": "国籍证书",
        "船舶登记号": "1",
        "名称": "乙",
        "检验结论": "不合格",
        "2026年年检": "2026-06-01",
    }
    text = "\n".join(",".join(line) for line in zip(*(cells | extra).items(), strict=True))
    found = read(text, mapping={"证书有效期至": EXTRA})
    assert shown(found, "valid_until", "last_survey_on") == {"甲": ("2028-06-14", "")}
    assert (found.rows[0].extra, found.rows[0].remarks) == (extra, ())


def test_a_column_names_each_rows_certificate():
    found = read("""
        船名,登记号,证书名称,证书编号,有效日期,状态
        甲,A00001,渔业船舶国籍证书,G1,2030-04-08,注销
        甲,A00001,渔业船舶检验证书,J1,2028-06-14,有效
        甲,A00001,所有权登记证书,S1,长期,有效
        乙,A00002,捕捞许可证,B1,2030-04-08,有效
        丙,A00003,不认识的名称,X1,2030-04-08,有效
        丁,A00004,,X2,2030-04-08,有效
        戊,A00005,临时航行安全证书,L1,2026-11-01,有效
    """)
    assert fates(found)[1:] == [
        "other_certificate",
        "taken",
        "other_certificate",
        "taken",
        "taken",
        "rejected",
        "taken",
    ]
    assert shown(found, "certificate_no", "valid_until", "temporary_until") == {
        "甲": ("J1", "2028-06-14", ""),
        "乙": ("", "", ""),
        "丙": ("", "", ""),
        "戊": ("", "", "2026-11-01"),
    }
    assert "valid_until" in found.rows[0].absent
    assert [remark.text for remark in found.rows[-1].remarks] == ["有效"]


@pytest.mark.parametrize(
    ("title", "expiry"),
    [("捕捞许可证台账", ""), ("船员证书", ""), ("捕捞船", "2028-06-14"), ("有捕捞许可证的渔船", "2028-06-14")],
)
def test_a_title_names_its_tables_certificate(title, expiry):
    assert shown(read(f"{title}\n船名,登记号,有效期至\n甲,A00001,2028-06-14"), "valid_until") == {"甲": (expiry,)}


@pytest.mark.parametrize("heading", ["类别", "类型", "证书", "证件类型"])
def test_a_vague_column_names_certificates_if_its_cells_do(heading):
    found = read(f"船名,登记号,{heading},有效期至\n甲,A00001,捕捞许可证,2030-01-01\n乙,A00002,检验证书,2028-06-14")
    assert shown(found, "valid_until", "vessel_type") == {"甲": ("", ""), "乙": ("2028-06-14", "")}
