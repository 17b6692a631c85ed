"""What a correction does to a vessel, in plain words."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from shipsurvey.domain import certificates, rulebooks, words
from shipsurvey.domain.consequences import Consequences, Effect, Side
from shipsurvey.domain.dates import DAY
from shipsurvey.domain.outlook import FOREVER
from shipsurvey.domain.standing import standing
from shipsurvey.errors import Forbidden, Refused
from shipsurvey.services.fleet import vessel_history
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.mending import results
from shipsurvey.text import Text

STOPS = Text("该船由可以营运变为不得营运", "The vessel could operate, and with this it MAY NOT OPERATE")
STARTS = Text("该船由不得营运变为可以营运", "The vessel could not operate, and with this it MAY OPERATE")
FOR_AN_ISSUER = Text(
    "这会使证书恢复有效、延长其效力，或不再计入对该船不利的记录，须由签发人办理",
    "this would put a certificate back in force, lengthen it, or set aside something recorded against the vessel, "
    "so an issuer must do it",
)
AN_ISSUER_SAVES = Text("这对船舶有利，须由签发人保存", "This is in a vessel's favour, so an issuer must save it")
DRY_RUN = Text(
    "这是试运行，没有作任何更改。要照此保存，请把 --dry-run 换成 --seen {}",
    "This was a dry run: nothing was changed. To save just this, put --seen {} in place of --dry-run",
)
_SAYS = {
    "void": Text("证书 {} 第 {} 版作废，扫码将显示已撤销", "Certificate {}, version {}, is now void"),
    "unvoid": Text("证书 {} 第 {} 版不再作废", "Certificate {}, version {}, is no longer void"),
    "back": Text(
        "原已被取代的证书 {} 第 {} 版重新成为现行证书；如它已遗失或收回，请补发",
        "Certificate {}, version {}, which had been replaced, is the current one again. If it is gone, reissue it",
    ),
    "misdated": Text(
        "船上的证书 {} 第 {} 版所印日期有误。已签署的文件不会改写，扫码页会显示正确的日期。",
        "The paper in hand, {} version {}, now shows a wrong date. It is never rewritten, but its QR page is right.",
    ),
    "reissue": Text("请由签发人补发证书", "An issuer should reissue it"),
    "recall": Text("它现已无效，不能补发，请收回", "It is not in force and cannot be reissued, so call it in"),
    "old details": Text("已发证书仍载原资料，必要时请补发", "The certificate shows the old details; reissue it"),
}


class Changed(NamedTuple):
    label: Text
    was: Text
    now: Text


@dataclass(frozen=True)
class Plan:
    """What a correcting step has to tell, besides the standing."""

    entry: int | None = None
    changes: list[Changed] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    needs_issuer: bool = False
    """For a reason that today's standing does not show."""


@dataclass(frozen=True)
class Preview:
    entry: Text | None
    changes: list[Changed]
    consequences: Consequences
    notes: list[Text]
    needs_issuer: bool
    entries_before: int
    saved: bool = False

    @property
    def alarm(self) -> Text | None:
        return alarm_of(self.consequences)

    @property
    def sides(self) -> list[tuple[Text, Text]]:
        return [(in_words(each.before), in_words(each.after)) for each in self.consequences.effects]

    @property
    def seen(self) -> str:
        return fingerprint(self.entries_before, self.entry, self.changes, self.sides, self.notes)

    @property
    def warnings(self) -> list[Text]:
        return [self.alarm, *self.notes] if self.alarm else self.notes

    def result(self) -> results.Correction:
        found = self.consequences
        effects = [_effect(each) for each in found.effects]
        return results.Correction.of(
            self, effects=effects, could_operate=found.could_operate, may_operate=found.may_operate
        )


def _effect(effect: Effect) -> results.Effect:
    before, after = effect.before, effect.after
    return results.Effect.of(
        effect,
        before=before and before.standing,
        after=after and after.standing,
        in_words_before=in_words(before),
        in_words_after=in_words(after),
    )


def alarm_of(found: Consequences) -> Text | None:
    if found.could_operate == found.may_operate:
        return None
    return STARTS if found.may_operate else STOPS


def fingerprint(*shown: object) -> str:
    return hashlib.sha256(repr(shown).encode()).hexdigest()[:16]


def require_as_previewed(seen: str | None, now: str) -> None:
    if seen and seen != now:
        raise Refused(
            "预览之后情况或所填内容有变，未作任何更改；请重新预览",
            "this is no longer what was previewed, so nothing was saved; preview it again",
        )


def refused_to_a_clerk() -> Forbidden:
    return Forbidden(FOR_AN_ISSUER.zh, FOR_AN_ISSUER.en)


def of(file: VesselFile, entries_before: int, plan: Plan) -> Preview:
    """`file` holds the correction, after the entries that it had before."""
    before = VesselFile(file.work, replace(file.history, entries=file.history.entries[:entries_before]))
    today = file.work.today
    found = Consequences.of(before.on(today), file.on(today), today)
    entry = entry_in_words(before, plan.entry) if plan.entry else None
    notes = [*plan.notes, *_of_cut_terms(found), *_of_papers(before, file)]
    return Preview(entry, plan.changes, found, notes, plan.needs_issuer or found.needs_issuer, entries_before)


def entry_in_words(file: VesselFile, sequence: int) -> Text:
    line = vessel_history.lines(file)[sequence - 1]
    heading = Text("第 {} 条，{}，{}", "Entry {}, {}, {}").format(sequence, line.event.on, line.title.lower())
    said = line.mended or line.detail
    return Text.join([heading, said], "：", ": ") if said.en else heading


def in_words(side: Side | None) -> Text:
    if side is None:
        return Text("不适用该规则", "Not under this rulebook")
    found = side.standing
    status = words.STATUSES[found.status].lower()
    book = rulebooks.RULEBOOKS[found.rulebook].name
    parts = [Text("{}：{}（{}）", "{}: {} ({})").format(book, found.verdict.lower(), status)]
    if not found.in_force:
        parts.append(found.reasons[0].text.lower())
    if found.valid_until and found.status != "expired":
        parts.append(Text("有效期至 {}", "valid until {}").format(found.valid_until))
    if found.in_force and (window := found.next_survey):
        kind = words.SURVEYS[window.kind].lower()
        parts.append(Text("下次{}：{} 至 {}", "next {}: {} to {}").format(kind, window.opens, window.closes))
    if found.in_force and side.ceases_on != FOREVER:
        parts.append(Text("如不再办理，可用至 {}", "in force until {} if nothing is done").format(side.ceases_on - DAY))
    return Text.join(parts, "；", "; ")


def _of_cut_terms(found: Consequences) -> Iterator[Text]:
    """An expiry that the rules cut short is not the one that was typed."""
    for effect in found.effects:
        was, now = (side.standing.reasons if side else () for side in (effect.before, effect.after))
        yield from (reason.text for reason in now if reason.code == "term_cut" and reason not in was)


def _of_papers(before: VesselFile, after: VesselFile) -> Iterator[Text]:
    was, now = (certificates.issued(file.history.entries, file.vessel) for file in (before, after))
    for old, new in zip(was, now, strict=True):
        paper = new.paper
        if (old.state == "void") != (new.state == "void"):
            yield _SAYS["void" if new.state == "void" else "unvoid"].format(paper.number, paper.version)
        if new.state != "current":
            continue
        if old.state not in ("current", "void"):
            yield _SAYS["back"].format(paper.number, paper.version)
        if new.misdated:
            status = standing(after.vessel.cycles[new.rulebook], after.work.today).status
            remedy = _SAYS["reissue" if status in certificates.ON_A_FULL_CERTIFICATE else "recall"]
            yield Text("{}{}", "{} {}").format(_SAYS["misdated"].format(paper.number, paper.version), remedy)
        elif old.state == "current" and before.details != after.details:
            yield _SAYS["old details"]
