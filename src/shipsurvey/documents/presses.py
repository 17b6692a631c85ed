"""Setting and signing PDFs, here or in worker processes. A worker is given a source and a key, and nothing else."""

import logging
import multiprocessing
import os
import signal
import threading
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from shipsurvey.documents import signing, typesetting

log = logging.getLogger(__name__)

MAX_WORKERS = 4
"""Any more would only wait, since vessels are committed one at a time."""
_parsed = lru_cache(maxsize=64)(signing.Key)


@dataclass(frozen=True)
class Job:
    """All that decides a signed PDF, so the PDF of one job will do for any that equals it."""

    source: str
    fonts: Path | None
    reason: str
    certificates: bytes
    private_key: bytes = field(repr=False)

    def run(self) -> bytes:
        key = _parsed(self.certificates, self.private_key)
        return key.sign_pdf(typesetting.typeset(self.source, self.fonts), self.reason)


def workers_available() -> int:
    """None on a single core, where they would only take turns with this process."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, MAX_WORKERS) if cores > 1 else 0


class Presses:
    def __init__(self, workers: int) -> None:
        self.workers = workers
        self._pool: ProcessPoolExecutor | None = None

    def start(self, job: Job) -> Future[bytes] | None:
        """None if the workers cannot be had or have died. The caller then runs the job itself."""
        if not self.workers:
            return None
        try:
            # A fork would inherit a threaded server's locks and its database connections.
            context = multiprocessing.get_context("spawn")
            self._pool = self._pool or ProcessPoolExecutor(self.workers, context, _begin_work)
            return self._pool.submit(job.run)
        except (BrokenExecutor, OSError, NotImplementedError) as error:
            log.warning("signing goes on without workers", extra={"cause": str(error)})
            self.workers = 0
            return None

    def close(self) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)


def _begin_work() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent.
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A parent that is killed cannot stop its workers, and they hold an office's key."""
    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    os._exit(1)
