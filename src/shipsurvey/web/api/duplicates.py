"""Likely duplicates, and merging them."""

from typing import Annotated, Literal

from fastapi import Query, Response

from shipsurvey.results import Done, Listed, Result, whole
from shipsurvey.services.duplicates import histories, merges, suspects
from shipsurvey.services.duplicates.results import JointEntry, LikelyDuplicate, Merged, Preview
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.forms import field
from shipsurvey.services.work import Work
from shipsurvey.web.api.caller import Id, Reader, Writer, giving, router_for

router = router_for("duplicates")
VESSEL = "/vessels/{vessel_id}"


class Wanted(suspects.Wanted):
    lang: Literal["zh", "en"] = field("语言", "Language", "zh")


@router.get("/duplicates", **giving(Listed[LikelyDuplicate]))
def likely_duplicates(caller: Reader, wanted: Annotated[Wanted, Query()]) -> Response:
    """Pairs of records that may be one vessel. `next` is the following `page`."""

    def answer(work: Work) -> Result:
        found = suspects.page(work, wanted)
        return Listed(items=found.rows, next=wanted.page + 1 if found.more else None)

    return caller.read(answer)


@router.post(f"{VESSEL}/different", **giving(Done))
def tell_apart(caller: Writer, vessel_id: Id, form: suspects.Difference) -> Response:
    """Mark this and another as different vessels. Role: clerk."""
    return caller.write(lambda work: suspects.tell_apart(work, vessel_id, form))


@router.post(f"{VESSEL}/merge/preview", **giving(Preview))
def preview_merge(caller: Reader, vessel_id: Id, form: merges.Choice) -> Response:
    """The two records side by side, and the standing before and after. Nothing is changed."""
    return caller.read(lambda work: merges.preview(work, vessel_id, form))


@router.post(f"{VESSEL}/merge", **giving(Merged))
def merge(caller: Writer, vessel_id: Id, form: merges.Order) -> Response:
    """Merge a duplicate into this vessel. Roles: clerk, issuer."""
    return caller.write(lambda work: merges.merge(work, vessel_id, form))


@router.post(f"{VESSEL}/merge/undo", **giving(Merged))
def undo_merge(caller: Writer, vessel_id: Id, form: merges.Undoing) -> Response:
    """Put a record that was merged into this vessel back on the register. Role: issuer."""
    return caller.write(lambda work: merges.undo(work, vessel_id, form))


@router.get(f"{VESSEL}/histories", **giving(Listed[JointEntry]))
def joint_history(caller: Reader, vessel_id: Id) -> Response:
    """Its history together with those of the records that were merged into it."""
    return caller.read(lambda work: whole(histories.together(vessel_files.open_file(work, vessel_id))))
