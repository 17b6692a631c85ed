"""The issuer's review of a campaign, the progress of signing it, and the file to print."""

from starlette.background import BackgroundTask
from starlette.responses import JSONResponse, Response

from shipsurvey.services.campaigns.signing import background, orders, printing, review
from shipsurvey.text import Text
from shipsurvey.web import rendering
from shipsurvey.web.visit import Pages, Visit

pages = Pages()
_PAPERS = {
    "certificate": Text("签发新证书", "New certificate"),
    "transcript": Text("转录并签署", "Transcript, endorsed"),
    "endorsement": Text("在现有证书上签署", "Endorsement"),
}


@pages.form("/campaigns/{number:id}/sign")
def review_list(visit: Visit, number: int) -> Response:
    work = visit.work
    review.for_issuer(work, number)

    def sign() -> Response:
        signing_id = orders.place(work, number, visit.sent(orders.Order))
        return _then_resume(visit, visit.go(f"/campaigns/{number}/signings/{signing_id}"))

    if answered := visit.attempt(sign):
        return answered
    listed = review.of_campaign(work, number)
    return visit.render(
        "campaign_review",
        listed=listed,
        campaign=listed.campaign,
        earlier=orders.earlier(work, listed.campaign),
        papers=_PAPERS,
        mark_of=orders.mark_of,
        print_copy=printing.PRINT_COPY,
    )


@pages.get("/campaigns/{number:id}/signings/{signing_id:id}")
def signing_progress(visit: Visit, number: int, signing_id: int) -> Response:
    progress = orders.progress(visit.work, number, signing_id)
    if visit.request.headers.get("accept") == "application/json":
        response: Response = JSONResponse({"done": progress.done, "finished": progress.finished})
    else:
        response = visit.render(
            "campaign_signing",
            progress=progress,
            campaign=progress.campaign,
            may_sign=visit.work.actor.has("issuer"),
            print_copy=printing.PRINT_COPY,
        )
    return response if progress.finished else _then_resume(visit, response)


@pages.get("/campaigns/{number:id}/certificates")
def all_certificates(visit: Visit, number: int) -> Response:
    return rendering.download(*printing.certificates(visit.work, number, visit.lang))


@pages.get("/campaigns/{number:id}/signings/{signing_id:id}/certificates")
def certificates_of_signing(visit: Visit, number: int, signing_id: int) -> Response:
    return rendering.download(*printing.certificates(visit.work, number, visit.lang, signing_id))


def _then_resume(visit: Visit, response: Response) -> Response:
    """Only once the response has gone is the request's transaction committed."""
    response.background = BackgroundTask(background.resume, visit.register)
    return response
