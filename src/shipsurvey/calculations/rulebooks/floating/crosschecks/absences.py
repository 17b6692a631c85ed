"""What a facility is said to lack, gathered for the surveyor."""

from shipsurvey.calculations.core import (
    Grid,
    Section,
    listing,
)
from shipsurvey.calculations.core.fields import label_of
from shipsurvey.calculations.rulebooks.floating.crosschecks.facts import Facts
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.text import Text

SECTIONS_WITH_LISTS = (
    *("freeboard", "passengers", "arrangement", "fire", "escape"),
    *("machinery", "electrical", "pollution", "pontoon", "products"),
)


class Absences(Facts):
    name = "vessel"
    title = Text("核对：申报为没有的项目", "Crosschecks: what it is said to lack")

    @listing(
        "1.1.7.1", zh="申报为没有的项目（请到场核实）", en="Said to have none, for the surveyor to confirm on board"
    )
    def empty_lists(self) -> Grid:
        """An empty list puts its checks aside, and often nothing else in the particulars can show it to be wrong."""
        sections = (self.inputs_of(name, Section) for name in SECTIONS_WITH_LISTS)
        empty = [
            [label_of(type(section).model_fields[field])]
            for section in sections
            for field, content in section.known().items()
            if content == []
        ]
        only_if(empty)
        return Grid([Text("项目", "Item")], empty)
