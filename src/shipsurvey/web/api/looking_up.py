"""A vessel in brief, the public look-up, and links for buyers and insurers."""

from typing import Annotated, Literal

from fastapi import Query, Request, Response

from shipsurvey.results import Done, Listed, Result, whole
from shipsurvey.services.actors import NOBODY
from shipsurvey.services.forms import field
from shipsurvey.services.looking_up import patrol, public, sharing
from shipsurvey.services.looking_up.results import Link, MadeLink, SharedSummary, Summary, Switch
from shipsurvey.services.people import offices
from shipsurvey.services.work import Work
from shipsurvey.web import rendering
from shipsurvey.web.api.caller import Id, Language, Reader, Writer, as_json, giving, reply, router_for
from shipsurvey.web.limits import client_of

router = router_for("looking up")
LINKS = "/vessels/{vessel_id}/links"


class Question(public.Question):
    lang: Literal["zh", "en"] = field("语言", "Language", "zh")


@router.get("/vessels/{vessel_id}/summary", **giving(Summary))
def summary(caller: Reader, vessel_id: Id) -> Response:
    """What a patrol needs: may it operate, why, within what limits, and how sure is the record?"""
    return caller.read(lambda work: patrol.summary(work, vessel_id))


@router.get("/lookup", **giving(Summary))
def look_up(request: Request, question: Annotated[Question, Query()]) -> Response:
    """Public, where the office has opened it: one vessel, by its whole name or registration number."""
    request.app.state.limits.public.count(request)
    return reply(as_json(public.ask(request.app.state.register, question, client_of(request)), question.lang))


@router.put("/office/lookup", **giving(Switch))
def switch(caller: Writer, form: public.Opening) -> Response:
    """Open or close the public look-up."""

    def act(work: Work) -> Result:
        public.switch(work, offices.acting_office(work), form)
        return Switch.of(form)

    return caller.write(act)


@router.get(LINKS, **giving(Listed[Link]))
def links(caller: Reader, vessel_id: Id) -> Response:
    return caller.read(lambda work: whole(sharing.listed(work, vessel_id)))


@router.post(LINKS, **giving(MadeLink))
def add_link(caller: Writer, vessel_id: Id, form: sharing.NewLink) -> Response:
    """A link for a buyer or an insurer."""
    made: list[MadeLink] = []

    def without_its_secret(work: Work) -> Result:  # This is what is kept for a repeated request.
        made.append(sharing.make(work, vessel_id, form))
        return MadeLink.of(made[0], url=None)

    kept = caller.write(without_its_secret)
    return reply(as_json(made[0], caller.lang)) if made else kept


@router.delete(f"{LINKS}/{{link_id}}", **giving(Done))
def revoke_link(caller: Writer, vessel_id: Id, link_id: Id) -> Response:
    return caller.write(lambda work: sharing.revoke(work, vessel_id, link_id))


@router.get("/shared/{secret}", **giving(SharedSummary))
def shared(request: Request, secret: str, lang: Language = "zh") -> Response:
    """Public: what a link shows. `secret` is the last part of its address."""
    request.app.state.limits.public.count(request)
    with request.app.state.register.work(NOBODY) as work:
        return reply(as_json(sharing.shown(work, secret), lang))


@router.get("/shared/{secret}/{sha256}", response_class=Response)
def shared_certificate(request: Request, secret: str, sha256: str) -> Response:
    """Public: one of the `documents` that a link shows."""
    request.app.state.limits.public.count(request)
    with request.app.state.register.work(NOBODY) as work:
        return rendering.download(*sharing.paper(work, secret, sha256))
