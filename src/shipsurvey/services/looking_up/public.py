"""The look-up that an office may open to anyone: one vessel, by the whole of its number or name."""

from datetime import timedelta

from shipsurvey.domain.discretion import Discretion
from shipsurvey.errors import NotFound, Refused, TooMany
from shipsurvey.persistence import offices, throttles, vessels
from shipsurvey.persistence.offices import Office
from shipsurvey.persistence.selections import OfOffices
from shipsurvey.reading import identifiers
from shipsurvey.services.actors import NOBODY
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.forms import Form, Name, field
from shipsurvey.services.looking_up import summaries
from shipsurvey.services.looking_up.results import Summary
from shipsurvey.services.people import tokens
from shipsurvey.services.work import Register, Work

TO_THE_PUBLIC = Discretion(tells_terms=False)
MOST_TRIES = {timedelta(minutes=1): 10, timedelta(days=1): 100}
"""From one address. Numbers run in series, so only this keeps a stranger from asking for each in turn."""
_MOST_NAMESAKES = 20


class Question(Form):
    q: Name = field("完整的船名或船检登记号", "The whole name or registration number")


class Opening(Form):
    open: bool = field("向公众开放船舶查询", "Let anyone look up a vessel")


def switch(work: Work, office: Office, wanted: Opening) -> None:
    work.actor.require("administrator")
    offices.set_public_lookup(work.connection, office.id, wanted.open)
    work.forget()


def open_offices(work: Work) -> list[int]:
    return [office.id for office in work.offices.values() if office.public_lookup]


def ask(register: Register, question: Question, address: str) -> Summary:
    """Each try is counted, and committed, whether or not it finds anything."""
    with register.work(NOBODY) as work:
        wait = _count_try(work, address)
    if wait:
        raise TooMany("查询次数过多，请稍后再试", "too many look-ups; try again later", int(wait.total_seconds()))
    with register.work(NOBODY) as work:
        return answer(work, question)


def _count_try(work: Work, address: str) -> timedelta | None:
    """Gives the span whose limit is passed. A try that the minute refuses does not use up the day."""
    for span, most in MOST_TRIES.items():
        if throttles.count_try(work.connection, tokens.digest(f"look-up {span} {address}"), work.now, span) > most:
            return span
    return None


def answer(work: Work, question: Question) -> Summary:
    found = _matches(work, question.q)
    if not found:
        raise NotFound(
            "查不到。请输入完整的船名或船检登记号；该船的检验机构也可能未开放查询。查不到不表示证书有效或无效",
            "nothing was found. Give the whole name or registration number; or its office may not offer this look-up. "
            "That says nothing of its certificate",
        )
    if len(found) > 1:
        raise Refused(
            "不止一艘船叫这个名字，请用船检登记号查询",
            "more than one vessel has this name; give its registration number",
        )
    return summaries.of(found[0], TO_THE_PUBLIC)


def _matches(work: Work, reference: str) -> list[VesselFile]:
    """A registration number is unique, and so comes before any name."""
    key, opened = identifiers.key(reference), OfOffices(open_offices(work))
    if vessel_id := vessels.id_of(work.connection, key, opened):
        return [vessel_files.unchecked_file(work, vessel_id, writing=False)]
    called = vessels.called(work.connection, reference, opened, limit=_MOST_NAMESAKES) if key else []
    files = [vessel_files.unchecked_file(work, each.id, writing=False) for each in called]
    if len(files) == _MOST_NAMESAKES:
        return files
    # The index also holds call signs and codes, which are not looked up.
    return [file for file in files if key in map(identifiers.key, (file.details.name, file.details.name_en or ""))]
