"""What needs no account: a certificate's page, checking a PDF, and the calendar feed."""

from urllib.parse import quote

from starlette.responses import RedirectResponse, Response

from shipsurvey.errors import InputError, NotFound
from shipsurvey.reading.identifiers import plain
from shipsurvey.services.actors import NOBODY
from shipsurvey.services.certificates import verification
from shipsurvey.services.people import tokens
from shipsurvey.services.reminders import calendars
from shipsurvey.web import rendering
from shipsurvey.web.pages.certificate_view import CertificateCard
from shipsurvey.web.visit import Pages, Visit

pages = Pages()


@pages.get("/v/{token}", "public")
def certificate(visit: Visit, token: str) -> Response:
    found = verification.by_token(visit.register, token)
    return rendering.page(visit.request, "certificate", card=CertificateCard(found))


@pages.form("/verify", "public")
def verify(visit: Visit) -> Response:
    if code := plain(visit.request.query_params.get("code", "")):
        return RedirectResponse(f"/v/{quote(code.rpartition('/')[2] or '-', safe='')}", 303)

    def examine() -> Response:
        visit.request.app.state.limits.uploads.count(visit.request)
        if not (visit.posted and (sent := visit.posted.files.get("file"))):
            raise InputError("请选择一个 PDF 文件", "choose a PDF")
        verdict = verification.of_pdf(visit.register, sent[0]["content"], sent[0]["name"])
        return visit.render(
            "verify",
            verdict=verdict,
            is_genuine=verdict.unaltered and verdict.issued_here,
            card=CertificateCard(verdict.certificate) if verdict.certificate else None,
        )

    return visit.attempt(examine) or visit.render("verify", verdict=None)


@pages.get("/calendar/{secret}.ics", "public")
def calendar_feed(visit: Visit, secret: str) -> Response:
    with visit.register.work(NOBODY) as work:
        if not (actor := tokens.holder(work, secret, "calendar")):
            raise NotFound("没有这个日历", "there is no such calendar")
        work.actor = actor
        return Response(calendars.feed(work, visit.lang), media_type="text/calendar")
