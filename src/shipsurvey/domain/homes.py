"""The office and the port that a vessel had on each day."""

from bisect import bisect_left
from collections.abc import Sequence
from datetime import date
from operator import itemgetter
from typing import NamedTuple

from shipsurvey.domain import events as ev
from shipsurvey.domain.vessels import standing_entries

_MOVES = frozenset([ev.Amended, ev.Certified, ev.Mended])
"""Without one of these, a vessel is where it was registered."""


class Home(NamedTuple):
    office_id: int
    port: str
    """Blank if it is not known."""


class Homes:
    """A port that is amended within one office was miswritten, so the amendment holds for the days before it too."""

    def __init__(self, history: Sequence[ev.Recorded]) -> None:
        registered = history[0].event
        assert isinstance(registered, ev.Registered)
        self._stays = [(date.min, Home(registered.details.office_id, registered.details.home_port or ""))]
        if _MOVES.isdisjoint(type(entry.event) for entry in history):
            return
        for entry in standing_entries(history):
            if isinstance(entry.event, ev.Amended | ev.Certified):
                self._change(entry.event)

    def _change(self, event: ev.Amended | ev.Certified) -> None:
        since, was = self._stays[-1]
        now = Home(event.details.get("office_id", was.office_id), event.details.get("home_port", was.port) or "")
        if isinstance(event, ev.Amended) and now.office_id == was.office_id:
            self._stays[-1] = since, now
        elif now != was:
            self._stays.append((event.on, now))

    def on(self, day: date) -> Home:
        """On the day of a move it still has the home that it is leaving."""
        return self._stays[bisect_left(self._stays, day, key=itemgetter(0)) - 1][1]
