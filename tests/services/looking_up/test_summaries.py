"""How surely "may operate" is said, and what each reader is told."""

import pytest

from shipsurvey.errors import Forbidden, NotFound, Refused, TooMany
from shipsurvey.services.looking_up import patrol, public
from shipsurvey.services.people import offices
from tests.offices import EQUIPMENT
from tests.patrols import PHONE, add_inspector, open_lookup, with_notes

pytestmark = pytest.mark.usefixtures("without_pdfs")


def on_patrol(office, vessel=1):
    with office.acting("inspector") as work:
        return patrol.summary(work, vessel)


def asked(office, words, address="here"):
    return public.ask(office.register, public.Question(q=words), address)


def refusal(office, words):
    with pytest.raises((NotFound, Refused)) as raised, office.acting() as work:
        public.answer(work, public.Question(q=words))
    return type(raised.value), str(raised.value)


def test_the_answer_is_no_surer_than_the_record(office):
    add_inspector(office)
    office.from_ledger()
    office.arrived(number="Y2", valid_until="2028-01-31")  # No survey dates: its first windows are only assumed met.
    office.add("Y3")
    office.arrived(EQUIPMENT, "K1", valid_until="2031-01-31", last_survey_on="2026-02-01")
    assert [on_patrol(office, n).answer for n in (1, 2, 3, 4)] == ["by_ledger", "unconfirmed", "no", "unconfirmed"]
    assert "no permit" in on_patrol(office, 4).verdict.en
    assert "history is incomplete" in str(on_patrol(office, 2).into("en")["certificates"][0]["record"])
    office.step(1, "reissue", reason="Lost")
    assert on_patrol(office).answer == "by_ledger"

    paper = office.survey(1).paper
    [held] = (summary := on_patrol(office)).certificates
    assert (summary.answer, held.source, held.number) == ("yes", "signed", paper.number)
    assert (str(held.valid_until), str(held.next_survey.closes)) == ("2029-01-31", "2028-04-30")
    office.step(1, "impose", text="A pump", due="2027-01-31")
    assert [on_patrol(office.on(day)).answer for day in ("2027-01-31", "2027-02-01")] == ["restricted", "no"]


def test_a_temporary_certificate_gives_its_limits_to_a_patrol_but_not_to_the_public(office):
    add_inspector(office)
    open_lookup(office)
    office.survey(office.from_ledger(), "pass")
    paper = office.step(1, "temporary", until="2027-01-20", restrictions="Daylight, with Wang aboard").paper
    seen, told = on_patrol(office), asked(office, "Y1")
    assert (seen.answer, told.answer, seen.certificates[0].number) == ("restricted", "restricted", paper.number)
    assert ("Wang" in str(seen.into("en")), "Wang" in str(told.into("en"))) == (True, False)
    assert "may set limits" in str(told.into("en"))
    assert [len(on_patrol(office.on(day)).documents) for day in ("2027-01-20", "2027-01-21")] == [1, 0]


@pytest.mark.parametrize("lang", ["zh", "en"])
def test_the_public_is_told_of_no_person_and_a_patrol_of_no_note(office, lang):
    add_inspector(office)
    open_lookup(office)
    paper = with_notes(office)
    for cancelled in (False, True):
        if cancelled:
            office.step(1, "invalidate", ground="scrapped", note=f"私密 {PHONE}")
        told, seen = str(asked(office, "Y1").into(lang)), str(on_patrol(office).into(lang))
        assert [word for word in ("私密", PHONE, "Li", "甲船东", "A issuer", paper.token) if word in told] == []
        assert [word for word in ("私密", PHONE, "A issuer", "A surveyor") if word in seen] == []
        assert ("甲船东" in seen, "更换舱底泵" in seen, "'answer': 'no'" in told) == (True, not cancelled, True)


def test_only_a_whole_name_or_number_of_an_open_office_is_found(office):
    office.add("YA-1", name="示例渔 1", name_en="Sample One", call_sign="BXYZ")
    office.add("YB-1", name="乙县船", by="stranger")
    unknown = refusal(office, "nothing")
    assert refusal(office, "YA-1") == refusal(office, "示例渔 1") == unknown
    with pytest.raises(Forbidden), office.acting("clerk") as work:
        public.switch(work, offices.acting_office(work), public.Opening(open=True))

    open_lookup(office)
    assert {asked(office, words).registration_no for words in ("ｙａ－１", "示例渔1", "sample one")} == {"YA-1"}
    for words in ("YA", "示例", "%", "YA-_", "|", "YA-1|示例渔1", "BXYZ", "甲船东", "YB-1", "乙县船", "\u200b"):
        assert (words, refusal(office, words)) == (words, unknown)

    office.add("YA-2", name="示例渔1")
    kind, said = refusal(office, "示例渔1")
    assert (kind, "YA" in said, asked(office, "YA-2").name) == (Refused, False, "示例渔1")
    open_lookup(office, is_open=False)
    assert refusal(office, "YA-1") == refusal(office, "示例渔1") == unknown


def test_misses_count_towards_the_limits_of_an_address(office, monkeypatch):
    minute, day = public.MOST_TRIES
    monkeypatch.setattr(public, "MOST_TRIES", {minute: 2, day: 3})
    office.add()
    open_lookup(office)
    with pytest.raises(NotFound):
        asked(office, "Y9")
    assert asked(office, "Y1").answer == "no"
    with pytest.raises(TooMany):
        asked(office, "Y1")
    assert asked(office, "Y1", "elsewhere")
    office.now += minute
    assert asked(office, "Y1")
    with pytest.raises(TooMany) as raised:
        asked(office, "Y1")
    assert raised.value.wait_seconds == 86_400
    office.now += day
    assert asked(office, "Y1")
