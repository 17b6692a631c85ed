"""The office's approved designs."""

from collections.abc import Iterator

from starlette.responses import Response

from shipsurvey.calculations import sisters
from shipsurvey.calculations.core.fields import label_of
from shipsurvey.calculations.core.inputs import rows_model
from shipsurvey.reading.fields import kind_of
from shipsurvey.reading.validation import validate
from shipsurvey.services.designs import designs
from shipsurvey.services.designs.designs import DesignWithdrawal, NewDesign
from shipsurvey.services.forms import Upload, field
from shipsurvey.services.people import names
from shipsurvey.services.surveys import workbooks
from shipsurvey.text import Text
from shipsurvey.web.rendering import RULEBOOK_NAMES
from shipsurvey.web.visit import Pages, Visit

pages = Pages()


class UploadedDesign(NewDesign):
    """On a page, particulars come as a file."""

    file: Upload | None = field("或上传船舶资料（Excel、TOML 或 JSON）", "Or particulars, as Excel, TOML or JSON", None)


@pages.form("/designs")
def listed(visit: Visit) -> Response:
    work = visit.work
    rows = designs.listed(work)

    def add() -> Response:
        work.actor.require(*designs.KEEPERS)
        sent = visit.sent(UploadedDesign)
        particulars = workbooks.read_particulars(sent.file.content, sent.file.name) if sent.file else None
        new = validate(NewDesign, sent.model_dump(exclude={"file"}) | {"particulars": particulars})
        return visit.go(f"/designs/{designs.add(work, new)}", Text("已添加船型", "The design is added"))

    widgets = visit.widgets(UploadedDesign, options={"rulebook": RULEBOOK_NAMES}, hide=["particulars"])
    widgets.sort(key=lambda widget: widget.name == "files")  # After the file that names them.
    return visit.attempt(add) or visit.render(
        "designs", rows=rows, may_add=work.actor.has(*designs.KEEPERS), widgets=widgets
    )


@pages.form("/designs/{design_id:id}")
def design(visit: Visit, design_id: int) -> Response:
    work = visit.work
    found = designs.get(work, design_id)

    def withdraw() -> Response:
        work.actor.require(*designs.KEEPERS)
        designs.withdraw(work, design_id, visit.sent(DesignWithdrawal))
        return visit.go(f"/designs/{design_id}", Text("已撤销", "Withdrawn"))

    return visit.attempt(withdraw) or visit.render(
        "design",
        design=found,
        withdrawn_because=names.in_note(work, found.row.withdrawn_because or ""),
        sections=list(_sections(found)),
        may_withdraw=work.actor.has(*designs.KEEPERS) and not found.row.withdrawn_on,
        withdrawal=visit.widgets(DesignWithdrawal),
    )


def _sections(design: designs.Opened) -> Iterator[tuple[Text, list[Text]]]:
    model = design.book.model
    for name, content in design.shared.items():
        if content and (section := rows_model(kind_of(model, name))):
            yield label_of(model.model_fields[name]), [sisters.summary(section, {key: content[key]}) for key in content]
