"""What surveyors' phones have sent, and the settling of a conflict, at the office."""

from starlette.responses import Response

from shipsurvey.services.campaigns import access
from shipsurvey.services.offline import reading, receipts, records
from shipsurvey.services.offline.forms import CHOICES, VERDICTS, Resolution
from shipsurvey.text import Text
from shipsurvey.web import rendering
from shipsurvey.web.visit import Pages, Visit

pages = Pages()
RECORD = "/field-records/{record_id}"
_STILL = Text("冲突仍未解决，请看下面的最新情况", "It is still in conflict; see how things now stand")


@pages.get("/campaigns/{number:id}/field-records")
def field_records(visit: Visit, number: int) -> Response:
    campaign = access.get(visit.work, number)
    return visit.render("field_records", campaign=campaign, receipts=receipts.of_campaign(visit.work, number))


@pages.form(RECORD)
def field_record(visit: Visit, record_id: str) -> Response:
    receipt = receipts.get(visit.work, record_id)

    def settle() -> Response:
        visit.work.actor.require("surveyor", "issuer")
        settled = records.settle(visit.work, record_id, visit.sent(Resolution))
        url = f"/field-records/{record_id}"
        return visit.go(url, warnings=[_STILL]) if settled.state == "conflict" else visit.go(url, settled.text)

    offered = {"choice": {str(choice): CHOICES[choice] for choice in receipt.choices}}
    return visit.attempt(settle) or visit.render(
        "field_record",
        receipt=receipt,
        verdict=VERDICTS.get(receipt.record.verdict or ""),
        answers=reading.answers(visit.work, receipt),
        widgets=visit.widgets(Resolution, options=offered, hide=["checked"]),
    )


@pages.get(f"{RECORD}/photos/{{sha256}}")
def field_photo(visit: Visit, record_id: str, sha256: str) -> Response:
    return rendering.download(*receipts.photo(visit.work, record_id, sha256))
