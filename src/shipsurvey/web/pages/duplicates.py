"""The list of likely duplicates, the preview of a merge, and the merged histories."""

from typing import Any

from starlette.responses import Response

from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.errors import InputError, Refused
from shipsurvey.reading.validation import validate
from shipsurvey.services.actors import STAFF
from shipsurvey.services.duplicates import histories, merges, suspects
from shipsurvey.services.duplicates.results import Preview
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.forms import Code, Form, Number, field
from shipsurvey.text import Text
from shipsurvey.web import links
from shipsurvey.web.visit import Pages, Visit

pages = Pages()


class Other(Form):
    number: Code | None = field("重复记录的登记号或船名", "The duplicate's number or name", None)
    duplicate: Number | None = field("重复的记录", "The duplicate", None)


class Marking(suspects.Difference):
    vessel: Number = field("船舶", "Vessel")


@pages.form("/duplicates")
def likely_duplicates(visit: Visit) -> Response:
    wanted = visit.query(suspects.Wanted)

    def mark() -> Response:
        visit.work.actor.require("clerk")
        form = visit.sent(Marking)
        suspects.tell_apart(visit.work, form.vessel, form)
        done = Text("已取消标记", "The mark is off") if form.undo else Text("已标记为不同船舶", "Marked as different")
        return visit.go("/duplicates", done)

    return visit.attempt(mark) or visit.render("duplicates", wanted=wanted, found=suspects.page(visit.work, wanted))


@pages.form("/vessels/{vessel_id:id}/merge")
def merge(visit: Visit, vessel_id: int) -> Response:
    work = visit.work
    file = vessel_files.open_file(work, vessel_id)
    work.actor.require(*(STAFF if visit.posted is None else ("clerk", "issuer")))
    file.require_home()

    def act() -> Response:
        done = merges.merge(work, vessel_id, visit.sent(merges.Order, **_choice(visit)))
        said = Text("{} 已并入本船", "{} has been merged in").format(done.duplicate.registration_no)
        return visit.go(links.vessel_url(vessel_id), said, done.warnings)

    if merged := visit.attempt(act):
        return merged
    preview = _preview(visit, vessel_id)
    asked = ("reason", "owner_checked") if preview and preview.owners_differ else ("reason",)
    return visit.render(
        "merge",
        file=file,
        preview=preview,
        typed=visit.query(Other).number or "",
        may_merge=preview and _may_merge(visit, preview),
        widgets=visit.widgets(merges.Order, hide=merges.Order.model_fields.keys() - asked),
    )


def _choice(visit: Visit) -> dict[str, Any]:
    """From the address, so that what is merged is what was previewed."""
    other, query = visit.query(Other), visit.request.query_params
    duplicate = other.duplicate or (vessel_files.find(visit.work, other.number) if other.number else None)
    return {"duplicate": duplicate, "keep_under": {each: query[each] for each in RULEBOOKS if each in query}}


def _preview(visit: Visit, vessel_id: int) -> Preview | None:
    try:
        choice = _choice(visit)
        return merges.preview(visit.work, vessel_id, validate(merges.Choice, choice)) if choice["duplicate"] else None
    except (InputError, Refused) as error:
        visit.error = visit.error or error
        return None


def _may_merge(visit: Visit, preview: Preview) -> bool:
    actor = visit.work.actor
    return not preview.obstacles and (actor.has("issuer") or (actor.has("clerk") and not preview.for_an_issuer))


@pages.form("/vessels/{vessel_id:id}/histories")
def joint_history(visit: Visit, vessel_id: int) -> Response:
    file = vessel_files.open_file(visit.work, vessel_id)

    def undo() -> Response:
        visit.work.actor.require("issuer")
        done = merges.undo(visit.work, vessel_id, visit.sent(merges.Undoing))
        return visit.go(links.vessel_url(done.duplicate.id), Text("已撤销合并", "The merge is undone"), done.warnings)

    return visit.attempt(undo) or visit.render("histories", file=file, entries=histories.together(file))
