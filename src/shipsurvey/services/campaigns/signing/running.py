"""Carrying out an order to sign.

Each vessel has a transaction of its own, which takes the usual steps, moves the counter and marks the item. So whenever
this is interrupted, each vessel is either wholly signed or untouched, and anyone may carry on from there.
"""

import logging
import threading
import time
from collections.abc import Callable
from contextlib import closing

from shipsurvey.documents import presses
from shipsurvey.errors import Forbidden, Refused, ShipsurveyError, Unavailable
from shipsurvey.persistence import campaigns, locks, signings
from shipsurvey.persistence.campaigns import Member
from shipsurvey.persistence.database import savepoint
from shipsurvey.persistence.signings import Choice, Fate, Signing
from shipsurvey.services.actors import NOBODY, Actor
from shipsurvey.services.campaigns.signing import review
from shipsurvey.services.campaigns.signing.ahead import Ahead
from shipsurvey.services.certificates import signatures
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.people import accounts
from shipsurvey.services.surveys import steps
from shipsurvey.services.surveys.steps import issuing
from shipsurvey.services.work import Register, Work
from shipsurvey.text import Text

log = logging.getLogger(__name__)

WORTH_WORKERS = 20
"""With fewer boats than this, workers would not make up for the second that they take to start."""
RETRY_SECONDS = (0.2, 1, 3)
_CHANGED = Text(
    "清单显示之后，该船的记录有了变动；请重新审核",
    "its record has changed since the list was shown; review it again",
)
_FAULT = Text("签发时出现程序错误，详见服务器日志", "the program failed while signing it; the server's log says how")

Watcher = Callable[[int, int], None]
"""Is told how many have been dealt with, and of how many."""


def run(
    register: Register,
    signing: Signing,
    *,
    wait: bool = True,
    watcher: Watcher | None = None,
    stopping: threading.Event | None = None,
) -> None:
    """Unless told to `wait`, it leaves the order alone while another of the office's is being signed."""
    pauses = iter(RETRY_SECONDS)
    while True:
        try:
            with register.work(NOBODY) as turn:
                if _has_turn(turn, signing, wait=wait):
                    _Run(register, signing, watcher, stopping or threading.Event()).through()
            return
        except Unavailable:
            if (pause := next(pauses, None)) is None:
                raise
            time.sleep(pause)


def _has_turn(work: Work, signing: Signing, *, wait: bool) -> bool:
    """Two at once would be safe, but would take each other's numbers and prepare every paper twice."""
    lock = locks.of_one(locks.SIGNING, signing.office_id)
    if wait:
        locks.wait_for(work.connection, lock)
    return wait or locks.take_if_free(work.connection, lock)


class _Run:
    def __init__(
        self, register: Register, signing: Signing, watcher: Watcher | None, stopping: threading.Event
    ) -> None:
        self.register, self.signing, self.watcher, self.stopping = register, signing, watcher, stopping
        with register.work(NOBODY) as work:
            items = signings.items(work.connection, signing.id)
            listed = campaigns.members(work.connection, signing.campaign_id)
        members = {(member.vessel_id, member.number): member for member in listed}
        self.choices = [item.choice for item in items if item.fate.state == "waiting"]
        self.members = [members[choice.vessel_id, choice.number] for choice in self.choices]

    def through(self) -> None:
        workers = presses.workers_available() if len(self.choices) >= WORTH_WORKERS else 0
        with closing(presses.Presses(workers)) as pool:
            ahead = Ahead(pool)
            for done, (choice, member) in enumerate(zip(self.choices, self.members, strict=True)):
                if self.stopping.is_set():
                    return
                if pool.running:
                    self._look_ahead(ahead, self.members[done:])
                with signatures.using(ahead.take(member)):
                    self._settle(choice, member)
                if self.watcher:
                    self.watcher(done + 1, len(self.choices))

    def _look_ahead(self, ahead: Ahead, coming: list[Member]) -> None:
        try:
            with self.register.work(NOBODY) as work:
                work.actor = _issuer(work, self.signing)
                ahead.prepare(work, self.signing.office_id, coming)
        except Exception:  # Whatever it is, the vessel's own turn will meet it again and report it.
            log.debug("a paper could not be prepared ahead", exc_info=True)

    def _settle(self, choice: Choice, member: Member) -> None:
        try:
            with self.register.work(NOBODY) as work:
                if signings.claim(work.connection, self.signing.id, choice):
                    signings.settle(work.connection, self.signing.id, choice, self._fate(work, choice, member))
        except Unavailable:
            raise
        except Exception as error:  # A defect that one vessel's record brings out must not stop the rest.
            log.exception("a vessel could not be signed", extra={"vessel": choice.vessel_id})
            reason = review.reason_of(error) if isinstance(error, ShipsurveyError) else _FAULT
            with self.register.work(NOBODY) as work:
                signings.settle(work.connection, self.signing.id, choice, Fate("held_back", reason))

    def _fate(self, work: Work, choice: Choice, member: Member) -> Fate:
        try:
            with savepoint(work.connection):
                work.actor = _issuer(work, self.signing)
                return _sign(work, choice, member)
        except ShipsurveyError as error:
            return Fate("held_back", review.reason_of(error))


def _issuer(work: Work, signing: Signing) -> Actor:
    """As the account is now, and not as it was when the order was given."""
    account = signings.issuer(work.connection, signing)
    if not account.active:
        raise Forbidden(f"签发人{account.name}的账户已停用", f"the account of the issuer, {account.name}, is disabled")
    return accounts.as_actor(account)


def _sign(work: Work, choice: Choice, member: Member) -> Fate:
    file = vessel_files.open_file(work, choice.vessel_id, writing=True)
    _, survey = file.survey(choice.number)
    if survey.certified and (paper := survey.certified.paper):
        return Fate("already_signed", certificate_no=paper.number)
    row = review.examine(file, member)
    if row.choice != choice:
        raise Refused(_CHANGED.zh, _CHANGED.en)
    if survey.stage == "passed":
        steps.take_unsaved(file, issuing.Approve(), choice.number)
    outcome = steps.take_on(file, issuing.Issue(), choice.number)
    assert outcome.paper
    warnings = list(dict.fromkeys([*row.notes, *outcome.warnings]))
    return Fate("signed", warnings=warnings, certificate_no=outcome.paper.number)
