"""Having workers set and sign the next few certificates while this one is committed.

A certificate prints its number, and numbers are given out one transaction at a time. So each paper is prepared under
the number that it is expected to get. A wrong guess costs only time, since `signatures` uses a prepared PDF only if its
source is the very one that the step would set. Any other is dropped, and has never left memory.
"""

from collections.abc import Sequence
from concurrent.futures import wait
from dataclasses import dataclass

from shipsurvey.documents.presses import Presses
from shipsurvey.persistence import counters
from shipsurvey.persistence.campaigns import Member
from shipsurvey.services.campaigns.signing import review
from shipsurvey.services.certificates import signatures
from shipsurvey.services.work import Work

PAPERS_PER_WORKER = 2
PATIENCE_SECONDS = 60


@dataclass(frozen=True)
class _Guess:
    prepared: signatures.Prepared | None = None
    serial: int | None = None
    """None if it is to take no number."""


class Ahead:
    def __init__(self, presses: Presses) -> None:
        self._presses = presses
        self._guesses: dict[Member, _Guess] = {}

    def prepare(self, work: Work, office_id: int, coming: Sequence[Member]) -> None:
        """Where a number has gone to someone else, or a boat was held back, those after it are prepared again."""
        serial = counters.last_serial(work.connection, office_id, work.today.year) + 1
        for member in coming[: PAPERS_PER_WORKER * len(self._presses.workers)]:
            guess = self._guesses.get(member)
            if guess is None or guess.serial not in (None, serial):
                _drop(guess)
                guess = self._guesses[member] = self._guess(work, member, serial)
            if guess.serial:
                serial += 1

    def take(self, member: Member) -> signatures.Prepared | None:
        """Waits for the workers here, so that the vessel and the counter are not locked meanwhile."""
        prepared = self._guesses.pop(member, _Guess()).prepared
        if prepared and wait(prepared.pdfs.values(), PATIENCE_SECONDS).not_done:
            self._presses.kill()  # One has hung. The rest is done without them.
        return prepared

    def _guess(self, work: Work, member: Member, serial: int) -> _Guess:
        row = review.looked_at(work, member)
        if isinstance(row, review.Blocked):
            return _Guess()
        case, proposal = row.case, row.proposal
        taken = serial if proposal.anew else None
        return _Guess(signatures.prepare(case.file, case.office, proposal.decision, taken, self._presses), taken)


def _drop(guess: _Guess | None) -> None:
    if guess and guess.prepared:
        for pdf in guess.prepared.pdfs.values():
            pdf.cancel()
