"""The product's services, from wherever this version keeps them, so that the first release can be tried too."""

from importlib.util import find_spec

if find_spec("shipsurvey.services.surveys"):
    from shipsurvey.services.certificates import signatures
    from shipsurvey.services.fleet import registering, vessel_files
    from shipsurvey.services.people import accounts
    from shipsurvey.services.reminders import notices
    from shipsurvey.services.safekeeping import audit
    from shipsurvey.services.spreadsheets import importing
    from shipsurvey.services.surveys import steps
else:
    from shipsurvey.services import accounts, audit, importing, notices, steps
    from shipsurvey.services import files as vessel_files
    from shipsurvey.services import papers as signatures
    from shipsurvey.services import registration as registering

STEPS, Case, SurveyStep = steps.STEPS, steps.Case, steps.SurveyStep

__all__ = ["accounts", "audit", "importing", "notices", "registering", "signatures", "steps", "vessel_files"]
