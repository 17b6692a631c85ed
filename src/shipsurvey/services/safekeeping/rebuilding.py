"""Writing the tables of current state afresh from the events."""

from collections.abc import Callable

from sqlalchemy import ColumnElement

from shipsurvey.domain.vessels import replay
from shipsurvey.persistence import history, projection
from shipsurvey.services.fleet.vessel_files import writer_for
from shipsurvey.services.work import Work


def reproject(work: Work, *where: ColumnElement[bool], progress: Callable[[int], None] = lambda _: None) -> int:
    writer, done = writer_for(work), 0
    for batch in history.id_batches(work.connection, *where):
        history.lock(work.connection, batch)
        for past in history.load(work.connection, batch).values():
            writer.add(past, replay(past.entries, work.regime), [])
        writer.flush()
        progress(done := done + len(batch))
    writer.close()
    return done


def rebuild(work: Work, progress: Callable[[int], None] = lambda _: None) -> int:
    work.actor.require_operator()
    done = reproject(work, progress=progress)
    projection.recount_tallies(work.connection)
    return done
