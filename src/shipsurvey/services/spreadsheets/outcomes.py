"""What follows from an import: which of its vessels may not operate today, and which change standing."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from shipsurvey.domain.results import Status
from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.domain.standing import IN_FORCE
from shipsurvey.domain.words import STATUSES
from shipsurvey.ledgers.rows import LedgerRow
from shipsurvey.services.spreadsheets import results
from shipsurvey.text import Text

MAX_SHOWN = 100
_WHY: dict[Status, Text] = {
    "expired": Text("{} 艘证书已过期", "{} with an expired certificate"),
    "lapsed": Text("{} 艘因错过检验或其他原因证书已失效", "{} lapsed, by a missed survey or another ground"),
    "uncertified": Text("{} 艘没有证书", "{} with no certificate"),
    "cancelled": Text("{} 艘已注销", "{} cancelled"),
}


@dataclass(frozen=True)
class Outcome:
    row: LedgerRow
    before: Status | None
    after: Status
    reason: Text

    @property
    def text(self) -> Text:
        status = STATUSES[self.after]
        if self.before and self.before != self.after:
            status = Text.same("{} → {}").format(STATUSES[self.before], status)
        return Text("{} {}：{}。{}", "{} {}: {}. {}").format(
            self.row.name, self.row.registration_no, status, self.reason
        )


@dataclass
class Outcomes:
    """Of the rows that were taken. A vessel counts once under each of its rulebooks."""

    statuses: Counter[Status] = field(default_factory=Counter)
    moves: Counter[tuple[Status, Status]] = field(default_factory=Counter)
    stopped: list[Outcome] = field(default_factory=list)
    moved: list[Outcome] = field(default_factory=list)
    """The first few of each."""
    rulebooks: set[str] = field(default_factory=set)

    def add(self, row: LedgerRow, rulebook: str, before: Status | None, after: Status, why: Callable[[], Text]) -> None:
        self.rulebooks.add(rulebook)
        self.statuses[after] += 1
        if after not in IN_FORCE and len(self.stopped) < MAX_SHOWN:
            self.stopped.append(Outcome(row, before, after, why()))
        if before and before != after:
            self.moves[before, after] += 1
            if len(self.moved) < MAX_SHOWN:
                self.moved.append(Outcome(row, before, after, why()))

    @property
    def not_in_force(self) -> int:
        return sum(count for status, count in self.statuses.items() if status not in IN_FORCE)

    @property
    def verdict(self) -> Text:
        """Some certificates are no permit to operate."""
        if all(RULEBOOKS[name].permits_operation for name in self.rulebooks):
            return Text("不得营运", "may not operate")
        return Text("没有有效证书", "will have no certificate in force")

    def result(self) -> results.Standings:
        moves = [results.Move(before=old, after=new, vessels=count) for (old, new), count in self.moves.most_common()]
        moved = [
            results.Moved.of(each.row, before=each.before, after=each.after, reason=each.reason) for each in self.moved
        ]
        return results.Standings.of(self, moves=moves, moved=moved)

    def sentences(self) -> Iterator[Text]:
        total = self.statuses.total()
        if self.not_in_force:
            why = Text.join(
                (_WHY[name].format(self.statuses[name]) for name in _WHY if self.statuses[name]), "，", "; "
            )
            yield Text("所导入的 {} 艘船中，{} 艘{}：{}。", "Of the {} vessels taken, {} {}: {}.").format(
                total, self.not_in_force, self.verdict, why
            )
        elif total:
            yield Text("所导入的 {} 艘船，证书均有效。", "Of the {} vessels taken, all are in force.").format(total)
        if self.moves:
            each = Text("{} 艘由“{}”变为“{}”", '{} from "{}" to "{}"')
            moves = (each.format(count, STATUSES[old], STATUSES[new]) for (old, new), count in self.moves.most_common())
            yield Text(
                "已登记的船舶中，{} 艘的证书状态改变：{}。", "The standing changes for {} on the register: {}."
            ).format(self.moves.total(), Text.join(moves, "，", "; "))
        elif total:
            yield Text("已登记的船舶，证书状态均不变。", "No vessel on the register changes standing.")
