import secrets
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from hypothesis import settings

from shipsurvey.documents.signing import Key
from shipsurvey.persistence import blobs
from shipsurvey.services.certificates import signatures
from shipsurvey.text import LANGUAGES
from tests.offices import Office
from tests.servers import Cluster, in_memory

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--long", action="store_true", help="Run the long simulation.")


def pytest_collection_modifyitems(items):
    for item in items:
        if "cluster" in item.fixturenames:
            item.add_marker(pytest.mark.database)
        if "browser" in item.fixturenames:
            item.add_marker(pytest.mark.browser)


@pytest.fixture(scope="session")
def cluster(tmp_path_factory):
    with TemporaryDirectory(prefix="shipsurvey-tests-", dir=in_memory() or tmp_path_factory.getbasetemp()) as folder:
        running = Cluster(Path(folder))
        yield running
        running.close()


@pytest.fixture
def new_database(cluster, tmp_path):
    made = {}

    def make(template=cluster.migrated):
        name = cluster.create(template)
        made[name] = cluster.open(name, tmp_path / "home")
        return made[name]

    yield make
    for name, database in made.items():
        database.close()
        cluster.drop(name)


@pytest.fixture(scope="session")
def staffed_template(cluster):
    with cluster.template(cluster.migrated) as (name, database):
        Office(database)
    return name


@pytest.fixture
def office(new_database, staffed_template):
    return Office(new_database(staffed_template), staffed=False)


@pytest.fixture(scope="session")
def demo_template(cluster):
    from shipsurvey.services import demo

    with cluster.template(cluster.migrated) as (name, database):
        return name, demo.build(Office(database, staffed=False).register, "http://127.0.0.1")


@pytest.fixture
def demo_office(new_database, demo_template):
    """A copy of the demo, which is built only once. `built` has its accounts and documents."""
    name, built = demo_template
    office = Office(new_database(name), staffed=False)
    office.built = built
    return office


@pytest.fixture
def unsigned_pdfs(monkeypatch):
    """For tests that read a paper's words but not its signature, which takes longer than typesetting it."""
    monkeypatch.setattr(Key, "sign_pdf", lambda key, pdf, reason: pdf)


@pytest.fixture
def without_pdfs(monkeypatch):
    """For tests of the rules, which typesetting and signing would only slow."""

    def store(work, *_):
        return {lang: blobs.put(work.connection, secrets.token_bytes(8)) for lang in LANGUAGES}

    monkeypatch.setattr(signatures, "store", store)
