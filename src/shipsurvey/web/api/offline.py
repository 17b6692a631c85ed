"""Work done offline: what the surveyor's phone does, for any program."""

from typing import Annotated

from fastapi import Path, Query, Response

from shipsurvey.results import Listed, whole
from shipsurvey.services.forms import Upload
from shipsurvey.services.offline import downloading, photos, receipts, records
from shipsurvey.services.offline.forms import RECORD_ID, FieldRecord, Resolution
from shipsurvey.services.offline.results import OfflineCampaign, OtherVessels, Receipt, Received, StoredPhoto
from shipsurvey.web.api.caller import Id, Reader, Writer, giving, router_for

router = router_for("offline")
RecordId = Annotated[str, Path(pattern=f"^{RECORD_ID}$")]
Page = Annotated[int, Query(ge=1, le=downloading.MOST_PAGES)]


@router.get("/campaigns/{campaign_id}/offline", **giving(OfflineCampaign))
def offline_campaign(caller: Reader, campaign_id: Id) -> Response:
    """Its boats and their checklists. Role: surveyor."""
    return caller.read(lambda work: downloading.campaign(work, campaign_id))


@router.get("/campaigns/{campaign_id}/offline/vessels", **giving(OtherVessels))
def offline_vessels(caller: Reader, campaign_id: Id, page: Page = 1) -> Response:
    """The office's other vessels, any of which may turn up. Role: surveyor."""
    return caller.read(lambda work: downloading.other_vessels(work, campaign_id, page))


@router.post("/field-photos", **giving(StoredPhoto))
def send_photo(caller: Writer, form: Upload) -> Response:
    """Send each photo before the record that names it. Role: surveyor."""
    return caller.write(lambda work: photos.keep(work, form))


@router.post("/campaigns/{campaign_id}/field-records", **giving(Received))
def send_record(caller: Writer, campaign_id: Id, form: FieldRecord) -> Response:
    """One boat's work. It is entered once, however often and however much later it is sent again. Role: surveyor."""
    return caller.write(lambda work: records.receive(work, campaign_id, form))


@router.get("/campaigns/{campaign_id}/field-records", **giving(Listed[Receipt]))
def field_records(caller: Reader, campaign_id: Id) -> Response:
    """Conflicts first."""
    return caller.read(lambda work: whole(receipts.of_campaign(work, campaign_id)))


@router.get("/field-records/{record_id}", **giving(Receipt))
def field_record(caller: Reader, record_id: RecordId) -> Response:
    return caller.read(lambda work: receipts.get(work, record_id))


@router.get("/field-records/{record_id}/photos/{sha256}", response_class=Response)
def field_photo(caller: Reader, record_id: RecordId, sha256: str) -> Response:
    return caller.download(lambda work: receipts.photo(work, record_id, sha256))


@router.post("/field-records/{record_id}/settle", **giving(Received))
def settle_record(caller: Writer, record_id: RecordId, form: Resolution) -> Response:
    """Read `state` in the answer: the record stays in conflict if the register has changed again, or refuses it."""
    return caller.write(lambda work: records.settle(work, record_id, form))
