"""After the schema is upgraded: work every standing afresh, and list for each office what that has changed."""

import json
import logging
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from shipsurvey.domain import certificates
from shipsurvey.domain import events as ev
from shipsurvey.domain.standing import standing
from shipsurvey.domain.vessels import standing_entries
from shipsurvey.persistence import findings, history, notices, vessels
from shipsurvey.persistence.findings import Kind, NewFinding, Prospect
from shipsurvey.persistence.notices import News
from shipsurvey.persistence.owners import of_vessels_that_moved
from shipsurvey.services.fleet.vessel_files import VesselFile, writer_for
from shipsurvey.services.people import owners
from shipsurvey.services.safekeeping import second_look
from shipsurvey.services.work import Work
from shipsurvey.text import Text

log = logging.getLogger(__name__)
Prospects = dict[tuple[int, str], Prospect]
_TO_COME = Text("如无新记录，到 {} 将是：{}", "With nothing more recorded, this will be said on {}: {}")
_UNEXAMINED = Text("无法按现行规则复核，请人工核对", "It could not be put through today's rules; check it by hand")


def rework(work: Work) -> None:
    """In the upgrade's own transaction, so that no one is answered from the old state."""
    connection, writer, count = work.connection, writer_for(work), 0
    for batch in vessels.id_batches(connection):
        before = findings.prospects(connection, batch, work.today)
        files = [VesselFile(work, past) for past in history.load(connection, batch).values()]
        for file in files:
            writer.add(file.history, file.vessel, [])
        writer.flush()
        after = findings.prospects(connection, batch, work.today)
        known = findings.papers_listed(connection, batch)
        found = [row for file in files for row in (*_of_standings(file, before, after), *_of_papers(file, known))]
        findings.add(connection, found)
        count += len(found)
    writer.close()
    for owner_id in of_vessels_that_moved(connection):
        owners.follow_vessel(work, owner_id)
    if count:
        log.warning("The upgrade found %d thing(s) to look into. `shipsurvey findings` lists them.", count)


def _of_standings(file: VesselFile, before: Prospects, after: Prospects) -> Iterator[NewFinding]:
    today = file.work.today
    for rulebook, cycle in file.vessel.cycles.items():
        was, now = before.get((file.id, rulebook)), after.get((file.id, rulebook))
        if not (was and now) or was == now:
            continue
        said = [each.text for each in standing(cycle, today).reasons if each.code not in ("valid", "borrowed_regime")]
        if now.ceases_on and now.ceases_on != was.ceases_on:
            said.append(_TO_COME.format(now.ceases_on, standing(cycle, now.ceases_on).reasons[0].text))
        _tell_office(file, rulebook)
        yield _finding(file, rulebook, "standing", {"was": asdict(was), "now": asdict(now)}, said)


def _of_papers(file: VesselFile, known: set[tuple[int, int]]) -> Iterator[NewFinding]:
    states = {each.paper.token: each.state for each in certificates.issued(file.history.entries, file.vessel)}
    for entry in standing_entries(file.history.entries) if states else ():
        decision = entry.event
        if not (isinstance(decision, ev.PaperEvent) and decision.paper) or (file.id, entry.sequence) in known:
            continue
        if decision != file.history.entries[entry.sequence - 1].event:  # A mend has worked it again already.
            continue
        try:
            reasons = second_look.objections(file, entry)
        except Exception:  # Whatever one old survey holds, the register must open.
            log.exception("Entry %d of vessel %d could not be examined", entry.sequence, file.id)
            reasons = [_UNEXAMINED]
        if reasons:
            about = decision.paper.model_dump(include={"number", "version"})
            about |= {"issued_on": decision.on, "entry": entry.sequence, "state": states[decision.paper.token]}
            yield _finding(file, decision.rulebook, "certificate", about, reasons)


def _finding(file: VesselFile, rulebook: str, kind: Kind, about: dict[str, Any], reasons: list[Text]) -> NewFinding:
    return NewFinding(
        vessel_id=file.id,
        rulebook=rulebook,
        office_id=file.details.office_id,
        kind=kind,
        found_on=file.work.today,
        about=json.loads(json.dumps(about, default=str)),
        reasons=[[reason.zh, reason.en] for reason in reasons],
    )


def _tell_office(file: VesselFile, rulebook: str) -> None:
    work, office_id = file.work, file.details.office_id
    news = News(
        vessel_id=file.id,
        rulebook=rulebook,
        subject="certificate",
        number=0,
        stage="upgraded",
        day=work.today,
        office_id=office_id,
        owner_id=None,
    )
    notices.tell(work.connection, news, [office_id], work.now, work.today)
