"""What an import questions in the vessels that it brings: likely duplicates, and those outside their rulebook."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from shipsurvey.domain import events as ev
from shipsurvey.domain import likeness
from shipsurvey.domain.vessels import replay
from shipsurvey.ledgers.rows import Caution, LedgerRow
from shipsurvey.persistence import bulk, likenesses, vessels
from shipsurvey.persistence.history import History
from shipsurvey.persistence.likenesses import Arrival
from shipsurvey.services.duplicates import suspects
from shipsurvey.services.fleet import scope
from shipsurvey.services.work import Work
from shipsurvey.text import Text

BATCH = 2000
MOST_NAMED = 5
_FOLDED = Text("有 {} 艘船{}。{}", "{} vessel(s) {}. {}")


class Misgivings:
    """Is shown each row that was taken, and speaks once the whole file is known."""

    def __init__(self, work: Work, office_id: int) -> None:
        self.work, self.office_id = work, office_id
        self._waiting: list[bulk.Row] = []
        self._any_arrived = False
        self._outside: Counter[scope.Limit] = Counter()
        self._first_outside: dict[scope.Limit, list[str]] = defaultdict(list)

    def note(self, row: LedgerRow, events: Sequence[ev.Event], past: History) -> None:
        """`past` ends with the row's `events`. A row that changes nothing is not questioned again."""
        if not events:
            return
        if isinstance(events[0], ev.Registered):
            details = events[0].details
        elif any(isinstance(event, ev.Amended | ev.Enrolled) for event in events):
            details = replay(past.entries, self.work.regime).details
        else:
            return
        self._waiting.append((*likeness.traits(past.vessel_id, details), row.sheet, row.row, row.registration_no))
        if len(self._waiting) >= BATCH:
            self._send()
        for event in events:
            if isinstance(event, ev.Enrolled):
                self._note_scope(details, event.rulebook)

    def cautions(self) -> Iterator[Caution]:
        for limit, count in self._outside.items():
            numbers = Text.join(map(Text.same, self._first_outside[limit]), "、", ", ")
            which = Text("如：{}", "For example: {}").format(numbers) if count > MOST_NAMED else numbers
            yield Caution(None, "", _FOLDED.format(count, limit.text, which))
        self._send()
        if self._any_arrived:
            yield from self._duplicates()
            likenesses.forget_arrivals(self.work.connection)

    def _note_scope(self, details: ev.Details, rulebook: str) -> None:
        for limit in scope.passed(rulebook, details):
            self._outside[limit] += 1
            if self._outside[limit] <= MOST_NAMED:
                self._first_outside[limit].append(details.registration_no)

    def _send(self) -> None:
        if self._waiting and not self._any_arrived:
            likenesses.expect_arrivals(self.work.connection)
            self._any_arrived = True
        likenesses.arrive(self.work.connection, self._waiting)
        self._waiting = []

    def _duplicates(self) -> Iterator[Caution]:
        connection = self.work.connection
        found = suspects.unmarked(self.work, suspects.among(likenesses.with_arrivals(connection), self.office_id))
        involved = {vessel_id for each in found for vessel_id in each.ids}
        in_file, held = likenesses.arrivals(connection, involved), vessels.named(connection, involved)
        for suspect in found:
            first, second = suspect.ids
            ours, other = (first, second) if first in in_file else (second, first)
            if row := in_file.get(ours):
                named = _in_the_file(in_file[other], row) if other in in_file else suspects.named(held[other])
                yield Caution(row.line, row.sheet, suspect.warning(named))


def _in_the_file(other: Arrival, row: Arrival) -> Text:
    if other.sheet == row.sheet:
        return Text("第 {} 行的 {} ", "row {}, {}").format(other.line, other.label)
    return Text("“{}”第 {} 行的 {} ", 'sheet "{}", row {}, {}').format(other.sheet, other.line, other.label)
