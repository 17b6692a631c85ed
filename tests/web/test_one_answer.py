"""Whoever asks whether a vessel may operate is told of the same doubt."""

import io

from pypdf import PdfReader

from shipsurvey.services.certificates import downloads
from shipsurvey.services.fleet import vessel_files
from tests.campaigns import campaign_for, landing
from tests.phones import Phone

ACCIDENT, UNSETTLED = "不能确认：申报的事故尚未检验合格", "不能确认：有一份检验记录尚待核实"


def is_green(page):
    return 'class="verdict good"' in page


def test_a_reported_accident_takes_the_place_of_a_yes_on_every_page(office, site, without_pdfs):
    def pages():
        doors = ((clerk, "/vessels/1"), (owner, "/vessels/1"), (owner, "/"), (anyone, f"/v/{token}"))
        return [client.get(path).text for client, path in doors]

    token = office.survey(office.from_ledger()).paper.token
    office.on("2026-12-26")
    clerk, owner, anyone = site.signed_in("clerk"), site.signed_in("owner"), site.client()
    assert all(map(is_green, pages()))

    office.step(1, "apply", occasion="casualty", note="私密")
    assert [(ACCIDENT in page, is_green(page)) for page in pages()] == [(True, False)] * 4
    assert "私密" not in pages()[-1]
    assert is_green(clerk.get("/vessels/1?on=2026-12-25").text)
    for path in ("vessels/1", f"certificates/{token}"):
        found = site.api("clerk").get(f"/api/v1/{path}", params={"lang": "zh"}).json()
        assert (found["status"], found["in_force"], found["doubt"]) == ("valid", True, ACCIDENT)

    office.step(1, "invalidate", "issuer", ground="casualty", note="A collision")
    assert [(ACCIDENT in page, 'class="verdict bad"' in page) for page in pages()] == [(False, True)] * 4


def test_a_phones_fault_is_a_doubt_until_it_is_settled(office, site, without_pdfs):
    phone = Phone(office, campaign_for(office, landing(office, 2)))
    token = office.survey(1, since="arrive").paper.token
    receipt = phone.send(phone.failing(1))
    page = site.client().get(f"/v/{token}").text
    assert (UNSETTLED in page, is_green(page), "有裂纹" in page, "A surveyor" in page) == (True, False, False, False)
    with office.acting("clerk") as work:
        assert [bool(file.result().doubt) for file in vessel_files.fleet_files(work)] == [True, False]
    phone.settle(receipt, "theirs", by="issuer")
    assert is_green(site.client().get(f"/v/{token}").text)


def test_the_status_report_prints_the_doubt(office):
    office.step(office.from_ledger(), "apply", occasion="casualty", note="A collision")
    with office.acting("clerk") as work:
        pdf = downloads.status_report(vessel_files.open_file(work, 1), "zh").content
    printed = "".join(PdfReader(io.BytesIO(pdf)).pages[0].extract_text().split())
    assert (ACCIDENT in printed, "：证书有效" in printed) == (True, False)
