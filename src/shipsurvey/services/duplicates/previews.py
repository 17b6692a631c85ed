"""Two records side by side, and what a merge would leave."""

from collections.abc import Iterator, Sequence

from shipsurvey.domain import merge_checks, words
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.details import FIELDS
from shipsurvey.domain.merging import Merge
from shipsurvey.domain.standing import standing
from shipsurvey.persistence import field_records, findings
from shipsurvey.services.duplicates import results
from shipsurvey.services.people import owners
from shipsurvey.services.work import Work
from shipsurvey.text import Text

_IN_CONFLICT = Text("{} 有尚未处理的手机记录冲突，请先处理", "a phone's record of {} is in conflict; settle that first")
_FOUND_AT_UPGRADE = Text("{} 有升级后待核对的事项，请先处理", "an upgrade found something about {}; settle that first")


def version(plan: Merge) -> str:
    """Histories only grow, so their lengths tell whether either has changed."""
    return f"{len(plan.survivor.history)}-{len(plan.duplicate.history)}"


def obstacles(work: Work, plan: Merge) -> list[Text]:
    """Those of the two histories, and what waits on the duplicate outside its history."""
    found, duplicate = merge_checks.obstacles(plan), plan.duplicate
    if any(row.state == "conflict" for row in field_records.of_vessel(work.connection, duplicate.id)):
        found.append(_IN_CONFLICT.format(duplicate.details.registration_no))
    if findings.any_open(work.connection, duplicate.id):
        found.append(_FOUND_AT_UPGRADE.format(duplicate.details.registration_no))
    return found


def of(work: Work, plan: Merge) -> results.Preview:
    return results.Preview(
        survivor=results.Record.of(plan.survivor.details, id=plan.survivor.id),
        duplicate=results.Record.of(plan.duplicate.details, id=plan.duplicate.id),
        details=list(_details(work, plan)),
        certificates=[_certificates(plan, rulebook) for rulebook in plan.rulebooks],
        obstacles=obstacles(work, plan),
        for_an_issuer=merge_checks.for_an_issuer(plan),
        owners_differ=plan.owners_differ,
        version=version(plan),
    )


def _details(work: Work, plan: Merge) -> Iterator[results.ComparedDetail]:
    three = (plan.survivor.details, plan.duplicate.details, plan.after.details)
    for name in FIELDS:
        yield from _compared(name, words.DETAILS[name], [getattr(each, name) for each in three])
    found = (owners.row(work, each.owner_id) for each in three)
    named = [owner and f"{owner.name} {owner.reference}".strip() for owner in found]
    yield from _compared("owner", Text("所有人", "Owner"), named)


def _compared(name: str, label: Text, values: Sequence[object]) -> Iterator[results.ComparedDetail]:
    ours, theirs, after = (None if each is None else str(each) for each in values)
    if ours or theirs:
        differs = bool(ours and theirs and ours != theirs)
        yield results.ComparedDetail(
            field=name, label=label, survivor=ours, duplicate=theirs, after=after, differs=differs
        )


def _certificates(plan: Merge, rulebook: str) -> results.ComparedCertificates:
    def held(cycle: Cycle | None) -> results.Held | None:
        if cycle is None:
            return None
        return results.Held.of(standing(cycle, plan.today), certificate_no=cycle.certificate_no)

    (ours, theirs), kept = plan.cycles(rulebook), plan.kept(rulebook)
    return results.ComparedCertificates(
        rulebook=rulebook,
        title=plan.after.cycles[rulebook].regime.certificate,
        survivor=held(ours),
        duplicate=held(theirs),
        after=held(plan.after.cycles[rulebook]) if kept else None,
        is_contested=plan.is_contested(rulebook),
        kept=kept,
    )
