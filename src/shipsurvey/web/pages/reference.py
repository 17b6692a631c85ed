"""The rulebooks themselves: their coverage, what a vessel must carry, and the grades of the waters."""

from dataclasses import dataclass

from starlette.responses import Response

from shipsurvey import calculations
from shipsurvey.calculations import carriage, coverage
from shipsurvey.calculations.core.fields import label_of
from shipsurvey.calculations.rulebooks.fishing import waters
from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.services.forms import Form, Line
from shipsurvey.text import Text
from shipsurvey.web import links
from shipsurvey.web.rendering import RULEBOOK_NAMES
from shipsurvey.web.visit import Pages, Visit

pages = Pages()
MAX_NAMED = 4
_SECTIONS = {
    "/rules": Text("条文覆盖", "Coverage"),
    "/carry": Text("应配备什么", "What must it carry?"),
    "/waters": Text("航区查询", "Grades of waters"),
}


class Asked(Form):
    rulebook: Line = next(iter(RULEBOOKS))
    q: Line = ""


@dataclass(frozen=True)
class CarryCard:
    """What a vessel must carry, with each input that is still wanted named as the form names it."""

    answer: carriage.Carriage
    labels: dict[str, Text]

    @property
    def still_wanted(self) -> Text:
        return Text.join(map(self._label, self.answer.needs), "、", ", ")

    @property
    def groups(self) -> list[carriage.Group]:
        return [group for group in self.answer.groups if group.rows]

    def requirement(self, row: carriage.Row) -> Text:
        if row.requirement is None and row.needs:
            return Text("取决于：{}", "Depends on: {}").format(self._label(row.needs[0]))
        return row.wording

    def _label(self, name: str) -> Text:
        return self.labels.get(name, Text.same(name))


@pages.get("/rules")
def rules(visit: Visit) -> Response:
    book = calculations.rulebook(visit.query(Asked).rulebook)
    rows = coverage.coverage(book.id)
    return visit.render(
        "rules",
        sections=links.tabs(_SECTIONS, "/rules"),
        tabs=links.query_tabs("rulebook", RULEBOOK_NAMES, book.id),
        book=book,
        rows=[(row, _covered_by(row)) for row in rows],
        tally=coverage.tally(rows),
    )


def _covered_by(row: coverage.Covered) -> str:
    names = row.results + row.items
    named = ", ".join(names[:MAX_NAMED])
    return f"{named} …" if len(names) > MAX_NAMED else named


@pages.form("/carry")
def carry(visit: Visit) -> Response:
    book = calculations.rulebook(visit.query(Asked).rulebook)
    books = {name: text for name, text in RULEBOOK_NAMES.items() if calculations.rulebook(name).carriage}

    def show(card: CarryCard | None) -> Response:
        return visit.render(
            "carry",
            sections=links.tabs(_SECTIONS, "/carry"),
            tabs=links.query_tabs("rulebook", books, book.id),
            card=card,
            widgets=visit.widgets(book.vessel),
        )

    def answer() -> Response:
        assert visit.posted is not None
        found = carriage.must_carry({"rulebook": book.id, "vessel": visit.posted.values(book.vessel)})
        labels = {f"vessel.{name}": label_of(about) for name, about in book.vessel.model_fields.items()}
        return show(CarryCard(found, labels))

    return visit.attempt(answer) or show(None)


@pages.get("/waters")
def named_waters(visit: Visit) -> Response:
    name = visit.query(Asked).q
    return visit.render(
        "waters",
        sections=links.tabs(_SECTIONS, "/waters"),
        q=name,
        found=waters.find(name),
        similar=waters.suggestions(name),
        unnamed=waters.UNNAMED,
    )
