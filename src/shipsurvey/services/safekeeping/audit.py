"""Is anything lost or altered? Every chain, every stored document, and the live tables against the history."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from shipsurvey.domain import events as ev
from shipsurvey.domain.vessels import replay
from shipsurvey.errors import InputError
from shipsurvey.persistence import blobs, comparison, history, integrity, keys, vessels
from shipsurvey.persistence.history import StoredEvent
from shipsurvey.services.safekeeping import checkpoints, results
from shipsurvey.services.safekeeping.checkpoints import Checkpoint
from shipsurvey.services.work import Work
from shipsurvey.text import Text

MAX_PROBLEMS = 1000
_SAYS = {
    "chain": Text("{}：第 {} 条记录被改动，或其前有记录缺失", "{}: entry {} was altered, or one before it is missing"),
    "truncated": Text("{}：应有 {} 条记录，实有 {} 条", "{}: it should have {} entries, and has {}"),
    "unreadable": Text("{}：历史记录无法读取", "{}: its history cannot be read"),
    "table": Text("{}：表 {} 与历史记录不符", "{}: table {} differs from its history"),
    "document_missing": Text("{}：文件 {} 缺失", "{}: document {} is missing"),
    "document_altered": Text("文件 {} 被改动", "document {} was altered"),
    "orphans": Text("船舶 {} 有历史记录，但不在船舶表中", "vessel {} has a history, but is not in the vessels table"),
    "tallies": Text("工作台的计数与各船状态不符", "the desk's counts differ from the vessels' standings"),
    "numbers": Text(
        "机构 {} {} 年应有 {} 个证书编号，实有 {} 个", "office {}, {}: {} numbers were issued, and {} are held"
    ),
    "product": Text("产品 {} 的记录与其证书不符", "product {} differs from its certificate"),
    "guard": Text("表 {} 的只增保护已被关闭", "table {} is no longer kept append-only"),
    "checkpoint_signature": Text(
        "{} 的检查点签名无效，或不是本登记簿的密钥", "the checkpoint of {} is not signed by this register"
    ),
    "checkpoint": Text(
        "{} 的检查点含 {} 条记录，现有 {} 条；其摘要已不相符，历史被改写或删除",
        "the checkpoint of {} covers {} events, and {} are here; they differ, so history was rewritten or removed",
    ),
}


@dataclass
class Findings:
    vessels: int = 0
    events: int = 0
    documents: int = 0
    checkpoints: int = 0
    problems: list[tuple[str, Text]] = field(default_factory=list)

    def note(self, code: str, *values: object) -> None:
        if len(self.problems) < MAX_PROBLEMS:
            self.problems.append((code, _SAYS[code].format(*values)))

    def result(self) -> results.Audit:
        problems = [results.Problem(code=code, text=words) for code, words in self.problems]
        return results.Audit.of(self, ok=not problems, problems=problems)


def audit(work: Work, outside: Sequence[Checkpoint] = (), progress: Callable[[int], None] = lambda _: None) -> Findings:
    """`work` should be a snapshot. `outside` are checkpoints that were kept elsewhere."""
    work.actor.require_operator()
    found = Findings()
    for batch in vessels.id_batches(work.connection, withdrawn_too=True):
        _vessels(work, batch, found)
        progress(found.vessels)
    found.documents = blobs.count(work.connection)
    for fault in integrity.faults(work.connection, MAX_PROBLEMS):
        found.note(fault.code, *fault.values)
    _checkpoints(work, outside, found)
    return found


def _vessels(work: Work, batch: list[int], found: Findings) -> None:
    wanted: dict[str, str] = {}
    for stored in comparison.read(work.connection, batch):
        name, events = stored.registration_no, stored.events
        found.vessels, found.events = found.vessels + 1, found.events + len(events)
        if broken := _first_broken(events):
            found.note("chain", name, broken)
        if len(events) != stored.sequence:
            found.note("truncated", name, stored.sequence, len(events))
        try:
            past = history.from_rows(events)[stored.id]
            differing = stored.tables_that_differ(past, replay(past.entries, work.regime), work.calendar, work.today)
        except Exception:  # An altered history can fail in any way, and the audit must go on.
            found.note("unreadable", name)
            continue
        for table in differing:
            found.note("table", name, table)
        wanted |= {digest: name for entry in past.entries for digest in _documents(entry.event)}
    for digest in wanted.keys() - blobs.present(work.connection, wanted):
        found.note("document_missing", wanted[digest], digest[:12])


def _first_broken(events: Sequence[StoredEvent]) -> int | None:
    previous = b""
    for number, event in enumerate(events, 1):
        if event.sequence != number or not event.follows(previous):
            return number
        previous = event.hash
    return None


def _documents(event: ev.Event) -> Iterator[str]:
    if isinstance(event, ev.PaperEvent) and event.paper:
        yield from event.paper.files.values()
    if isinstance(event, ev.Moved | ev.Assessed):
        yield from event.files.values()
    if isinstance(event, ev.Assessed):
        yield from (event.particulars, event.report)
        yield from (event.origin.particulars, *event.origin.files.values()) if event.origin else ()
    if isinstance(event, ev.Applied | ev.Moved):
        yield from (attachment.sha256 for each in event.documents.values() for attachment in each)
    if isinstance(event, ev.Answered):
        yield from (attachment.sha256 for answer in event.answers.values() for attachment in answer.attachments)


def _checkpoints(work: Work, outside: Sequence[Checkpoint], found: Findings) -> None:
    known = {certificates.decode() for certificates in keys.all_certificates(work.connection)}
    try:
        inside = checkpoints.stored(work.connection)
    except InputError:
        inside = []
        found.note("checkpoint_signature", "?")
    reached = Checkpoint(day=work.today)
    for checkpoint in sorted([*inside, *outside], key=lambda each: each.position):
        found.checkpoints += 1
        if not checkpoint.is_signed or checkpoint.certificate not in known:
            found.note("checkpoint_signature", checkpoint.day)
        reached = checkpoints.advanced(work.connection, reached, checkpoint.position, checkpoint.day)
        if (reached.events, reached.digest) != (checkpoint.events, checkpoint.digest):
            found.note("checkpoint", checkpoint.day, checkpoint.events, reached.events)
