"""The rulebooks themselves: their coverage, what a vessel must carry, and the grades of the waters."""

from dataclasses import dataclass
from functools import cache

from starlette.responses import Response

from shipsurvey import calculations
from shipsurvey.calculations import carriage, coverage
from shipsurvey.calculations.core import Section, inputs
from shipsurvey.calculations.core.fields import label_of
from shipsurvey.calculations.rulebooks.equipment.products import PRODUCTS
from shipsurvey.calculations.rulebooks.fishing import waters
from shipsurvey.domain import editions
from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.services.forms import CodeOrBlank, Form, Line, field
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
    rulebook: CodeOrBlank = field("规则", "Rulebook", next(iter(RULEBOOKS)))
    q: Line = field("水域名称", "Name of the water", "")


@dataclass(frozen=True)
class CarryCard:
    """What a vessel must carry, with each input that is still wanted named as the form names it."""

    answer: carriage.Carriage
    model: type[Section]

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
        """The form on this page is the vessel's, so its fields need no heading."""
        found = inputs.find(self.model, name)
        return label_of(found.field) if found and name.startswith("vessel.") else inputs.label_at(self.model, name)


@pages.get("/rules")
def rules(visit: Visit) -> Response:
    book = calculations.rulebook(visit.query(Asked).rulebook)
    rows = coverage.coverage(book.id)
    return visit.render(
        "rules",
        sections=links.tabs(_SECTIONS, "/rules"),
        tabs=links.query_tabs("rulebook", RULEBOOK_NAMES, book.id),
        book=book,
        rows=[(row, _covered_by(row, _labels_in(book.id))) for row in rows],
        tally=coverage.tally(rows),
    )


def _covered_by(row: coverage.Covered, labels: dict[str, Text]) -> Text | None:
    """Results and checklist items, as a report and a checklist word them."""
    named = list(dict.fromkeys(labels[name] for name in (*row.results, *row.items) if name in labels))
    more = [Text.same("…")] if len(named) > MAX_NAMED else []
    return Text.join([*named[:MAX_NAMED], *more]) if named else None


@cache
def _labels_in(rulebook: str) -> dict[str, Text]:
    items = (item for group in editions.checklist(rulebook) for item in group.items)
    labels = {item.id or item.clause: Text(item.zh, item.en) for item in items}
    books = [calculations.rulebook(rulebook), *(book for book in PRODUCTS.values() if book.id == rulebook)]
    for subject in (subject for book in books for subject in book.subjects):
        prefix = f"{subject.name}.{subject.each}" if subject.each else subject.name
        labels.setdefault(prefix, subject.title)
        labels |= {f"{prefix}.{name}": member.label for name, member in subject.members().items()}
    return labels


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
        return show(CarryCard(found, book.model))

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
