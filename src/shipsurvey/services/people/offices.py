"""Offices: their details, their calendars, and the editions that they apply."""

from datetime import date, timedelta
from typing import Annotated, NamedTuple

from pydantic import StringConstraints

from shipsurvey.domain.dates import Day
from shipsurvey.domain.editions import Edition
from shipsurvey.domain.regime import Regime
from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.errors import Forbidden, InputError, Refused
from shipsurvey.persistence import counters, editions, locks, offices
from shipsurvey.persistence.offices import Office
from shipsurvey.persistence.selections import SurveyedSince
from shipsurvey.services.actors import STAFF
from shipsurvey.services.forms import HALF_WIDTH, CodeOrBlank, Email, Form, Line, Name, field
from shipsurvey.services.safekeeping import rebuilding
from shipsurvey.services.work import Work
from shipsurvey.text import LANGUAGE_NAMES, Lang, Text

UNNAMED = "OFFICE"
Code = Annotated[
    str, StringConstraints(strip_whitespace=True, to_upper=True, pattern=r"^[A-Za-z0-9]{2,12}$"), HALF_WIDTH
]


class OfficeDetails(Form):
    name: Name = field("机构名称", "Office's name")
    code: Code = field(
        "机构代码（2 至 12 位字母或数字，用于证书编号）", "Code for certificate numbers: 2 to 12 letters or digits"
    )
    name_en: Line = field("英文名称", "Name in English", "")
    place: Line = field("发证地点", "Place of issue", "")
    email: Email = field("接收提醒的电子邮箱", "Email for reminders", "")
    phone: CodeOrBlank = field("接收提醒的手机号", "Mobile number for reminders", "")
    public_phone: CodeOrBlank = field(
        "对外联系电话（不填则向船舶所有人显示上一项）",
        "Number for the public; without one, owners see the mobile number",
        "",
    )
    lang: Lang = field("提醒所用语言", "Language of reminders", "zh", choices=LANGUAGE_NAMES)


class CalendarDay(Form):
    day: Day = field("日期", "Day")
    working: bool | None = field(
        "是否上班（不选则恢复国家日历）", "Worked; leave out to follow the national calendar", None
    )


class Helpline(NamedTuple):
    office: Text
    phone: str


def helpline(office: Office) -> Helpline:
    """For its own owners."""
    return Helpline(office.title, office.public_phone or office.phone)


def public_helplines(work: Work) -> list[Helpline]:
    """A stranger is shown only the numbers that were given for the public."""
    return [helpline(office) for office in work.offices.values() if office.public_phone]


def acting_office(work: Work, code: str | None = None) -> Office:
    """The actor's own. The operator names one, unless there is only one; a new register gets one with no name yet."""
    work.actor.require(*STAFF)
    if code:
        office = work.office_coded(code)
        if not work.actor.works_for(office.id):
            raise Forbidden("不能代表其他机构办事", "you cannot act for another office")
        return office
    if work.actor.office_id:
        return work.offices[work.actor.office_id]
    if not work.offices:
        lock_first_office(work)
        if not work.offices:
            offices.add(work.connection, {"code": UNNAMED})
            work.forget()
    if len(work.offices) > 1:
        codes = ", ".join(office.code for office in work.offices.values())
        raise InputError(f"请指明机构：{codes}", f"office: say which of {codes}")
    return next(iter(work.offices.values()))


def scope(work: Work, code: str | None = None) -> list[int]:
    """The offices that a list covers: the operator sees them all."""
    return list(work.offices) if work.actor.is_operator and not code else [acting_office(work, code).id]


def lock_first_office(work: Work) -> None:
    locks.wait_for(work.connection, locks.FIRST_OFFICE)
    work.forget()


def add(work: Work, details: OfficeDetails) -> Office:
    """The first to be added takes the place of the unnamed one, with whatever was imported into it."""
    work.actor.require_operator()
    lock_first_office(work)
    if unnamed := next((office for office in work.offices.values() if not office.name), None):
        return amend(work, unnamed, details)
    _require_free(work, details.code, None)
    offices.add(work.connection, details.model_dump())
    work.forget()
    return work.office_coded(details.code)


def amend(work: Work, office: Office, details: OfficeDetails) -> Office:
    work.actor.require("administrator")
    if details.code != office.code:
        _require_free(work, details.code, office.id)
        if counters.any_used(work.connection, office.id):
            raise Refused(
                "机构代码：已用于证书编号，不能更改", "code: certificates are numbered with it, so it must stay"
            )
    # A program that was written before there was a public number must not erase it.
    unsaid = {"public_phone"} - details.model_fields_set
    offices.change_details(work.connection, office.id, details.model_dump(exclude=unsaid))
    work.forget()
    return work.offices[office.id]


def save_mapping(work: Work, office: Office, mapping: dict[str, str]) -> None:
    """Which column of its ledgers is which, for next time."""
    work.actor.require("clerk")
    offices.set_mapping(work.connection, office.id, office.mapping | mapping)
    work.forget()


def _require_free(work: Work, code: str, own_id: int | None) -> None:
    if any(office.code == code and office.id != own_id for office in work.offices.values()):
        raise InputError(f"机构代码：{code} 已被使用", f"code: {code} is taken")


def set_working_day(work: Work, office: Office, entry: CalendarDay) -> None:
    work.actor.require("administrator")
    offices.set_working_day(work.connection, office.id, entry.day, entry.working)
    work.forget()
    # A make-up day also settles whether its year's deadlines are provisional.
    since = date(entry.day.year, 1, 1) - timedelta(days=60)
    rebuilding.reproject(work, SurveyedSince(office.id, since))


def regimes(work: Work) -> list[Regime]:
    """Every edition, as written."""
    added = editions.names(work.connection)
    return [work.edition(name).regime for name in (*RULEBOOKS, *added)]


def confirm_regime(work: Work, office: Office, edition: str, *, confirmed: bool = True) -> None:
    work.actor.require("administrator")
    if not work.edition(edition).regime.borrowed:
        raise Refused(f"{edition} 的检验周期不是借用的", f"the regime of {edition} is not borrowed")
    others = [name for name in office.confirmed if name != edition]
    offices.set_confirmed(work.connection, office.id, [*others, edition] if confirmed else others)
    work.forget()


def add_edition(work: Work, edition: Edition) -> Regime:
    work.actor.require_operator()
    regime, _ = edition.regime, edition.checklist
    if regime.edition in RULEBOOKS or not editions.add(work.connection, regime.edition, edition.files):
        raise Refused(
            f"规则版本：已有 {regime.edition}。已加入的版本不能更改，请另取名称",
            f"edition: {regime.edition} exists. An edition never changes, so give this one a new name",
        )
    return regime
