"""Signing outside the request: one thread for a register, which runs only while there are orders."""

import logging
import threading
from weakref import WeakKeyDictionary

from shipsurvey.errors import ShipsurveyError
from shipsurvey.persistence import signings
from shipsurvey.services.actors import NOBODY
from shipsurvey.services.work import Register

log = logging.getLogger(__name__)


class _Signer:
    def __init__(self) -> None:
        self.thread: threading.Thread | None = None
        self.wanted = False
        self.stopping = threading.Event()


_signers: WeakKeyDictionary[Register, _Signer] = WeakKeyDictionary()
_changing = threading.Lock()


def resume(register: Register) -> None:
    """Carry on with every unfinished order. It returns at once, and may be called at any time by any process."""
    with _changing:
        signer = _signers.setdefault(register, _Signer())
        signer.wanted = True
        if not (signer.thread or signer.stopping.is_set()):
            signer.thread = threading.Thread(target=_work, args=(register, signer), name="signing", daemon=True)
            signer.thread.start()


def stop(register: Register) -> None:
    """For a process that is ending. It waits for the vessel in hand, and leaves the rest to be resumed."""
    with _changing:
        signer = _signers.setdefault(register, _Signer())
        signer.stopping.set()
        thread = signer.thread
    if thread:
        thread.join()


def _work(register: Register, signer: _Signer) -> None:
    while _is_wanted(signer):
        try:
            _sign_unfinished(register, signer.stopping)
        except ShipsurveyError as error:  # The scheduler, or someone who looks at the progress, asks again.
            log.error("signing was interrupted", extra={"cause": str(error)})
        except Exception:
            log.exception("signing was interrupted")


def _is_wanted(signer: _Signer) -> bool:
    with _changing:
        wanted, signer.wanted = signer.wanted and not signer.stopping.is_set(), False
        if not wanted:
            signer.thread = None
        return wanted


def _sign_unfinished(register: Register, stopping: threading.Event) -> None:
    with register.work(NOBODY) as work:
        unfinished = signings.unfinished(work.connection)
    for signing in unfinished:
        from shipsurvey.services.campaigns.signing import running  # It brings in the typesetter.

        running.run(register, signing, wait=False, stopping=stopping)
