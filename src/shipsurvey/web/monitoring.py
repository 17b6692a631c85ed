"""For load balancers and Prometheus."""

from fastapi import APIRouter, Request
from fastapi.responses import PlainTextResponse

from shipsurvey.services.actors import NOBODY
from shipsurvey.services.safekeeping import monitoring

router = APIRouter(tags=["monitoring"], default_response_class=PlainTextResponse)


@router.get("/healthz")
async def health() -> str:
    """The process is alive."""
    return "ok\n"


@router.get("/readyz")
def readiness(request: Request) -> str:
    """The database answers, with the schema that this release needs. Otherwise 503."""
    with request.app.state.register.work(NOBODY) as work:
        monitoring.require_ready(work)
    return "ok\n"


@router.get("/metrics")
def metrics(request: Request) -> str:
    """In Prometheus's text format. The gauges are the whole installation's; the counter is this process's."""
    request.app.state.limits.public.count(request)
    with request.app.state.register.work(NOBODY) as work:
        gauges = monitoring.gauges(work)
    lines = []
    for name, (about, value) in gauges.items():
        number = "+Inf" if value == float("inf") else f"{float(value):.3f}"
        lines += [f"# HELP shipsurvey_{name} {about}", f"# TYPE shipsurvey_{name} gauge", f"shipsurvey_{name} {number}"]
    lines += ["# HELP shipsurvey_requests_total Requests served.", "# TYPE shipsurvey_requests_total counter"]
    lines += [
        f'shipsurvey_requests_total{{status="{code}"}} {n}' for code, n in sorted(request.app.state.served.items())
    ]
    return "\n".join([*lines, ""])
