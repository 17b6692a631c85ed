"""A vessel in brief: for an inspector on patrol, for the public, and through an owner's link."""

from starlette.responses import Response

from shipsurvey.documents.typesetting import qr_svg
from shipsurvey.errors import InputError, Refused
from shipsurvey.reading import identifiers
from shipsurvey.services.actors import NOBODY, OFFICE_ROLES
from shipsurvey.services.fleet import lists, vessel_files
from shipsurvey.services.forms import Form, Number, field
from shipsurvey.services.looking_up import patrol, public, sharing
from shipsurvey.services.looking_up.results import Answer, LinkState, MadeLink
from shipsurvey.text import Text
from shipsurvey.web import links, rendering
from shipsurvey.web.badges import Badge, Tone
from shipsurvey.web.limits import client_of
from shipsurvey.web.visit import Pages, Visit

pages = Pages()
_TONES: dict[Answer, Tone] = {
    "yes": "good",
    "restricted": "soon",
    "by_ledger": "soon",
    "unconfirmed": "soon",
    "no": "bad",
}
_SHORT: dict[Answer, Text] = {
    "yes": Text("可以营运", "May operate"),
    "restricted": Text("有未了事项", "Open matters"),
    "by_ledger": Text("仅据台账", "By the ledger"),
    "unconfirmed": Text("不能确认", "Not confirmed"),
    "no": Text("不得营运", "May not operate"),
}
_LINK_STATES: dict[LinkState, Badge] = {
    "live": Badge("good", Text("有效", "Live")),
    "expired": Badge("none", Text("已到期", "Expired")),
    "revoked": Badge("none", Text("已撤销", "Revoked")),
    "sold": Badge("none", Text("因船舶变更而失效", "Ended by a change of hands")),
}


class Revocation(Form):
    link: Number = field("链接编号", "Link")


@pages.get("/patrol")
def search(visit: Visit) -> Response:
    """One match is shown at once, to save a tap."""
    visit.work.actor.require(*OFFICE_ROLES)
    wanted = visit.query(lists.Search)
    found = patrol.search(visit.work, wanted) if wanted.q or wanted.status or wanted.port else None
    if found and wanted.q and wanted.page == 1 and len({row.vessel_id for row in found.rows}) == 1:
        return inspected(visit, found.rows[0].vessel_id, typed=wanted.q)
    rows = list({row.vessel_id: row for row in found.rows}.values()) if found else []
    rows.sort(key=lambda row: not _is_whole(wanted.q, row.name, row.registration_no))
    answers = patrol.answers(visit.work, rows)
    matches = [(row, _in_a_word(answers[row.vessel_id])) for row in rows]
    return visit.render("patrol", wanted=wanted, found=found, matches=matches)


def _in_a_word(answer: Answer) -> Badge:
    return Badge(_TONES[answer], _SHORT[answer])


@pages.get("/patrol/{vessel_id:id}")
def inspected(visit: Visit, vessel_id: int, typed: str = "") -> Response:
    summary = patrol.summary(visit.work, vessel_id)
    files = f"{links.vessel_url(vessel_id)}/files"
    # The boat alongside may be an unregistered one, whose name is only part of this one's.
    in_part = "" if _is_whole(typed, summary.name, summary.registration_no) else typed
    was_merged = bool(in_part) and vessel_files.registered_as(visit.work, typed) == vessel_id
    tone = _TONES[summary.answer]
    return visit.render("patrol_vessel", summary=summary, tone=tone, files=files, in_part=in_part, merged=was_merged)


def _is_whole(typed: str, *names: str) -> bool:
    return identifiers.key(typed) in map(identifiers.key, names)


@pages.get("/lookup", "public")
def look_up(visit: Visit) -> Response:
    typed, summary = visit.request.query_params.get("q", "").strip(), None
    try:
        if typed:
            summary = public.ask(visit.register, visit.query(public.Question), client_of(visit.request))
    except (InputError, Refused) as error:
        visit.error = error
    return visit.render("lookup", typed=typed[:200], summary=summary, tone=summary and _TONES[summary.answer])


@pages.form("/vessels/{vessel_id:id}/links")
def vessel_links(visit: Visit, vessel_id: int) -> Response:
    file = sharing.open_file(visit.work, vessel_id)

    def page(made: MadeLink | None = None) -> Response:
        return visit.render(
            "vessel_links",
            file=file,
            made=made,
            lacks_address="public_url" not in visit.work.settings,
            qr=Text.same(qr_svg(made.url)) if made and made.url else None,
            found=[(link, _LINK_STATES[link.state]) for link in sharing.listed(visit.work, vessel_id)],
            widgets=visit.widgets(sharing.NewLink, sharing.NewLink().model_dump()),
        )

    def act() -> Response:
        if visit.action == "revoke":
            sharing.revoke(visit.work, vessel_id, visit.sent(Revocation).link)
            return visit.go(visit.request.url.path, Text("已撤销", "Revoked"))
        return page(sharing.make(visit.work, vessel_id, visit.sent(sharing.NewLink)))

    return visit.attempt(act) or page()


@pages.get("/s/{secret}", "public")
def shared(visit: Visit, secret: str) -> Response:
    with visit.register.work(NOBODY) as work:
        summary = sharing.shown(work, secret)
    return visit.render("shared", summary=summary, tone=_TONES[summary.answer], files=f"/s/{secret}")


@pages.get("/s/{secret}/{sha256}", "public")
def shared_certificate(visit: Visit, secret: str, sha256: str) -> Response:
    with visit.register.work(NOBODY) as work:
        return rendering.download(*sharing.paper(work, secret, sha256))
