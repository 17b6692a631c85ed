"""The papers that are taken to a landing."""

import io

import pytest
import segno
from pypdf import PdfReader

from shipsurvey.documents import campaign_papers
from shipsurvey.documents.typesetting import qr_svg
from shipsurvey.errors import Refused
from shipsurvey.services.campaigns import handouts
from tests.campaigns import landing, open_campaign
from tests.offices import words_in

PHONE, HOSTILE = "13800000000", '#panic("x")$*'


@pytest.fixture
def printed(office):
    landing(office, 1)
    office.step(
        office.from_ledger("R1", "2027-01-31", "2026-01-20"), "amend", reason="Typed", mistake=True, name=HOSTILE
    )
    office.sql("UPDATE owners SET phone = :phone", phone=PHONE)
    open_campaign(office, documents=[], last_day="2026-12-22", place="东码头")

    def pdf(name, lang="zh", **part):
        with office.acting("surveyor") as work:
            return handouts.pdf(work, 1, name, lang, handouts.Part(**part)).content

    return pdf


def test_the_notice_names_vessels_and_no_person_and_the_list_has_each_code(printed, monkeypatch):
    notice = words_in(printed("notice"))
    assert [each for each in ("示例Y001", HOSTILE, "东码头", "2026年12月22日", "声明书") if each not in notice] == []
    assert [each for each in ("甲船东", PHONE, "surveyor") if each in notice] == []

    coded, real = [], campaign_papers.qr_svg
    monkeypatch.setattr(campaign_papers, "qr_svg", lambda content: coded.append(content) or real(content))
    listed = words_in(printed("sign-in", "en"))
    assert (coded, PHONE in listed, "paperstotake:3" in listed) == (["R1", "Y001"], True, True)


def test_each_boat_has_its_own_forms_and_checklist(printed):
    pages = [page.extract_text() for page in PdfReader(io.BytesIO(printed("forms"))).pages]
    assert [("R1/1" in page, "亲笔签字" in page) for page in pages] == [
        (True, False),
        (True, True),
        (False, False),
        (False, True),
    ]
    alone = words_in(printed("forms", "en", vessel="Y001"))
    assert "甲船东" in alone and "18.5" in alone and "R1" not in alone
    *renewal, annual = (page.extract_text() for page in PdfReader(io.BytesIO(printed("checklists"))).pages)
    assert "换证检验项目表" in "".join(renewal[0].split()) and all("R1/1" in page for page in renewal)
    assert "年度检验项目表" in "".join(annual.split()) and "Y001/1" in annual
    assert "R1" not in words_in(printed("checklists", "en", day="2026-12-22"))
    with pytest.raises(Refused):
        printed("forms", day="2026-12-23")


def test_a_character_that_no_font_has_leaves_a_gap_and_stops_no_other_boat(office, printed):
    office.sql("UPDATE owners SET name = :name WHERE name = '甲船东'", name="甲\U00013000东")
    assert words_in(printed("sign-in")).count("甲□东") == 2


@pytest.mark.parametrize("number", ["Y1", "示例渔1"])
def test_a_short_number_is_an_ordinary_qr_code_in_utf_8(number):
    """A Micro QR code, which phones cannot read, is at most 17 modules wide. The smallest ordinary one is 21."""
    expected = segno.make_qr(number.encode(), error="m", mode="byte").svg_inline(border=0, omitsize=True)
    assert 'viewBox="0 0 21 21"' in qr_svg(number) and qr_svg(number).endswith(expected.removeprefix("<svg "))
