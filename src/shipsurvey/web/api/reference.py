"""What needs no register, and what needs no account."""

from typing import Any

from fastapi import Request, Response

from shipsurvey import calculations
from shipsurvey.calculations import carriage, coverage
from shipsurvey.calculations.core.results import Assessment, Carriage, CoveredSection
from shipsurvey.domain import whatif
from shipsurvey.domain.results import Standing
from shipsurvey.results import Listed, Result, whole
from shipsurvey.services.certificates import verification
from shipsurvey.services.certificates.results import Certificate, Verdict
from shipsurvey.services.forms import Upload
from shipsurvey.services.surveys import workbooks
from shipsurvey.web import rendering
from shipsurvey.web.api.caller import Language, Reader, as_json, giving, reply, router_for

router = router_for("reference")


class Filled(Result):
    particulars: dict[str, Any]


@router.get("/certificates/{token}", **giving(Certificate))
def certificate(request: Request, token: str, lang: Language = "zh") -> Response:
    """Public: today's standing of the certificate with this verification code."""
    request.app.state.limits.public.count(request)
    return reply(as_json(verification.by_token(request.app.state.register, token).result(), lang))


@router.post("/verify", **giving(Verdict))
def verify(request: Request, file: Upload, lang: Language = "zh") -> Response:
    """Public: is this PDF unaltered, issued by this office, and in force?"""
    request.app.state.limits.uploads.count(request)
    return reply(as_json(verification.of_pdf(request.app.state.register, file.content, file.name).result(), lang))


@router.get("/rules/{rulebook}", **giving(Listed[CoveredSection]))
def rules(caller: Reader, rulebook: str) -> Response:
    """Every section of a rulebook, and how it is covered."""
    return reply(as_json(whole([CoveredSection.of(row) for row in coverage.coverage(rulebook)]), caller.lang))


@router.post("/check", **giving(Assessment))
def check(caller: Reader, particulars: dict[str, Any]) -> Response:
    """Evaluate particulars, and record nothing."""
    return reply(as_json(calculations.evaluate(particulars).result(), caller.lang))


@router.get("/workbooks/{rulebook}.xlsx", response_class=Response)
def blank_workbook(request: Request, rulebook: str, lang: Language = "zh") -> Response:
    """Public: a blank workbook of particulars."""
    request.app.state.limits.public.count(request)
    return rendering.download(*workbooks.blank(rulebook, lang))


@router.post("/workbooks/read", **giving(Filled))
def read_workbook(caller: Reader, file: Upload) -> Response:
    """The particulars in a filled workbook, as `check` and `assess` take them. Nothing is recorded."""
    return reply(as_json(Filled(particulars=workbooks.read_particulars(file.content, file.name)), caller.lang))


@router.post("/carry", **giving(Carriage))
def carry(caller: Reader, particulars: dict[str, Any]) -> Response:
    """What must this vessel carry?"""
    return reply(as_json(carriage.must_carry(particulars).result(), caller.lang))


@router.post("/plan", **giving(Standing))
def plan(caller: Reader, history: dict[str, Any]) -> Response:
    """Standing from a history, for what-if questions."""
    return reply(as_json(Standing.of(whatif.plan(history)), caller.lang))
