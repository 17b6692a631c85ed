"""The rows of an import that a person should look at, as the command and the page both list them."""

from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

from shipsurvey.services.spreadsheets.outcomes import Outcome
from shipsurvey.services.spreadsheets.report import Result
from shipsurvey.text import Text


class Line(NamedTuple):
    sheet: str
    row: int | None
    text: Text


class Listing(NamedTuple):
    title: Text
    total: int
    lines: list[Line]


def listings(result: Result, most: int) -> list[Listing]:
    """Those that are not empty, the most pressing first."""

    def first(title: Text, total: int, lines: Iterable[Line]) -> Listing:
        return Listing(title, total, list(islice(lines, most)))

    outcomes = result.outcomes
    # Titles and headers would crowd out the rows that might have been vessels.
    passed_over = sorted(result.passed_over, key=lambda row: row.why in ("title", "header", "sheet"))
    found = [
        first(
            Text("在登记簿中仍然有效", "Still in force on the register"),
            result.still_in_force_count,
            (Line(each.sheet, each.row, each.text) for each in result.still_in_force),
        ),
        first(
            Text("不导入的行", "Rejected rows"),
            len(result.rejected),
            (Line(each.sheet, each.row, each.reason) for each in result.rejected),
        ),
        first(Text("证书状态改变", "Standing changes"), outcomes.moves.total(), map(_of_outcome, outcomes.moved)),
        first(
            Text("提示", "Warnings"),
            len(result.warnings) + result.warnings_left_out,
            (Line(each.sheet, each.row, each.text) for each in result.warnings),
        ),
        first(Text("没有有效证书", "Not in force"), outcomes.not_in_force, map(_of_outcome, outcomes.stopped)),
        first(
            Text("略过的行", "Passed over"),
            result.passed_over_by_kind.total(),
            (Line(each.sheet, each.row, each.reason) for each in passed_over),
        ),
    ]
    return [listing for listing in found if listing.lines]


def _of_outcome(outcome: Outcome) -> Line:
    return Line(outcome.row.sheet, outcome.row.row, outcome.text)
