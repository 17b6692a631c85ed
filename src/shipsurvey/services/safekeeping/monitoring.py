"""What a load balancer and a monitor are told."""

from datetime import datetime

from shipsurvey.persistence import notices, outbox, schema
from shipsurvey.services.work import Work


def require_ready(work: Work) -> None:
    """Another process may have upgraded the schema since this one started."""
    schema.require_known(schema.revision(work.connection) or "")


def gauges(work: Work) -> dict[str, tuple[str, float]]:
    """Each with its help text. None says anything of a vessel or a person."""
    waiting, oldest, given_up = outbox.backlog(work.connection)
    swept_at, first_due = work.settings.get("swept_at"), notices.first_alarm_day(work.connection)
    lag = (work.now - datetime.fromisoformat(swept_at)).total_seconds() if swept_at else float("inf")
    return {
        "sweep_lag_seconds": ("Time since a sweep last finished.", lag),
        "sweep_pending": ("1 while a due event awaits a sweep.", bool(first_due and first_due <= work.today)),
        "outbox_age_seconds": (
            "Age of the oldest undelivered notice.",
            (work.now - oldest).total_seconds() if oldest else 0,
        ),
        "outbox_waiting": ("Notices not yet delivered.", waiting),
        "outbox_given_up": ("Notices that will not be tried again unasked.", given_up),
    }
