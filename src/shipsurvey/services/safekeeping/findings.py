"""An office's list of what an upgrade changed, and of the certificates that would not be issued now."""

from shipsurvey.domain.words import STATUSES
from shipsurvey.errors import NotFound
from shipsurvey.persistence import findings
from shipsurvey.persistence.findings import FindingRow
from shipsurvey.services.actors import STAFF
from shipsurvey.services.forms import Form, Number, Reasons, field
from shipsurvey.services.people import names, offices
from shipsurvey.services.safekeeping.results import Finding
from shipsurvey.services.work import Work
from shipsurvey.text import Text

PAGE = 100
_CERTIFICATE = Text(
    "证书 {number}（第 {version} 版，{issued_on}）按现行规则不会这样签发",
    "Certificate {number} (version {version}, {issued_on}) would not be signed as it was",
)
_CHANGES = {
    "status": Text("状态由“{}”改为“{}”", 'The status was "{}", and is "{}"'),
    "valid_until": Text("有效期由 {} 改为 {}", "It was valid until {}, and is until {}"),
    "ceases_on": Text("如无新记录，失效之日由 {} 改为 {}", "With nothing more recorded it ceased on {}, and now on {}"),
}


class Settlement(Form):
    finding: Number = field("编号", "The finding's number")
    note: Reasons = field("处理情况", "What was done about it")


def _worded(item: str | None) -> Text:
    return STATUSES.get(item or "", Text.same(item or "—"))


def listed(work: Work, after: int = 0, *, settled: bool = False, office: str | None = None) -> list[Finding]:
    """A page of those that come after a number."""
    work.actor.require(*STAFF)
    rows = findings.listed(work.connection, offices.scope(work, office), after, PAGE, settled=settled)
    named = names.of_logins(work, (row.settled_by for row in rows))
    return [_finding(row, named[row.settled_by]) for row in rows]


def _finding(row: FindingRow, settled_by: Text) -> Finding:
    text = _CERTIFICATE.format(**row.about) if row.kind == "certificate" else _change(**row.about)
    return Finding.of(row, text=text, settled_by_name=settled_by, reasons=[Text(*pair) for pair in row.reasons])


def _change(was: dict[str, str | None], now: dict[str, str | None]) -> Text:
    changed = [name for name in _CHANGES if was[name] != now[name]]
    if was["status"] != now["status"] and not (was["ceases_on"] and now["ceases_on"]):
        changed = [name for name in changed if name != "ceases_on"]  # The new status says it.
    return Text.join(_CHANGES[name].format(_worded(was[name]), _worded(now[name])) for name in changed)


def count_open(work: Work) -> int:
    return findings.count_open(work.connection, offices.scope(work, None))


def settle(work: Work, form: Settlement) -> None:
    """Takes it off the list. The vessel's standing is mended only by the steps of the register."""
    work.actor.require("issuer")
    ours, by = offices.scope(work, None), work.actor.login
    if not findings.settle(work.connection, ours, form.finding, on=work.today, by=by, note=form.note):
        raise NotFound(f"没有待处理的第 {form.finding} 项", f"finding: {form.finding} is not on the list")
