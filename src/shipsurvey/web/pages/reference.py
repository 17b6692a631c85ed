"""The rulebooks themselves: their coverage, what a vessel must carry, and the grades of the waters."""

from starlette.responses import Response

from shipsurvey import calculations
from shipsurvey.calculations import carriage, coverage
from shipsurvey.calculations.core.particulars import label_of
from shipsurvey.calculations.rulebooks.fishing import waters
from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.services.forms import Form, Line
from shipsurvey.web.visit import Pages, Visit

pages = Pages()


class Asked(Form):
    rulebook: Line = next(iter(RULEBOOKS))
    q: Line = ""


@pages.get("/rules")
def rules(visit: Visit) -> Response:
    book = calculations.rulebook(visit.query(Asked).rulebook)
    rows = coverage.coverage(book.id)
    return visit.render("rules", book=book, rows=rows, tally=coverage.tally(rows), covers=coverage.COVERS)


@pages.form("/carry")
def carry(visit: Visit) -> Response:
    book, answers = calculations.rulebook(visit.query(Asked).rulebook), []

    def answer() -> None:
        assert visit.posted is not None
        answers.append(carriage.must_carry({"rulebook": book.id, "vessel": visit.posted.values(book.vessel)}))

    visit.attempt(answer)
    books = [name for name in RULEBOOKS if calculations.rulebook(name).carriage]
    labels = {f"vessel.{name}": label_of(about) for name, about in book.vessel.model_fields.items()}
    return visit.render(
        "carry",
        book=book,
        labels=labels,
        books=books,
        answer=next(iter(answers), None),
        widgets=visit.widgets(book.vessel),
    )


@pages.get("/waters")
def named_waters(visit: Visit) -> Response:
    name = visit.query(Asked).q
    return visit.render(
        "waters", q=name, found=waters.find(name), similar=waters.suggestions(name), unnamed=waters.UNNAMED
    )
