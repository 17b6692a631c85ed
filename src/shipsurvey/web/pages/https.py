"""How a phone comes to trust the office's own authority."""

import re

from starlette.responses import Response

from shipsurvey.documents.typesetting import qr_svg
from shipsurvey.errors import NotFound
from shipsurvey.text import Text
from shipsurvey.web import rendering
from shipsurvey.web.https import names, plain
from shipsurvey.web.https.authority import Authority
from shipsurvey.web.visit import Pages, Visit

pages = Pages()
_FILE_NAME = "shipsurvey-office.crt"


@pages.get("/https", "public")
def guide(visit: Visit) -> Response:
    request = visit.request
    shown, is_secure = plain.shown_by(request), request.url.scheme == "https"
    if not (shown and shown.authority):
        return visit.render("https_elsewhere", is_secure=is_secure or bool(shown))
    onward = request.query_params.get("next", "")
    onward = onward if re.fullmatch(r"/[!-~]*", onward) else "/"
    for_phones = f"http://{plain.place(request, shown, for_a_phone=True)}/https"
    return visit.render(
        "https",
        authority=shown.authority,
        fingerprint=re.findall(r"(?:\w\w:?){8}", shown.authority.fingerprint),
        secure_url=f"https://{plain.place(request, shown)}{onward}",
        for_phones=for_phones,
        qr=Text.same(qr_svg(for_phones)),
        is_reachable=bool(names.beyond_loopback(shown.names)),
    )


@pages.get("/https/authority.crt", "public")
def authority_to_save(visit: Visit) -> Response:
    """Android and HarmonyOS install one only from a saved file."""
    return rendering.download(_FILE_NAME, _authority(visit).root_pem)


@pages.get("/https/authority.pem", "public")
def authority_to_open(visit: Visit) -> Response:
    """Safari offers to install what has this type."""
    return Response(_authority(visit).root_pem, media_type="application/x-x509-ca-cert")


def _authority(visit: Visit) -> Authority:
    if not ((shown := plain.shown_by(visit.request)) and shown.authority):
        raise NotFound("本服务器没有自建的根证书", "this server has no authority of its own")
    return shown.authority
