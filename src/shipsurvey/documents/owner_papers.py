"""What an owner declares on the page, and the slips by which people get into their accounts."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime

from shipsurvey.documents.typesetting import Document, qr_svg
from shipsurvey.domain import declarations, words
from shipsurvey.domain import events as ev
from shipsurvey.domain.cycle import Cycle
from shipsurvey.text import Text

_CHANGES = {
    "name": Text("新船名", "New name"),
    "owner": Text("新所有人", "New owner"),
    "home_port": Text("新船籍港", "New home port"),
}


@dataclass(frozen=True)
class Signature:
    typed: str
    account: str
    login: str
    at: datetime


def declaration(
    name: str,
    details: ev.Details,
    cycle: Cycle,
    owner: str | None,
    application: ev.Applied,
    signature: Signature,
    exceptions: str,
) -> Document:
    rows: list[tuple[Text, object]] = [
        (words.DETAILS["name"], details.name),
        (words.DETAILS["registration_no"], details.registration_no),
        (Text("船舶所有人", "Owner"), owner or ""),
        (words.DETAILS["home_port"], details.home_port or ""),
        (Text("检验种类", "Kind of survey"), words.SURVEYS[application.kind]),
        (Text("申报日期", "Applied on"), application.on),
        (Text("检验地点", "Place"), application.place),
    ]
    rows += [(Text("事由", "Occasion"), words.OCCASIONS[application.occasion])] if application.occasion else []
    rows += [(label, application.changes[each]) for each, label in _CHANGES.items() if each in application.changes]
    is_of_condition = name == declarations.SAFE_CONDITION
    context = {
        "title": cycle.regime.documents[name].text,
        "reference": f"{details.registration_no} #{application.survey}",
        "rows": rows,
        "statements": declarations.STATEMENTS[name],
        "remarks_heading": declarations.EXCEPTIONS if is_of_condition else Text("说明", "Note"),
        "remarks": (exceptions if is_of_condition else application.note) or Text("无", "None"),
        "signature": signature,
        "signed_at": signature.at.isoformat(" ", "seconds"),
    }
    return Document("declared", context)


@dataclass(frozen=True)
class Slip:
    name: str
    about: str
    """Their vessels, by which a clerk hands each slip to the right person."""
    login: str
    url: str
    last_day: date
    is_reset: bool


def slips(found: Sequence[Slip], office_phone: str) -> Document:
    return Document("slips", {"slips": found, "phone": office_phone, "qr": qr_svg})
