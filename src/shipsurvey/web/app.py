"""The application, put together."""

from collections import Counter
from pathlib import Path

from fastapi import FastAPI
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.staticfiles import StaticFiles

from shipsurvey import __version__
from shipsurvey.errors import ShipsurveyError
from shipsurvey.services.work import Register
from shipsurvey.web import api, failures, monitoring, pages
from shipsurvey.web.guard import Guard
from shipsurvey.web.https.serving import Https
from shipsurvey.web.limits import Limits


def create_app(register: Register, https: Https | None = None) -> FastAPI:
    app = FastAPI(title="shipsurvey", version=__version__, description=api.DESCRIPTION, docs_url=None, redoc_url=None)
    app.state.register, app.state.limits, app.state.served = register, Limits.from_environment(), Counter()
    app.state.https = https
    app.router.routes += pages.routes()
    app.include_router(monitoring.router)
    for router in api.ROUTERS:
        app.include_router(router, prefix=api.PREFIX)
    app.mount("/static", StaticFiles(directory=Path(__file__).parent / "static"))
    for kind in (ShipsurveyError, HTTPException, RequestValidationError):
        app.add_exception_handler(kind, failures.respond)
    app.add_middleware(Guard)
    return app
