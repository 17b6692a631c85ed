"""The designer's workbook by way of the pages and the API."""

import base64
import html
import io

import openpyxl

from shipsurvey import calculations
from shipsurvey.calculations.core.fields import label_of
from shipsurvey.ledgers.particulars import read_particulars
from tests.offices import FISHING


def test_a_designer_downloads_one_and_the_owner_sends_it(office, site):
    vessel, stranger, owner = office.from_ledger(), site.client(), site.signed_in("owner")
    link, apply = f"/workbooks/{FISHING}.xlsx", f"/vessels/{vessel}/steps/apply"
    assert link in stranger.get("/workbooks").text and link in owner.get(apply).text
    blank = stranger.get(link).content
    assert stranger.get(f"/api/v1{link}").content == blank

    book = openpyxl.load_workbook(io.BytesIO(blank))
    cells, fields = (
        {row[0].value: row[1] for row in book["船舶要素"]},
        calculations.rulebook(FISHING).vessel.model_fields,
    )
    length, breadth = (cells[label_of(fields[name]).zh] for name in ("length_m", "breadth_m"))

    def send(*typed):
        length.value, breadth.value = typed
        book.save(saved := io.BytesIO())
        reply = owner.post(apply, data={"csrf": owner.csrf}, files={"workbook": ("资料.xlsx", saved.getvalue())})
        return reply, saved.getvalue()

    refused, _ = send("十八", -1)
    assert refused.status_code == 422
    for cell in (length, breadth):
        assert f"工作表“船舶要素” {cell.coordinate}（{cell.offset(0, -1).value}）：" in html.unescape(refused.text)
    taken, content = send("１８．５", 4.2)
    assert taken.status_code == 303 and "资料.xlsx" in owner.get(taken.headers["location"]).text

    upload = {"name": "a.xlsx", "content": base64.b64encode(content).decode()}
    particulars = site.api("surveyor").post("/api/v1/workbooks/read", json=upload).json()["particulars"]
    assert particulars == {"rulebook": FISHING, "vessel": {"length_m": 18.5, "breadth_m": 4.2}}
    office.step(vessel, "accept", documents={"all": []})
    office.step(vessel, "assess", particulars=particulars)
    exported = owner.get(f"/vessels/{vessel}/surveys/1/particulars.xlsx")
    assert read_particulars(exported.content, "a.xlsx") == particulars
