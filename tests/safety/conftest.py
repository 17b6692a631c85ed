import pytest

from shipsurvey.persistence import blobs
from shipsurvey.text import LANGUAGES
from tests.safety.product import signatures


class Printer:
    """Stands in for typesetting and signing a PDF, which would take most of the time."""

    last = None

    def store(self, work, office, document):
        self.last = document.context
        return dict.fromkeys(LANGUAGES, blobs.put(work.connection, document.template.encode()))


@pytest.fixture
def printer(monkeypatch):
    printer = Printer()
    monkeypatch.setattr(signatures, "store", printer.store)
    return printer
