"""Setting and signing PDFs, here or in worker processes. A worker is given a source and a key, and nothing else.

Workers are plain subprocesses, and not multiprocessing's. A fork would inherit a threaded server's locks and database
connections, a spawn would run the caller's main script again, and either would outlive a parent that is killed.
"""

import gc
import logging
import os
import pickle
import queue
import subprocess
import sys
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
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


Pending = Future[bytes | None]
"""None where the worker could not make it. The caller then runs the job itself, and meets any fault of the job's."""


def workers_available() -> int:
    """No workers on a single core, where they would only take turns with this process."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, MAX_WORKERS) if cores > 1 else 0


class Presses:
    def __init__(self, wanted: int) -> None:
        self.workers: list[subprocess.Popen[bytes]] = []
        self._idle: queue.SimpleQueue[subprocess.Popen[bytes]] = queue.SimpleQueue()
        self._threads = ThreadPoolExecutor(max(wanted, 1), "press")
        try:
            for _ in range(wanted):
                self.workers.append(_start_worker())
                self._idle.put(self.workers[-1])
        except OSError as error:
            log.warning("a signing worker could not be started", extra={"cause": str(error)})

    @property
    def running(self) -> bool:
        return bool(self.workers) and all(worker.poll() is None for worker in self.workers)

    def start(self, job: Job) -> Pending:
        return self._threads.submit(self._run, job)

    def _run(self, job: Job) -> bytes | None:
        worker = self._idle.get()
        assert worker.stdin
        assert worker.stdout
        try:
            pickle.dump(job, worker.stdin)
            worker.stdin.flush()
            pdf: bytes | None = pickle.load(worker.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            worker.kill()
            return None
        finally:
            self._idle.put(worker)
        return pdf

    def kill(self) -> None:
        """Every job that is pending then comes back as None."""
        for worker in self.workers:
            worker.kill()

    def close(self) -> None:
        self.kill()
        self._threads.shutdown(cancel_futures=True)
        for worker in self.workers:
            with suppress(BrokenPipeError), worker:  # Leaving it closes the pipes.
                worker.wait()


def _start_worker() -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
        start_new_session=True,  # Ctrl-C is for the parent.
    )


def serve() -> None:
    """A worker's life. Its pipes close when the parent ends, however that comes about."""
    gc.set_threshold(200_000)  # As in `cli.main`: imports make no garbage.
    jobs, answers, sys.stdout = sys.stdin.buffer, sys.stdout.buffer, sys.stderr
    with suppress(EOFError, BrokenPipeError, pickle.UnpicklingError):
        while True:
            job, pdf = pickle.load(jobs), None
            with suppress(Exception):
                pdf = job.run()
            pickle.dump(pdf, answers)
            answers.flush()
    os._exit(0)
