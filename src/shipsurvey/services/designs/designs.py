"""An office's approved designs (标准船型). A design is never altered: it is withdrawn, and another is added."""

import json
from dataclasses import dataclass
from typing import Any

from shipsurvey import calculations
from shipsurvey.calculations import Report, sisters
from shipsurvey.calculations.core import Rulebook
from shipsurvey.calculations.core.inputs import label_at
from shipsurvey.domain import words
from shipsurvey.errors import InputError, NotFound, Refused
from shipsurvey.persistence import blobs, designs
from shipsurvey.persistence.designs import Design
from shipsurvey.reading import structured
from shipsurvey.services.actors import STAFF, Role
from shipsurvey.services.designs import results, sources
from shipsurvey.services.forms import Form, Line, Name, Reasons, Uploads, field
from shipsurvey.services.people import offices
from shipsurvey.services.work import Work
from shipsurvey.text import Text

KEEPERS: tuple[Role, ...] = ("issuer", "administrator")


class NewDesign(Form):
    name: Name = field("船型名称", "The design's name")
    approval: Name = field("批准文件编号", "Number of the document that approves it")
    vessel: Line | None = field("取自船舶（登记号或船名）", "The vessel to take it from, by number or name", None)
    rulebook: Line | None = field("规则", "Rulebook, if the vessel has several or the particulars name none", None)
    particulars: dict[str, Any] | None = field("船舶资料", "Particulars, in place of a vessel", None)
    files: Uploads = field("资料引用的文件（船体型值表或 STL）", "Files that they name, such as a hull", [])


class DesignWithdrawal(Form):
    reason: Reasons = field("撤销理由", "Why it is withdrawn")


@dataclass(frozen=True)
class Opened:
    row: Design
    whole: sisters.Plain

    @property
    def book(self) -> Rulebook:
        return calculations.rulebook(self.row.rulebook)

    @property
    def shared(self) -> sisters.Plain:
        return sisters.split(self.book.model, self.whole)[0]

    @property
    def per_vessel(self) -> dict[str, Text]:
        return {
            path: label_at(self.book.model, path, self.whole) for path in sisters.split(self.book.model, self.whole)[1]
        }

    @property
    def warnings(self) -> list[Text]:
        """A failure may have been waived, and trials may be lacking, so neither bars a design."""
        said = Text(
            "该船型资料的计算结论：{}。每艘船仍须各自通过计算。",
            "The verdict on this design's particulars is: {}. Each vessel must still pass for itself.",
        )
        return [] if self.row.verdict == "pass" else [said.format(words.OUTCOMES[self.row.verdict].lower())]

    def result(self) -> results.DesignInFull:
        own = [results.OwnField(path=path, label=label) for path, label in self.per_vessel.items()]
        return results.DesignInFull.of(self.row, particulars=self.shared, per_vessel=own, files=list(self.row.files))


def add(work: Work, new: NewDesign, office_code: str | None = None) -> int:
    work.actor.require(*KEEPERS)
    office = offices.acting_office(work, office_code)
    given, files = _source(work, new)
    content = json.dumps(given, default=str).encode()
    particulars = structured.parse(content, "particulars.json")
    book = calculations.rulebook(particulars.get("rulebook"))
    report = book.evaluate(particulars, files.read)
    _require_possible(report)
    design = Design(
        office_id=office.id,
        rulebook=book.id,
        name=new.name,
        approval=new.approval,
        particulars=blobs.put(work.connection, content),
        files=files.keep(),
        verdict=report.verdict,
        added_on=work.today,
        added_by=work.actor.name,
    )
    if not (design_id := designs.add(work.connection, design)):
        raise InputError(
            f"已有名为“{new.name}”的船型；请另取名称，或先撤销原船型",
            f"name: there is a design called {new.name}; choose another name, or withdraw that one first",
        )
    return design_id


def _source(work: Work, new: NewDesign) -> tuple[dict[str, Any], sources.Files]:
    if bool(new.vessel) == (new.particulars is not None):
        raise InputError("请指明一艘船或上传一份船舶资料，二者取其一", "give either a vessel or particulars, not both")
    if new.vessel:
        _, assessment = sources.assessed_vessel(work, new.vessel, new.rulebook)
        return json.loads(blobs.get(work.connection, assessment.particulars)), sources.Files(work, {}, assessment.files)
    sent = {upload.name: upload.content for upload in new.files}
    return {"rulebook": new.rulebook} | (new.particulars or {}), sources.Files(work, sent, {})


def _require_possible(report: Report) -> None:
    """No vessel could be certified with these faults."""
    for reason in report.out_of_scope:
        raise Refused(reason.zh, reason.lower().en)
    for check in report.checks.values():
        if check.is_contradiction:
            said = Text.join([check.label, *check.notes])
            raise Refused(said.zh, said.en, clause=check.clause)


def listed(work: Work) -> list[Design]:
    return designs.of_offices(work.connection, offices.scope(work))


def in_force(work: Work, rulebook: str) -> list[Design]:
    return [design for design in listed(work) if design.rulebook == rulebook and not design.withdrawn_on]


def get(work: Work, design_id: int) -> Opened:
    row = designs.get(work.connection, design_id)
    if not (row and work.actor.has(*STAFF) and work.actor.works_for(row.office_id)):
        raise NotFound("没有这个船型", "there is no such design")
    return Opened(row, sources.stored(work, row.rulebook, row.particulars))


def withdraw(work: Work, design_id: int, withdrawal: DesignWithdrawal) -> None:
    """Vessels that were started from it keep their particulars, and their reports say that it is withdrawn."""
    get(work, design_id)
    work.actor.require(*KEEPERS)
    if not designs.withdraw(work.connection, design_id, work.today, f"{withdrawal.reason} ({work.actor.login})"):
        raise Refused("已经撤销", "it has been withdrawn already")
