"""APScheduler only keeps time. The work is in PostgreSQL, so any number of processes may run these jobs."""

import logging
from collections.abc import Callable
from datetime import UTC, datetime

from apscheduler.schedulers.background import BackgroundScheduler

from shipsurvey.errors import ShipsurveyError
from shipsurvey.services.campaigns.signing import background
from shipsurvey.services.reminders import delivery, link_delivery, notices
from shipsurvey.services.safekeeping import backups, checkpoints
from shipsurvey.services.safekeeping.housekeeping import tidy
from shipsurvey.services.work import Register

log = logging.getLogger(__name__)


def sweep(register: Register) -> None:
    if raised := notices.sweep(register):
        log.info("due events raised", extra={"raised": raised})
    notices.file_in_inboxes(register)


def deliver(register: Register) -> None:
    link_delivery.deliver(register)
    if sent := delivery.deliver(register):
        log.info("digests sent", extra={"sent": sent})


def signing(register: Register) -> None:
    """Takes up a campaign's signing that was interrupted."""
    background.resume(register)


def housekeeping(register: Register) -> None:
    """Asked often and done once a day, so a machine that is off at midnight misses nothing."""
    with register.work() as work:
        tidy(work)
    with register.work() as work:
        checkpoints.take_daily(work)
    if path := backups.back_up_daily(register):
        log.info("backup written; it holds the signing keys", extra={"path": str(path)})


def start(register: Register, every_seconds: float = 60) -> BackgroundScheduler:
    """Each job also runs at once, which is the catch-up after downtime."""
    scheduler = BackgroundScheduler(timezone=register.zone, job_defaults={"coalesce": True, "misfire_grace_time": None})
    intervals = {sweep: every_seconds, deliver: every_seconds, signing: every_seconds, housekeeping: 10 * every_seconds}
    for job, seconds in intervals.items():
        scheduler.add_job(
            _guarded, "interval", (job, register), seconds=seconds, id=job.__name__, next_run_time=datetime.now(UTC)
        )
    scheduler.start()
    return scheduler


def stop(register: Register, scheduler: BackgroundScheduler | None) -> None:
    """Waits for the jobs in hand. Pages start signing even where no scheduler runs."""
    if scheduler:
        scheduler.shutdown()
    background.stop(register)


def _guarded(job: Callable[[Register], None], register: Register) -> None:
    try:
        job(register)
    except ShipsurveyError as error:  # The next run tries again.
        log.error("job failed", extra={"job": job.__name__, "cause": str(error)})
