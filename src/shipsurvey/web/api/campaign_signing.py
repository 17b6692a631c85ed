"""Reviewing and signing a campaign's passed surveys."""

from fastapi import Response
from starlette.background import BackgroundTask

from shipsurvey.services.campaigns.signing import background, orders, printing, results, review
from shipsurvey.services.campaigns.signing.results import CampaignReview, CampaignSigning
from shipsurvey.services.work import Work
from shipsurvey.web.api.caller import Id, Reader, Writer, as_json, giving, reply, router_for

router = router_for("campaigns")


@router.get("/campaigns/{campaign_id}/review", **giving(CampaignReview))
def campaign_review(caller: Reader, campaign_id: Id) -> Response:
    """The passed surveys, with what signing each would do and what is unusual. Role: issuer."""
    return caller.read(lambda work: results.of_review(review.of_campaign(work, campaign_id)))


@router.post("/campaigns/{campaign_id}/signings", **giving(CampaignSigning))
def sign_campaign(caller: Writer, campaign_id: Id, form: orders.Order) -> Response:
    """Approve and sign surveys as they were reviewed. It answers at once: ask again until it is `finished`."""

    def order(work: Work) -> CampaignSigning:
        return results.of_progress(orders.progress(work, campaign_id, orders.place(work, campaign_id, form)))

    response = caller.write(order)
    response.background = BackgroundTask(background.resume, caller.caller.register)
    return response


@router.get("/campaigns/{campaign_id}/signings/{signing_id}", **giving(CampaignSigning))
def campaign_signing(caller: Reader, campaign_id: Id, signing_id: Id) -> Response:
    with caller.work() as work:
        progress = orders.progress(work, campaign_id, signing_id)
    if not progress.finished:
        background.resume(caller.register)
    return reply(as_json(results.of_progress(progress), caller.lang))


@router.get("/campaigns/{campaign_id}/certificates", response_class=Response)
def campaign_certificates(caller: Reader, campaign_id: Id) -> Response:
    """All that have been signed, as one PDF for two-sided printing. The stored PDFs carry the signatures."""
    return caller.download(lambda work: printing.certificates(work, campaign_id, caller.lang))


@router.get("/campaigns/{campaign_id}/signings/{signing_id}/certificates", response_class=Response)
def certificates_of_signing(caller: Reader, campaign_id: Id, signing_id: Id) -> Response:
    """The same, of one signing."""
    return caller.download(lambda work: printing.certificates(work, campaign_id, caller.lang, signing_id))
