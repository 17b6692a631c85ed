"""Writing the tables of current state afresh from the events."""

from collections.abc import Callable

from shipsurvey.domain.vessels import replay
from shipsurvey.persistence import history, tallies, vessels
from shipsurvey.persistence.selections import Selection
from shipsurvey.services.fleet.vessel_files import writer_for
from shipsurvey.services.work import Work


def reproject(work: Work, *selections: Selection, progress: Callable[[int], None] = lambda _: None) -> int:
    writer, done = writer_for(work), 0
    for batch in vessels.id_batches(work.connection, *selections, withdrawn_too=True):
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
    tallies.recount(work.connection)
    return done
