"""What only the clerk can settle about a ledger, as choices on its preview, and the answers that come back."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from shipsurvey.errors import InputError
from shipsurvey.ledgers.columns import EXTRA, HEADINGS
from shipsurvey.ledgers.reader import AmbiguousDates, WhichColumn
from shipsurvey.reading.encodings import UnsureEncoding
from shipsurvey.services.spreadsheets.importing import WhichYears
from shipsurvey.text import Text

Sent = Mapping[str, Sequence[str]]
YEARS = {
    "roc": Text("民国纪年：113 年即 2024 年", "Republic of China: 113 is 2024"),
    "western": Text("公元纪年：年份不是四位的行不导入", "Western: a row with such a year is rejected"),
}
_ORDERS = {
    "true": Text("日在前：03/04/2026 是 4 月 3 日", "Day first: 03/04/2026 is 3 April"),
    "false": Text("月在前：03/04/2026 是 3 月 4 日", "Month first: 03/04/2026 is 4 March"),
}


@dataclass(frozen=True)
class Question:
    name: str
    """Of the control, which stands in for the form's own."""
    text: Text
    choices: Mapping[str, Text]
    carried: Sequence[tuple[str, str]] = ()
    """Hidden fields that give the answer its meaning."""


def asked_by(error: InputError) -> Question | None:
    match error:
        case WhichColumn():
            return _which_column(error)
        case UnsureEncoding():
            reading = Text("{}：{}", "{}: {}")
            choices = {page.name: reading.format(page.title, sample) for page, sample in error.samples.items()}
            return Question(
                "encoding", Text("文件的文字编码不确定。哪一种读来正确？", "Which of these reads right?"), choices
            )
        case WhichYears():
            text = Text(
                "“{}”列的日期写作 {}。用的是哪种纪年？", 'Column "{}" has dates such as {}. Whose years are they?'
            )
            return Question("years", text.format(error.column.heading, error.column.sample), YEARS)
        case AmbiguousDates():
            return Question("day_first", error.text, _ORDERS)
    return None


def _which_column(error: WhichColumn) -> Question:
    sampled = Text("“{}”（如 {}）", '"{}", such as {}')
    choices = {column.heading: sampled.format(column.heading, column.sample) for column in error.candidates}
    text = Text("哪一列是检验证书的“{}”？", 'Which column is the survey certificate\'s "{}"?').format(
        HEADINGS[error.field]
    )
    carried = [("asked_field", error.field), *(("candidate", heading) for heading in choices)]
    return Question("chosen_column", text, choices | {"": Text("都不是", "None of these")}, carried)


def mapping_in(sent: Sent) -> dict[str, str]:
    """Only what the clerk has changed or answered, so that a saved mapping does not freeze every guess."""
    columns = zip(sent.get("heading", []), sent.get("target", []), sent.get("guess", []), strict=False)
    mapping = {heading: target for heading, target, guess in columns if target != guess}
    for field, chosen in zip(sent.get("asked_field", []), sent.get("chosen_column", []), strict=False):
        mapping |= {heading: field if heading == chosen else EXTRA for heading in sent.get("candidate", [])}
    return mapping


def sheets_in(sent: Sent) -> list[str] | None:
    """Empty while the ticks are as they were first offered, and None if every one has been taken off."""
    ticked = list(sent.get("sheet", []))
    if "offers_sheets" in sent and not ticked:
        return None
    return [] if ticked == list(sent.get("sheet_guess", [])) else ticked
