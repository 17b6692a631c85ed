"""The office's approved designs. A vessel is started from one by its `assess` step."""

from fastapi import Response

from shipsurvey.results import Done, Listed, whole
from shipsurvey.services.designs import designs
from shipsurvey.services.designs.results import Design, DesignInFull
from shipsurvey.web.api.caller import Id, Reader, Writer, giving, router_for

router = router_for("designs")


@router.get("/designs", **giving(Listed[Design]))
def design_list(caller: Reader) -> Response:
    """Those in force first."""
    return caller.read(lambda work: whole([Design.of(row) for row in designs.listed(work)]))


@router.post("/designs", **giving(DesignInFull))
def add_design(caller: Writer, form: designs.NewDesign) -> Response:
    """Keep an approved design, from a vessel's assessment or from particulars. Roles: issuer, administrator."""
    return caller.write(lambda work: designs.get(work, designs.add(work, form)).result())


@router.get("/designs/{design_id}", **giving(DesignInFull))
def design(caller: Reader, design_id: Id) -> Response:
    return caller.read(lambda work: designs.get(work, design_id).result())


@router.post("/designs/{design_id}/withdraw", **giving(Done))
def withdraw_design(caller: Writer, design_id: Id, form: designs.DesignWithdrawal) -> Response:
    return caller.write(lambda work: designs.withdraw(work, design_id, form))
