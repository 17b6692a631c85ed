"""A vessel's standing before and after a correction, and whether the correction is in its favour."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.outlook import FOREVER, spells_from
from shipsurvey.domain.standing import IN_FORCE, Standing, standing
from shipsurvey.domain.vessels import Vessel

_CEASED = ("lapsed", "expired", "cancelled")


@dataclass(frozen=True)
class Side:
    """One certificate, before or after."""

    standing: Standing
    ceases_on: date
    """The first day on which it is out of force, if nothing more is recorded."""

    @classmethod
    def of(cls, cycle: Cycle, day: date) -> "Side":
        out_of_force = (spell.starts for spell in spells_from(cycle, day) if spell.status not in IN_FORCE)
        return cls(standing(cycle, day), next(out_of_force, FOREVER))


@dataclass(frozen=True)
class Effect:
    """A side is None where the vessel is not under the rulebook."""

    before: Side | None
    after: Side | None

    @property
    def revives(self) -> bool:
        """To be rid of a certificate that has ceased is as good as to have it back."""
        ceased = self.before is not None and self.before.standing.status in _CEASED
        return ceased and (self.after is None or self.after.standing.in_force)

    @property
    def lengthens(self) -> bool:
        if not (self.before and self.after):
            return False
        was, now = self.before.standing.valid_until, self.after.standing.valid_until
        runs_on = self.before.standing.in_force and self.after.ceases_on > self.before.ceases_on
        return runs_on or bool(was and now and now > was)


@dataclass(frozen=True)
class Consequences:
    effects: list[Effect]

    @classmethod
    def of(cls, before: Vessel, after: Vessel, day: date) -> "Consequences":
        """Neither may hold an event later than `day`."""
        was, now = ({name: Side.of(cycle, day) for name, cycle in each.cycles.items()} for each in (before, after))
        return cls(list(_paired(was, now)))

    @property
    def could_operate(self) -> bool:
        return all(effect.before.standing.in_force for effect in self.effects if effect.before)

    @property
    def may_operate(self) -> bool:
        return all(effect.after.standing.in_force for effect in self.effects if effect.after)

    @property
    def revives(self) -> bool:
        return any(effect.revives for effect in self.effects)

    @property
    def needs_issuer(self) -> bool:
        return self.revives or any(effect.lengthens for effect in self.effects)


def _paired(was: dict[str, Side], now: dict[str, Side]) -> Iterator[Effect]:
    """A rulebook that takes another's place is set against it."""
    new = [side for name, side in now.items() if name not in was]
    for name, side in was.items():
        yield Effect(side, now.get(name) or (new.pop(0) if new else None))
    yield from (Effect(None, side) for side in new)
