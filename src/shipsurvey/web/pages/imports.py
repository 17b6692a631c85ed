"""The imports that have been made, and withdrawing one after a preview."""

from starlette.responses import Response

from shipsurvey.services.forms import Form, Number, field
from shipsurvey.services.mending import imports, withdrawing_imports
from shipsurvey.services.mending.results import ImportWithdrawal
from shipsurvey.services.mending.withdrawing_imports import Withdrawal
from shipsurvey.text import Text
from shipsurvey.web.visit import Pages, Visit

pages = Pages()


class _Paging(Form):
    before: Number | None = field("续读位置", "Before", None)


@pages.get("/imports")
def import_list(visit: Visit) -> Response:
    found = imports.listed(visit.work, visit.query(_Paging).before)
    return visit.render("imports", imports=found, more=len(found) == imports.PAGE)


@pages.form("/imports/{import_id:id}/withdraw")
def withdraw_import(visit: Visit, import_id: int) -> Response:
    work = visit.work

    def shown(outcome: ImportWithdrawal) -> Response:
        (made,) = imports.described(work, [imports.get(work, import_id)])
        return visit.render(
            "import_withdrawal",
            made=made,
            outcome=outcome,
            totals=withdrawing_imports.totals(outcome),
            alarms=withdrawing_imports.alarms(outcome),
            lists=_lists(outcome),
            has_an_effect=withdrawing_imports.has_an_effect(outcome),
            for_an_issuer=outcome.needs_issuer and not work.actor.has("issuer"),
            widgets=visit.widgets(Withdrawal, hide=["dry_run", "seen"]),
        )

    def take() -> Response:
        form = visit.sent(Withdrawal)
        # Without the preview's code there is only another preview.
        return shown(withdrawing_imports.withdraw(work, import_id, form.model_copy(update={"dry_run": not form.seen})))

    work.actor.require("clerk", "issuer")
    imports.get(work, import_id)
    return visit.attempt(take) or shown(
        withdrawing_imports.withdraw(work, import_id, Withdrawal(reason="—", dry_run=True))
    )


def _lists(outcome: ImportWithdrawal) -> list[tuple[Text, object, int]]:
    """Each with how many it leaves out."""
    most = withdrawing_imports.MAX_SHOWN
    titled = (
        (Text("保留不动", "Kept as they are"), outcome.kept[: 10 * most], len(outcome.kept)),
        (Text("恢复原样", "Put back as they were"), outcome.changes, outcome.reverted),
        (Text("撤销登记", "Taken off the register"), outcome.removals, outcome.taken_off),
    )
    return [(title, rows, count - len(rows)) for title, rows, count in titled if rows]
