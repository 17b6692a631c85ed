"""A vessel as the product shows it at one moment."""

from sqlalchemy import text

from shipsurvey.persistence.tables import spells
from tests.safety.product import notices, vessel_files

_COUNTED = (f"(SELECT count(*) FROM {table})" for table in ("events", "blobs", "notices", "owners", "papers"))
_WRITTEN = text(f"SELECT {' + '.join(_COUNTED)} + (SELECT coalesce(sum(last), 0) FROM counters)")
_IN_THE_INBOX = """
    SELECT number FROM inbox JOIN notices ON notices.id = notice_id
    WHERE party = 'office' AND party_id = :office AND vessel_id = :vessel AND stage = 'survey_applied'"""


class Shown:
    def __init__(self, office, vessel_id):
        with office.acting() as work:
            self.file = vessel_files.open_file(work, vessel_id)
            self.vessel, self.details = self.file.vessel, self.file.details
            self.codes = {each.id: each.code for each in work.offices.values()}
            self.rows_written = work.connection.scalar(_WRITTEN)
            self._spells = work.connection.execute(spells.select().where(spells.c.vessel_id == vessel_id)).all()
        self.home = self.codes[self.details.office_id]
        self._office, self._standings = office, {}

    @property
    def entries(self):
        return self.file.history.entries

    def standing(self, rulebook, day):
        if day not in self._standings:
            self._standings[day] = {each.rulebook: each for each in self.file.standings(day)}
        return self._standings[day].get(rulebook)

    def stored_status(self, rulebook, day):
        return next(row.status for row in self._spells if row.rulebook == rulebook and row.starts <= day < row.ends)

    def applications_in_the_home_inbox(self):
        notices.file_in_inboxes(self._office.register)
        found = self._office.sql(_IN_THE_INBOX, office=self.details.office_id, vessel=self.file.id)
        return [number for (number,) in found]
