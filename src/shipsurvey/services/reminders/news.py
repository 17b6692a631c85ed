"""Telling the owner and the offices of a step that has just been taken."""

from collections.abc import Iterable

from shipsurvey.domain import events as ev
from shipsurvey.domain.surveys import Survey
from shipsurvey.persistence import notices
from shipsurvey.persistence.notices import News
from shipsurvey.services.fleet.vessel_files import VesselFile

NEWS = (
    *("survey_applied", "documents_requested", "documents_supplied", "survey_accepted", "survey_refused"),
    *("survey_withdrawn", "survey_booked", "survey_failed", "certified", "temporary_certificate_issued"),
    *("file_transferred", "extended", "reissued", "condition_imposed", "condition_cleared", "invalidated"),
    *("survey_entrusted", "vessel_released"),
)
# What the home office hears of a survey elsewhere. It hears of everything that belongs to no survey.
_FOR_THE_HOME_PORT = (
    *("survey_applied", "survey_refused", "survey_withdrawn", "survey_failed"),
    *("certified", "temporary_certificate_issued", "file_transferred"),
)


def tell_of(file: VesselFile, events: Iterable[ev.Event], was_held_by: int) -> None:
    """`was_held_by` is the home office before these events."""
    home = file.details.office_id
    for event in events:
        survey = file.vessel.surveys().get(getattr(event, "survey", None) or 0)
        if event.type in NEWS:
            told = {survey.application.office_id} if survey else set()
            if survey is None or event.type in _FOR_THE_HOME_PORT:
                told |= {was_held_by, home}
            _tell(file, event, survey, event.type, told)
        if isinstance(event, ev.Applied) and event.office_id != home and event.changes_hands:
            _tell(file, event, survey, "release_wanted", {home})
        if home != was_held_by and isinstance(event, ev.Certified | ev.Corrected | ev.Restored):
            _tell(file, event, None, "moved", {was_held_by, home})


def tell_office(file: VesselFile, office_id: int, stage: str) -> None:
    """Of something that is no entry in the vessel's history, and so has no author to be spared."""
    work = file.work
    about = (file.id, file.vessel.cycle().rulebook, "certificate", len(file.history.entries), stage, work.today)
    notices.tell(work.connection, News(*about, office_id, owner_id=None), [office_id], work.now, work.today)


def _tell(file: VesselFile, event: ev.Event, survey: Survey | None, stage: str, office_ids: set[int]) -> None:
    """No one is told of what they did themselves. The operator acts for the office that has the survey in hand."""
    work, details = file.work, file.details
    acting = work.actor.office_id
    if work.actor.is_operator:
        by_home = survey is None or isinstance(event, ev.Consented)
        acting = survey.application.office_id if survey and not by_home else details.office_id
    news = News(
        vessel_id=file.id,
        rulebook=event.rulebook or file.vessel.cycle().rulebook,
        subject=survey.kind if survey else "certificate",
        number=survey.number if survey else file.sequence_of(event),
        stage=stage,
        day=getattr(event, "day", None) or getattr(event, "due", None) or event.on,
        office_id=survey.application.office_id if survey else details.office_id,
        owner_id=None if work.actor.has("owner") else details.owner_id,
    )
    told = sorted(office_id for office_id in office_ids if office_id != acting)
    notices.tell(work.connection, news, told, work.now, work.today)
