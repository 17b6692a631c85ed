"""Links for buyers and insurers."""

from datetime import timedelta

import pytest

from shipsurvey.errors import InputError, NotFound, Refused
from shipsurvey.reading.validation import validate
from shipsurvey.services.looking_up import sharing
from tests.patrols import PHONE, with_notes

pytestmark = pytest.mark.usefixtures("without_pdfs")


def make(office, by="owner", vessel=1, **wanted):
    with office.acting(by) as work:
        return sharing.make(work, vessel, validate(sharing.NewLink, wanted)).url.rpartition("/")[2]


def shown(office, secret):
    try:
        with office.acting() as work:
            return sharing.shown(work, secret)
    except NotFound:
        return None


def listed(office, by):
    with office.acting(by) as work:
        return [(link.label, link.state) for link in sharing.listed(work, 1)]


def sell(office, to):
    office.survey(1, kind="occasional", occasion="change", new_owner=to)


def test_a_link_is_live_until_its_last_instant_and_only_its_digest_is_kept(office):
    office.from_ledger()
    secret = make(office, days=90)
    assert secret not in str(office.sql("SELECT * FROM vessel_links"))
    assert shown(office, secret).answer == "by_ledger"
    paper = office.survey(1).paper
    assert (shown(office, secret).answer, shown(office, secret).documents[0].files) == ("yes", paper.files)
    office.now += timedelta(days=90, seconds=-1)
    assert shown(office, secret)
    office.now += timedelta(seconds=1)
    assert (shown(office, secret), listed(office, "owner")) == (None, [("", "expired")])
    for days in (0, 91):
        with pytest.raises(InputError, match="days"):
            make(office, days=days)


def test_a_link_is_revoked_only_through_its_own_vessel_and_so_makes_room(office, monkeypatch):
    monkeypatch.setattr(sharing, "MOST_LIVE", 2)
    office.add(), office.add("Y2", owner="乙船东")
    first, second = make(office), make(office, "clerk")
    with pytest.raises(Refused, match="2 live links"):
        make(office)
    with pytest.raises(NotFound), office.acting("rival") as work:
        sharing.revoke(work, 2, 1)
    with office.acting("owner") as work:
        sharing.revoke(work, 1, 1)
    assert [bool(shown(office, secret)) for secret in (first, second, make(office))] == [False, True, True]


def test_a_link_tells_no_note_label_or_contact(office):
    with_notes(office)
    told = str(shown(office, make(office, label="私密 insurer")).into("zh"))
    assert [word for word in ("私密", PHONE, "甲船东", "更换舱底泵") if word in told] == ["甲船东", "更换舱底泵"]


def test_a_sale_ends_a_link_for_good_and_the_next_owners_shows_nothing_earlier(office):
    office.survey(office.from_ledger())
    office.step(1, "impose", text="甲船东 to fit a pump", due="2027-06-30")
    old = make(office, label="The seller's")
    office.on("2026-12-22")
    sell(office, "乙船东")
    assert (shown(office, old), listed(office, "rival")) == (None, [])
    assert listed(office, "clerk") == [("The seller's", "sold")]

    new = make(office, "rival")
    summary = shown(office, new)
    told = str(summary.into("en"))
    assert (summary.answer, summary.documents) == ("restricted", [])  # The PDF lists the seller's surveys.
    assert [word for word in ("甲船东", "pump", "乙船东", "before the present") if word in told] == [
        "乙船东",
        "before the present",
    ]
    [(latest,)] = office.sql("SELECT file_zh FROM papers WHERE state = 'current'")
    with pytest.raises(NotFound), office.acting() as work:
        sharing.paper(work, new, latest)
    sell(office, "甲船东")
    assert (shown(office, old), shown(office, new)) == (None, None)


def test_a_term_begun_by_this_owner_has_its_pdf_shown(office):
    office.from_ledger(expires="2027-01-31")
    sell(office, "乙船东")
    paper = office.survey(1, kind="renewal").paper
    assert [each.number for each in shown(office, make(office, "rival")).documents] == [paper.number]


def test_a_sale_that_is_only_reported_ends_a_link_too(office):
    office.from_ledger()
    secret = make(office)
    office.step(1, "invalidate", ground="unauthorised_change", note="Sold")
    assert shown(office, secret) is None
    with pytest.raises(Refused, match="without a survey"):
        make(office)
