"""A standing for someone outside the office. What staff have typed may name a person, so it is left out or chosen."""

from dataclasses import dataclass, replace
from datetime import date

from shipsurvey.domain import matters
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.matters import Matter
from shipsurvey.domain.standing import Standing
from shipsurvey.domain.terms import Reason
from shipsurvey.domain.words import MATTERS
from shipsurvey.text import Text

DOUBTS = ("history_incomplete", "date_unknown", "anniversary_inferred", "fact_unknown", "category_inferred")
"""The reasons which say that the dates rest on something that nobody has recorded."""

_OF_THE_LEDGERS_PAST = ("history_incomplete", "anniversary_inferred")
_INCOMPLETE = Text("早先的检验记录不完整", "The record of earlier surveys is incomplete")
_EARLIER = Text(
    "{}：现所有人取得该船之前的事项，尚未了结，详情请询检验机构",
    "{}: from before the present owner, and still open. Ask the survey office",
)
_DEFICIENCY = Text("{} 检验发现的缺陷尚未消除", "A deficiency found on {} has not been put right")
_FOUND = Text("{} 检验发现缺陷：{}", "Found deficient on {}: {}")
_TO_DO = Text("{}：须在 {} 或之前完成", "{}: to be put right by {}")


@dataclass(frozen=True)
class Sale:
    entry: int
    on: date

    def follows(self, entry: int | None, day: date) -> bool:
        """Whether something was recorded, or took effect, before the sale."""
        return day < self.on or (entry is not None and entry < self.entry)


@dataclass(frozen=True)
class Discretion:
    """Notes on grounds and deficiencies are never told."""

    tells_terms: bool
    """What is printed on the certificate: restrictions, time-limited items and the reasons for waivers."""
    sale: Sale | None = None
    """Of what came before it, only that something is still open is told."""

    def hides(self, entry: int | None, day: date) -> bool:
        return self.sale is not None and self.sale.follows(entry, day)

    def applied(self, standing: Standing, cycle: Cycle) -> Standing:
        told = [self._matter(matter, cycle) for matter in standing.matters]
        reworded = {before.text: after for before, after in zip(standing.matters, told, strict=True)}
        for entry, event in cycle.grounds.items():  # A cancelled certificate has its ground as a reason alone.
            ground = matters.of_ground(cycle, entry, event)
            reworded[ground.text] = self._matter(ground, cycle)
        untold = {matter.entry for matter in told if not self.tells_terms or self.hides(matter.entry, matter.since)}
        return replace(
            standing,
            matters=told,
            reasons=[self._reason(reason, reworded) for reason in standing.reasons],
            obligations=[
                replace(item, detail="") if item.number in untold else item
                for item in standing.obligations
                if item.party == "owner"
            ],
        )

    def _reason(self, reason: Reason, reworded: dict[Text, Matter]) -> Reason:
        if matter := reworded.get(reason.text):
            return Reason(reason.code, reason.clause, matter.text, reason.since)
        if self.sale and reason.code in _OF_THE_LEDGERS_PAST:
            return Reason(reason.code, reason.clause, _INCOMPLETE)
        return reason

    def _matter(self, matter: Matter, cycle: Cycle) -> Matter:
        return replace(matter, text=self._wording(matter, cycle))

    def _wording(self, matter: Matter, cycle: Cycle) -> Text:
        if self.hides(matter.entry, matter.since):
            return _EARLIER.format(MATTERS[matter.kind])
        match matter.kind:
            case "ground":
                assert matter.entry is not None
                without_note = cycle.grounds[matter.entry].model_copy(update={"note": ""})
                return matters.of_ground(cycle, matter.entry, without_note).text
            case "deficiency" if self.tells_terms:
                item = next(found for found in cycle.deficiencies.open() if found.id == matter.id)
                return _FOUND.format(matter.since, item.text)
            case "deficiency":
                return _DEFICIENCY.format(matter.since)
            case "condition" | "waiver" if not self.tells_terms:
                return _TO_DO.format(MATTERS[matter.kind], matter.until)
        return matter.text
