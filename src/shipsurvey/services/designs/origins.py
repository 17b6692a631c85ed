"""Starting a vessel's particulars from a design or a sister, and saying afterwards what differs."""

from collections.abc import Iterator
from dataclasses import dataclass

from shipsurvey import calculations
from shipsurvey.calculations import repeats, sisters
from shipsurvey.calculations.core.inputs import find
from shipsurvey.calculations.sisters import Comparison, Difference
from shipsurvey.domain import events as ev
from shipsurvey.domain.cycle import Cycle
from shipsurvey.errors import InputError, Refused
from shipsurvey.persistence import designs as stored_designs
from shipsurvey.services.designs import designs, sources
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.work import Work
from shipsurvey.text import Text

_DIGEST_SHOWN = 8


@dataclass(frozen=True)
class Start:
    origin: ev.Origin
    particulars: sisters.Plain
    """What the vessel takes, under its own name."""


def start(file: VesselFile, rulebook: str, design: int | None, sister_of: str | None) -> Start | None:
    if design and sister_of:
        raise InputError("标准船型与姐妹船只能选一个", "give a design or a sister, not both")
    if design:
        origin = _of_design(file.work, rulebook, design)
    elif sister_of:
        origin = _of_vessel(file, rulebook, sister_of)
    else:
        return None
    whole = sources.stored(file.work, rulebook, origin.particulars)
    shared, _ = sisters.split(calculations.rulebook(rulebook).model, whole)
    return Start(origin, sisters.overlaid(shared, {"vessel": {"name": file.details.name}}))


def _of_design(work: Work, rulebook: str, design_id: int) -> ev.Origin:
    row = designs.get(work, design_id).row
    if row.withdrawn_on:
        raise Refused(
            f"船型“{row.name}”已于 {row.withdrawn_on} 撤销", f"design: {row.name} was withdrawn on {row.withdrawn_on}"
        )
    if row.rulebook != rulebook:
        raise InputError(
            f"船型“{row.name}”适用另一部规则", f"design: {row.name} is under {row.rulebook}, not {rulebook}"
        )
    return ev.Origin(design=row.id, name=row.name, reference=row.approval, particulars=row.particulars, files=row.files)


def _of_vessel(file: VesselFile, rulebook: str, reference: str) -> ev.Origin:
    other, assessment = sources.assessed_vessel(file.work, reference, rulebook)
    if other.id == file.id:
        raise InputError("不能以本船自己为姐妹船", "sister_of: a vessel is not its own sister")
    return ev.Origin(
        vessel=other.id,
        name=other.details.name,
        reference=other.details.registration_no,
        particulars=assessment.particulars,
        files=assessment.files,
    )


def unlike_the_register(cycle: Cycle, origin: ev.Origin, particulars: sisters.Plain) -> Iterator[Text]:
    """Where a copy is not what the register says of this vessel, it may be of the wrong design."""
    model = calculations.rulebook(cycle.rulebook).model
    said = Text(
        "{}：登记簿记为 {}，按{}起草的资料为 {}", "{}: the register has {}, and the particulars started from {} have {}"
    )
    for name, held in cycle.known_facts.items():
        copied = find(model, f"vessel.{name}", particulars)
        if copied and None not in (held, copied.value) and copied.worded(held) != copied.wording:
            yield said.format(copied.label, copied.worded(held), origin.name, copied.wording)


def title(origin: ev.Origin) -> Text:
    if origin.design:
        return Text("标准船型 {}（批准文件 {}）", "design {} (approved by {})").format(origin.name, origin.reference)
    return Text("姐妹船 {}（{}）", "sister {} ({})").format(origin.name, origin.reference)


def comparison(work: Work, assessment: ev.Assessed | None) -> Comparison | None:
    """For whoever may see the assessment. An owner is not told which vessel the sister is."""
    if not (assessment and (origin := assessment.origin)):
        return None
    book = calculations.rulebook(assessment.rulebook)
    old, new = (sources.stored(work, book.id, each.particulars) for each in (origin, assessment))
    found = [*sisters.differences(book.model, old, new), *_replaced_files(origin, assessment)]
    repeated = repeats.repeated(book.model, old, new)
    if origin.vessel and work.actor.has("owner"):
        return Comparison(None, None, Text("姐妹船", "a sister vessel"), None, found, repeated)
    design = stored_designs.get(work.connection, origin.design) if origin.design else None
    withdrawn_on = design.withdrawn_on if design else None
    return Comparison(origin.design, origin.vessel, title(origin), withdrawn_on, found, repeated)


def _replaced_files(origin: ev.Origin, assessment: ev.Assessed) -> Iterator[Difference]:
    """Another hull under the same name would otherwise go unseen."""
    for name, digest in assessment.files.items():
        if (before := origin.files.get(name, digest)) != digest:
            label = Text("文件 {} 的内容（SHA-256）", "Content of {} (SHA-256)").format(name)
            yield Difference("files", label, Text.same(before[:_DIGEST_SHOWN]), Text.same(digest[:_DIGEST_SHOWN]))
