"""What a surveyor's phone does, without the browser."""

import secrets

from shipsurvey.reading.validation import validate
from shipsurvey.services.forms import Upload
from shipsurvey.services.offline import downloading, photos, records
from shipsurvey.services.offline.forms import FieldRecord, Resolution
from tests.offices import PNG

SIGNED = {"outcome": "signed", "name": "甲船东", "strokes": [[20, 30, 200, 90, 310, 40], [400, 250]]}


class Phone:
    """Downloads the campaign when it is made."""

    def __init__(self, office, campaign, login="surveyor"):
        self.office, self.campaign, self.login = office, campaign, login
        with office.acting(login) as work:
            self.listed, self.others = (
                downloading.campaign(work, campaign),
                downloading.other_vessels(work, campaign, 1),
            )
        self.day = str(work.today)
        self.boats = {boat.vessel_id: boat for boat in (*self.listed.boats, *self.others.boats)}

    def items(self, vessel):
        boat, checklists = self.boats[vessel], self.listed.checklists | self.others.checklists
        return [item.id for item in (*boat.own_items, *checklists.get(boat.checklist, ()))]

    def record(self, vessel, verdict="pass", answers=None, **more):
        """Every item is passed, but for those given."""
        boat = self.boats[vessel]
        known = boat.model_dump(include={"vessel_id", "registration_no", "name", "survey", "seen"})
        every = {item: {"result": "pass"} for item in self.items(vessel)} | (answers or {})
        found = {"answers": {item: answer for item, answer in every.items() if answer}, "verdict": verdict}
        found |= {"note": "船体渗漏" if verdict == "fail" else "", "owner": verdict and SIGNED}
        return {"id": secrets.token_hex(16), "surveyor": self.login, "day": self.day, **known, **found, **more}

    def failing(self, vessel, **more):
        return self.record(vessel, "fail", {self.items(vessel)[0]: {"result": "fail", "note": "有裂纹"}}, **more)

    def photo(self, content=PNG):
        with self.office.acting(self.login) as work:
            return photos.keep(work, Upload(name="a.png", content=content)).sha256

    def send(self, record):
        with self.office.acting(self.login) as work:
            return records.receive(work, self.campaign, validate(FieldRecord, record))

    def settle(self, receipt, choice, by=None, **more):
        form = {"choice": choice, "checked": receipt.checked, "reason": "已在现场复查", **more}
        with self.office.acting(by or self.login) as work:
            return records.settle(work, receipt.id, validate(Resolution, form))


def stray_record(office, campaign):
    """Of a boat that the office does not have. Gives its id and its photo's digest."""
    phone = Phone(office, campaign)
    photo = phone.photo()
    stray = {"id": "of-a-boat-unknown", "surveyor": "surveyor", "registration_no": "Z9", "day": phone.day}
    return phone.send(stray | {"photos": [photo]}).id, photo
