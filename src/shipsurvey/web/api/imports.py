"""The imports that have been made, and withdrawing one. `POST /imports` makes them."""

from typing import Annotated

from fastapi import Query, Response

from shipsurvey.results import Listed, Result
from shipsurvey.services.forms import HALF_WIDTH
from shipsurvey.services.mending import imports, withdrawing_imports
from shipsurvey.services.mending.results import Import, ImportWithdrawal
from shipsurvey.services.work import Work
from shipsurvey.web.api.caller import Id, Reader, Writer, giving, router_for

router = router_for("imports")


@router.get("/imports", **giving(Listed[Import]))
def import_list(caller: Reader, before: Annotated[int | None, Query(ge=1, lt=2**31), HALF_WIDTH] = None) -> Response:
    """The newest first. An import that changed nothing is not listed."""

    def answer(work: Work) -> Result:
        found = imports.listed(work, before)
        return Listed(items=found, next=found[-1].id if len(found) == imports.PAGE else None)

    return caller.read(answer)


@router.post("/imports/{import_id}/withdraw", **giving(ImportWithdrawal))
def withdraw_import(caller: Writer, import_id: Id, form: withdrawing_imports.Withdrawal) -> Response:
    """Take off the vessels that it added, and undo its changes to others. Roles: clerk, issuer."""
    return caller.write(lambda work: withdrawing_imports.withdraw(work, import_id, form))
