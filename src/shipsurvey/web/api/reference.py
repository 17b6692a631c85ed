"""What needs no register, and what needs no account."""

from typing import Any

from fastapi import Request, Response

from shipsurvey import calculations
from shipsurvey.calculations import carriage, coverage
from shipsurvey.domain import whatif
from shipsurvey.services.certificates import verification
from shipsurvey.services.forms import Upload
from shipsurvey.web.api import shapes
from shipsurvey.web.api.caller import Language, Reader, as_json, giving, reply, router_for, whole_list

router = router_for("reference")


@router.get("/certificates/{token}", **giving(shapes.Certificate))
def certificate(request: Request, token: str, lang: Language = "zh") -> Response:
    """Public: today's standing of the certificate with this verification code."""
    request.app.state.limits.public.count(request)
    return reply(as_json(verification.by_token(request.app.state.register, token).summary(lang)))


@router.post("/verify", **giving(shapes.Verdict))
def verify(request: Request, file: Upload, lang: Language = "zh") -> Response:
    """Public: is this PDF unaltered, issued by this office, and in force?"""
    request.app.state.limits.uploads.count(request)
    return reply(as_json(verification.of_pdf(request.app.state.register, file.content, file.name).summary(lang)))


@router.get("/rules/{rulebook}")
def rules(caller: Reader, rulebook: str) -> Response:
    """Every section of a rulebook, and how it is covered."""
    return reply(
        as_json(whole_list([vars(row) | {"title": row.title.into(caller.lang)} for row in coverage.coverage(rulebook)]))
    )


@router.post("/check")
def check(caller: Reader, particulars: dict[str, Any]) -> Response:
    """Evaluate particulars, and record nothing."""
    return reply(as_json(calculations.evaluate(particulars).summary(caller.lang)))


@router.post("/carry")
def carry(caller: Reader, particulars: dict[str, Any]) -> Response:
    """What must this vessel carry?"""
    return reply(as_json(carriage.must_carry(particulars).summary(caller.lang)))


@router.post("/plan", **giving(shapes.Standing))
def plan(caller: Reader, history: dict[str, Any]) -> Response:
    """Standing from a history, for what-if questions."""
    return reply(as_json(whatif.plan(history).summary(caller.lang)))
