"""Likely duplicates: of one vessel, and in an office's whole fleet. Of another office's vessel only that is told."""

from collections.abc import Iterable
from dataclasses import dataclass

from shipsurvey.domain import likeness
from shipsurvey.domain.details import Details
from shipsurvey.domain.likeness import Match, Traits
from shipsurvey.errors import InputError
from shipsurvey.persistence import likenesses, vessels
from shipsurvey.persistence.likenesses import Group, Mark
from shipsurvey.services.actors import STAFF
from shipsurvey.services.duplicates import results
from shipsurvey.services.fleet import lists, vessel_files
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.forms import Form, Line, Number, field
from shipsurvey.services.people import offices
from shipsurvey.services.work import Work
from shipsurvey.text import Text

MATCHES: dict[Match, Text] = {
    "vessel_code": Text("船舶编码相同", "the same vessel code"),
    "imo": Text("IMO 编号相同", "the same IMO number"),
    "name_and_port": Text("船名和船籍港相同", "the same name and port"),
    "slip_and_name": Text("船名相同且登记号只差一处", "the same name, and a number one slip away"),
    "slip_and_build": Text(
        "所有人和尺度相同且登记号只差一处", "the same owner and dimensions, and a number one slip away"
    ),
}
ELSEWHERE = Text("另一机构的一艘船", "a vessel of another office")
_WARNING = Text("可能与{}重复：{}", "this may be a duplicate of {}: {}")


@dataclass
class Suspect:
    """`ours` is the later record, unless the other is another office's."""

    ours: Traits
    other: Traits
    matches: list[Match]

    @property
    def ids(self) -> tuple[int, int]:
        return self.ours.vessel_id, self.other.vessel_id

    @property
    def is_within_the_office(self) -> bool:
        return self.ours.office_id == self.other.office_id

    @property
    def why(self) -> Text:
        return Text.join(MATCHES[match] for match in self.matches)

    def warning(self, other: Text) -> Text:
        return _WARNING.format(other if self.is_within_the_office else ELSEWHERE, self.why)


def among(groups: Iterable[Group], office_id: int) -> list[Suspect]:
    """Each pair in which the office has a vessel, once."""
    found: dict[tuple[int, int], Suspect] = {}
    for clue, group in groups:
        for first, second, match in likeness.pairs(clue, group):
            other, ours = sorted((first, second), key=lambda each: (each.office_id == office_id, each.vessel_id))
            if ours.office_id == office_id:
                found.setdefault((ours.vessel_id, other.vessel_id), Suspect(ours, other, [])).matches.append(match)
    return [found[ids] for ids in sorted(found)]


def unmarked(work: Work, found: list[Suspect]) -> list[Suspect]:
    marks = likenesses.marks(work.connection, {each.ours.vessel_id for each in found}) if found else {}
    return [each for each in found if each.ids not in marks]


def named(row: vessels.Named) -> Text:
    return Text(" {}（{}）", "{} ({})").format(row.registration_no, row.name)


def _around(work: Work, vessel_id: int, details: Details) -> list[Suspect]:
    groups = likenesses.around(work.connection, likeness.traits(vessel_id, details))
    return [each for each in among(groups, details.office_id) if vessel_id in each.ids]


def warnings(file: VesselFile) -> list[Text]:
    """For a vessel of the actor's own office."""
    found = unmarked(file.work, _around(file.work, file.id, file.details))
    others = [next(each for each in suspect.ids if each != file.id) for suspect in found]
    names = vessels.named(file.work.connection, others) if others else {}
    return [suspect.warning(named(names[other])) for suspect, other in zip(found, others, strict=True)]


class Wanted(Form):
    page: Number = field("页码", "Page", 1)
    different: bool = field("已确认为不同船舶的", "Those marked as different vessels", False)


def listed(work: Work, *, different: bool = False, office: str | None = None) -> list[results.LikelyDuplicate]:
    """Those that wait to be looked into, or else those that were marked as different vessels."""
    work.actor.require(*STAFF)
    office_id = offices.acting_office(work, office).id
    found = among(likenesses.of_office(work.connection, office_id), office_id)
    marks = likenesses.marks(work.connection, {each.ours.vessel_id for each in found})
    found = [each for each in found if (each.ids in marks) == different]
    names = vessels.named(work.connection, {vessel_id for each in found for vessel_id in each.ids})
    return [
        results.LikelyDuplicate(
            vessel=results.Record.of(names[each.ours.vessel_id]),
            other=results.Record.of(names[each.other.vessel_id]) if each.is_within_the_office else None,
            matches=each.matches,
            why=each.why,
            marked=results.Marked.of(marks[each.ids]) if different else None,
        )
        for each in found
    ]


def page(work: Work, wanted: Wanted) -> lists.Page[results.LikelyDuplicate]:
    rest = listed(work, different=wanted.different)[(wanted.page - 1) * lists.PAGE :]
    return lists.Page(rest[: lists.PAGE], len(rest) > lists.PAGE)


class Difference(Form):
    other: Number | None = field("另一艘船（不填则指其他机构的船）", "The other, unless it is another office's", None)
    note: Line = field("依据", "How you know", "")
    undo: bool = field("取消此标记", "Take the mark off again", False)


def tell_apart(work: Work, vessel_id: int, form: Difference) -> None:
    """Mark two records as different vessels. Another office keeps the pair on its own list."""
    file = vessel_files.open_file(work, vessel_id)
    work.actor.require("clerk")
    file.require_home()
    if form.other == vessel_id:
        raise InputError("这是同一条记录", "other: that is the same record")
    if form.other:
        vessel_files.open_file(work, form.other).require_home()
        pairs = [(vessel_id, form.other), (form.other, vessel_id)]
    else:
        pairs = [each.ids for each in _around(work, vessel_id, file.details) if not each.is_within_the_office]
    if not pairs:
        raise InputError("请指明另一艘船", "other: say which vessel it differs from")
    if form.undo:
        likenesses.unmark(work.connection, pairs)
    else:
        likenesses.mark(work.connection, [Mark(*pair, work.today, work.actor.login, form.note) for pair in pairs])
