"""The inbox, and the vessels of one of its folded lines."""

from starlette.responses import Response

from shipsurvey.services.forms import Form, field
from shipsurvey.services.reminders import folding, notices
from shipsurvey.web.visit import Pages, Visit

pages = Pages()


class Older(Form):
    before: int | None = field("翻页位置", "Before", None, ge=1, lt=2**63)


@pages.form("/inbox")
def inbox(visit: Visit) -> Response:
    before = visit.query(Older).before

    def mark_read() -> Response:
        notices.mark_read(visit.work, (visit.sent(Older).before or 1) - 1)
        return visit.go("/inbox")

    return visit.attempt(mark_read) or visit.render(
        "inbox",
        found=folding.lines(visit.work, before),
        is_first_page=before is None,
        wording=notices.wording,
        fold_wording=folding.wording,
    )


@pages.form("/inbox/{line:id}")
def inbox_line(visit: Visit, line: int) -> Response:
    def mark_read() -> Response:
        folding.mark_read(visit.work, (visit.sent(Older).before or 1) - 1)
        return visit.go("/inbox")

    fold, found = folding.opened(visit.work, line, visit.query(Older).before)
    return visit.attempt(mark_read) or visit.render(
        "inbox_line", fold=fold, found=found, wording=notices.wording, fold_wording=folding.wording
    )
