"""What anyone who holds a certificate may learn of it."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import Any

from shipsurvey.domain import certificates
from shipsurvey.domain.words import STATUSES
from shipsurvey.errors import InputError, NotFound, Unavailable
from shipsurvey.persistence import blobs, public
from shipsurvey.persistence.database import Database
from shipsurvey.persistence.public import PublicPaper
from shipsurvey.reading.identifiers import plain
from shipsurvey.reading.structured import too_large
from shipsurvey.services.actors import NOBODY
from shipsurvey.services.certificates import results
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.work import Register, Work
from shipsurvey.text import Text

STALE_AFTER = timedelta(minutes=5)
MAX_PDF_BYTES = 10 * 2**20
_TOKEN = re.compile(r"[0-9a-f]{32}")
_TOKEN_IN_PDF = re.compile(rb"(?:shipsurvey:|/v/)([0-9a-f]{32})")
_STATES = {
    "superseded": Text(
        "这份纸本已被第 {} 版取代，请索取最新版本", "This copy is superseded by version {}; ask for that one"
    ),
    "replaced": Text("本证书已被另一份证书取代", "This certificate has been replaced by another"),
    "void": Text("本证书已被发证单位撤销", "The office has withdrawn this certificate"),
}
_MERGED = Text(
    "该船的两条登记已合并，本证书已被登记号 {0} {1}取代",
    "Two records of this vessel were merged, and this certificate is replaced by {1} of {0}",
)
_MISDATED = Text(
    "这份纸本签发之后，登记簿更正了日期，纸本所印的日期有误。请以这里的日期为准",
    "A date printed on this paper is wrong, and has since been corrected in the register. The dates here are right",
)


@dataclass(frozen=True)
class Certificate:
    number: str
    version: int
    kind: str
    state: certificates.State
    issued_on: date
    office_id: int
    office: Text
    status: str
    """The vessel's, under the certificate's rulebook."""
    closes: date | None
    facts: dict[str, Any]
    borrowed: Text | None
    as_of: datetime
    from_replica: bool
    doubt: Text | None
    """Only of one that is in force."""

    @property
    def in_force(self) -> bool:
        return certificates.in_force(self.kind, self.state, self.status)

    @property
    def replaced_by(self) -> results.Successor | None:
        if "replaced_by" not in self.facts:
            return None
        registration_no, certificate_no = self.facts["replaced_by"]
        return results.Successor(registration_no=registration_no, certificate_no=certificate_no)

    @property
    def misdated(self) -> Text | None:
        return _MISDATED if self.facts.get("misdated") and self.state != "void" else None

    @property
    def explanation(self) -> Text:
        if successor := self.replaced_by:
            which = Text("的证书", "the certificate")
            if successor.certificate_no:
                which = Text("的证书 {} ", "certificate {}").format(successor.certificate_no)
            return _MERGED.format(successor.registration_no, which)
        if self.state in _STATES:
            return _STATES[self.state].format(self.facts["latest_version"])
        if self.status == "temporary" and self.kind == "full":
            return Text("该船目前凭临时证书营运", "The vessel now operates on a temporary certificate")
        return Text("状态：{}", "Status: {}").format(STATUSES[self.status].lower())

    def result(self) -> results.Certificate:
        facts = self.facts
        return results.Certificate.of(
            self,
            name=facts["name"],
            registration_no=facts["registration_no"],
            valid_until=facts["valid_until"],
            latest_version=facts["latest_version"],
            title=Text(*facts["title"]),
            endorsements=[results.Endorsement(what=Text(zh, en), on=on) for zh, en, on in facts["endorsements"]],
            rests_on=Text(*facts["rests_on"]) if "rests_on" in facts else None,
            borrowed_regime=self.borrowed,
            as_of=self.as_of.isoformat(timespec="seconds"),
        )


@dataclass(frozen=True)
class Verdict:
    """Three separate answers for a file."""

    unaltered: bool
    issued_here: bool
    in_force: bool
    certificate: Certificate | None
    """The one that the file is, or claims to be."""

    @property
    def sound(self) -> bool:
        return self.unaltered and self.issued_here and self.in_force

    @property
    def answers(self) -> list[tuple[Text, bool | None]]:
        """None is "not confirmed"."""
        is_doubted = self.certificate and self.certificate.doubt
        return [
            (Text("文件未被改动", "Unaltered"), self.unaltered),
            (Text("由本机构签发", "Issued by this office"), self.issued_here),
            (Text("证书今日有效", "In force today"), None if is_doubted else self.in_force),
        ]

    def result(self) -> results.Verdict:
        found = self.certificate
        return results.Verdict.of(
            self,
            issued_by_office=self.issued_here,
            superseded=bool(found and found.state == "superseded"),
            certificate=found and found.result(),
        )


def by_token(register: Register, token: str) -> Certificate:
    """From the replica, unless it is down, lacks the paper, or is stale. A stale answer still beats none."""
    now, token, row, doubt = register.now(), plain(token).lower(), None, None
    if _TOKEN.fullmatch(token):
        with suppress(Unavailable):
            row, doubt = _read(register, register.replica, token, now) if register.replica else (None, None)
        if row is None or row.stale:
            try:
                row, doubt = _read(register, register.database, token, now)
            except Unavailable:
                if row is None or row.replayed_at is None:
                    raise
    if row is None:
        raise NotFound("没有与该查验码对应的证书", "no certificate has this verification code")
    return _certificate(register, row, doubt, now)


def _read(register: Register, database: Database, token: str, now: datetime) -> tuple[PublicPaper | None, Text | None]:
    """The paper and any doubt of its vessel, from the same database."""
    with database.transaction() as connection:
        row = public.paper(connection, token, now.date(), STALE_AFTER)
        if not (row and row.vessel_id and certificates.in_force(row.kind, row.state, row.status or "valid")):
            return row, None
        work = Work(register, connection, NOBODY, now)
        return row, vessel_files.unchecked_file(work, row.vessel_id, writing=False).doubt()


def _certificate(register: Register, row: PublicPaper, doubt: Text | None, now: datetime) -> Certificate:
    return Certificate(
        **{name: getattr(row, name) for name in ("number", "version", "kind", "state", "issued_on", "office_id")},
        office=Text(row.name, row.name_en or row.name),
        status=row.status or "valid",
        closes=row.closes,
        facts=row.public,
        borrowed=register.edition(row.edition).regime.borrowed if row.edition and not row.confirmed else None,
        as_of=row.replayed_at.astimezone(register.zone) if row.replayed_at else now,
        from_replica=bool(row.replayed_at),
        doubt=doubt,
    )


def of_pdf(register: Register, pdf: bytes, name: str = "PDF") -> Verdict:
    from shipsurvey.documents import signing
    from shipsurvey.services.certificates import keys

    if len(pdf) > MAX_PDF_BYTES:
        raise too_large(name, MAX_PDF_BYTES)
    if b"%PDF-" not in pdf[:1024] and b"/ByteRange" not in pdf:
        raise InputError(f"{name} 不是 PDF 文件", f"{name} is not a PDF")
    signature, digest = signing.examine(pdf), blobs.digest(pdf)
    with register.work(NOBODY) as work:
        signers, token = keys.offices_of(work, signature.signer), public.token_of_file(work.connection, digest)
        stored = blobs.has(work.connection, digest)
    claimed = _TOKEN_IN_PDF.search(pdf)
    try:
        found = by_token(register, token or (claimed[1].decode() if claimed else ""))
    except NotFound:
        found = None
    ours = found.office_id in signers if found else bool(signers)
    # A signature leaves its own padding uncovered, so a file of ours must also be the very one that was stored.
    unaltered = signature.unaltered and (stored or not ours)
    return Verdict(unaltered, ours, bool(found and found.in_force), found)
