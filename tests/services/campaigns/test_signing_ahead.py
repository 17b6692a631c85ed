"""Real PDFs: papers that workers prepare ahead of their numbers, and the file to print."""

import io
import threading

import pytest
from pypdf import PdfReader, PdfWriter

from shipsurvey.documents import presses, print_file
from shipsurvey.services.campaigns.signing import printing, running
from shipsurvey.services.certificates import downloads, verification
from shipsurvey.services.fleet import vessel_files
from tests.offices import words_in
from tests.signings import by_boat, carry_out, order, passed, serials


@pytest.fixture
def pools(monkeypatch):
    """Those that signing starts, each of one worker, however few the boats and the cores."""
    started, real = [], presses.Presses
    monkeypatch.setattr(running, "WORTH_WORKERS", 1)
    monkeypatch.setattr(presses, "Presses", lambda _: started.append(real(1)) or started[-1])
    return started


def ready(office, boats, monkeypatch):
    """Their checklists' PDFs do not matter here."""
    with monkeypatch.context() as patch:
        patch.setattr(presses.Job, "run", lambda _: b"a checklist")
        return passed(office, boats)


def set_here(monkeypatch):
    """Gives a list, which grows by each source that this process sets itself."""
    sources, run = [], presses.Job.run
    monkeypatch.setattr(presses.Job, "run", lambda job: sources.append(job.source) or run(job))
    return sources


def certificate(office, vessel, lang="zh"):
    with office.acting() as work:
        return downloads.certificate(vessel_files.open_file(work, vessel), lang).content


@pytest.mark.usefixtures("pools")
def test_every_paper_bears_its_own_number_whatever_upsets_the_guess(office, monkeypatch):
    number, vessels = ready(office, 6, monkeypatch)
    office.step(vessels[2], "amend", name="示例\U00013000", reason="Miswritten", mistake=True)
    signing, here = order(office, number), set_here(monkeypatch)

    def sign_the_last_singly(done, _):
        if done == 1:  # By then the second is prepared under number 2.
            single = threading.Thread(target=office.survey, args=(vessels[5],), kwargs={"since": "approve"})
            single.start()
            single.join()

    done = carry_out(office, signing, watcher=sign_the_last_singly)

    assert "no font has" in by_boat(done["held_back"], "reason")["Y003"]
    assert office.view(vessels[2]).survey.stage == "passed"
    assert serials(office) == [("Y001", 1), ("Y006", 2), ("Y002", 3), ("Y004", 4), ("Y005", 5)]
    for boat, serial in serials(office):
        pdf = certificate(office, vessels[int(boat[1:]) - 1], "en" if serial % 2 else "zh")
        assert f"HOME-2026-00000{serial}" in words_in(pdf, 1)
        assert boat in words_in(pdf, 1)
        assert verification.of_pdf(office.register, pdf).sound
    assert [boat for boat in ("Y001", "Y002", "Y004", "Y005") if any(boat in source for source in here)] == []


def test_a_prepared_paper_is_dropped_if_it_differs_and_a_dead_worker_is_done_without(office, monkeypatch, pools):
    number, vessels = ready(office, 4, monkeypatch)

    def upset(done, _):
        if done == 1:
            office.sql("UPDATE offices SET place = '丙镇'")
        if done == 2:
            pools[0].workers[0].kill()

    done = carry_out(office, order(office, number), watcher=upset)

    assert done["signed"] == 4
    assert ["丙镇" in words_in(certificate(office, vessel), 1) for vessel in vessels] == [False, True, True, True]


def test_the_file_to_print_has_each_current_certificate_in_list_order(office, monkeypatch):
    number, vessels = ready(office, 3, monkeypatch)
    office.survey(vessels[2], since="approve")
    signing = order(office, number)
    carry_out(office, signing)

    def sheets(*only):
        with office.acting("clerk") as work:
            pdf = printing.certificates(work, number, "en", *only).content
        assert b"/ByteRange" not in pdf
        return ["".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages[::2]]

    cover, *fronts = sheets()
    assert "Thisisaprintcopy" in cover
    assert [f"示例Y00{n}" in front for n, front in enumerate(fronts, 1)] == [True] * 3
    office.step(vessels[0], "reissue", reason="Lost")
    cover, front = sheets(signing.id)
    assert "HOME-2026-000002:sincesuperseded" in cover
    assert "示例Y002" in front


def test_each_document_begins_on_a_fresh_sheet():
    def document(pages, width):
        writer, whole = PdfWriter(), io.BytesIO()
        for _ in range(pages):
            writer.add_blank_page(width, 100)
        writer.write(whole)
        return whole.getvalue()

    joined = print_file.joined("All", [document(1, 10), document(3, 20), document(2, 30)])
    assert [page.mediabox.width for page in PdfReader(io.BytesIO(joined)).pages] == [10, 10, 20, 20, 20, 20, 30, 30]
