"""The line that applies on a given voyage (1.3.1)."""

from datetime import date

from shipsurvey.calculations.core import Section, Subject, given, optional, value
from shipsurvey.calculations.rulebooks.coastal import readings
from shipsurvey.calculations.rulebooks.coastal.assignment import Assignment
from shipsurvey.calculations.rulebooks.coastal.parts import filled
from shipsurvey.calculations.rulebooks.coastal.timber import TimberAssignment
from shipsurvey.calculations.rulebooks.coastal.zones import SEASONS, Applicable, applicable_line
from shipsurvey.errors import InputError
from shipsurvey.text import Text


class VoyageInputs(Section):
    place: str = given(
        "港口、纬度，或汕头以北/以南", "Port, latitude, or north or south of Shantou", max_length=100, per_vessel=True
    )
    on: date = given("日期", "Date", per_vessel=True)
    other_port: str | None = optional(
        "在汕头时，驶来或驶往的港口", "At Shantou, the port left or bound for", max_length=100, per_vessel=True
    )
    fresh_water: bool = optional("在淡水中", "In fresh water", False, per_vessel=True)
    timber: bool = optional("装有木材甲板货", "Carrying timber on deck", False, per_vessel=True)


class Voyage(Subject):
    name = "voyage"
    title = Text("适用的载重线", "The load line that applies")
    given: VoyageInputs
    timber: TimberAssignment
    assignment: Assignment

    def applies(self) -> bool:
        return filled(self.given)

    def _found(self) -> Applicable:
        voyage = self.given
        timber = voyage.timber and self.timber.applies()
        try:
            return applicable_line(
                voyage.place, voyage.on, other_port=voyage.other_port, fresh_water=voyage.fresh_water, timber=timber
            )
        except InputError as error:
            raise InputError(f"voyage：{error.text.zh}", f"voyage: {error.text.en}", clause=error.clause) from None

    @value("1.3.1", zh="季节期", en="Season", choices=SEASONS)
    def season(self) -> str:
        if any(character.isdigit() for character in self.given.place):
            self.rests_on(readings.SHANTOU)
        found = self._found()
        self.note(found.wording.zh, found.wording.en)
        return found.season

    @value("1.3.1", zh="适用的载重线", en="Load line")
    def line(self) -> str:
        line = self._found().line
        if self.assignment.seasonal or line.startswith("M"):
            return line
        self.note("本船各季节使用同一载重线。", "This ship has one line for all seasons.")
        if self.given.fresh_water:
            return "Q"
        return "C.1" if self.assignment.subdivided else "X"

    @value("1.3.1", "mm", zh="该线的干舷", en="Its freeboard")
    def freeboard_mm(self) -> int:
        return (self.assignment.marks | self.timber.marks)[self.line]
