"""Each field of a vessel is described once, and reaches everywhere that it should."""

import csv
import io

from shipsurvey.domain.details import FIELDS
from shipsurvey.ledgers.columns import HEADINGS
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.fleet.registering import RegimeFacts
from shipsurvey.services.spreadsheets import exporting, importing
from shipsurvey.services.surveys.steps.amending import Amend
from tests.offices import Office, words_in

SAMPLES = {"imo": "9000003", "day": "2015-03-05"}


def sample(number, about):
    if about.kind in ("length", "tonnage", "power"):
        return f"{number + 10}.5"
    return SAMPLES.get(about.kind, f"Z{number}Q")


TYPED = {name: sample(number, about) for number, (name, about) in enumerate(FIELDS.items())}


def held(office):
    with office.acting() as work:
        details = vessel_files.open_file(work, 1).details
    return {name: str(getattr(details, name)) for name in FIELDS}


def test_every_field_goes_from_the_form_through_an_export_and_a_ledger_to_the_certificate(office, new_database):
    office.add(**TYPED)
    with office.acting("clerk") as work:
        exporting.write(work, "register", "csv", "en", exported := io.BytesIO())
    [row] = csv.DictReader(io.StringIO(exported.getvalue().decode("utf-8-sig")))
    assert {name: row[HEADINGS[name].en].strip() for name in FIELDS} == TYPED

    other = Office(new_database())
    with other.acting("clerk") as work:
        importing.run(work, exported.getvalue(), "register.csv", importing.Options())
    assert held(other) == TYPED

    other.step(1, "transcribe", document="Certificate 7", valid_until="2029-01-31", last_survey_on="2026-01-20")
    said = words_in(other.pdf(1, other.survey(1), "en"))
    assert [name for name, about in FIELDS.items() if about.kind != "day" and TYPED[name] not in said] == []


def test_the_columns_of_an_export_keep_their_places():
    assert list(HEADINGS)[:29] == [
        *("registration_no", "name", "name_en", "vessel_code", "imo", "call_sign", "flag", "home_port", "owner"),
        *("vessel_type", "certificate_no", "rulebook", "category", "area", "length_m", "breadth_m", "depth_m"),
        *("gross_tonnage", "net_tonnage", "engine_kw", "built_on", "issued_on", "valid_until", "last_survey_on"),
        *("assumed_through", "status", "next_survey", "window_opens", "window_closes"),
    ]


def test_no_field_takes_the_name_of_something_else_on_its_forms():
    others = {*RegimeFacts.model_fields, "owner", "owner_reference", "rulebook", "edition", "reason", "mistake", "on"}
    assert Amend.model_fields.keys() - FIELDS.keys() == others
