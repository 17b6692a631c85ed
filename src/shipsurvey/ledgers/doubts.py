"""What only the user can settle about a ledger's columns."""

from collections.abc import Sequence

from shipsurvey.errors import InputError
from shipsurvey.ledgers.columns import EXTRA, HEADINGS
from shipsurvey.ledgers.rows import Column


class MissingColumn(InputError):
    """No sheet has both a registration number and a name. `columns` is what was found, for the user to map."""

    columns: Sequence[Column] = ()


class WhichColumn(InputError):
    """Which of `candidates`, if any, is `field`? There is only one if it is hidden, or may be another certificate's."""

    def __init__(self, field: str, candidates: Sequence[Column], sheet: str = "") -> None:
        name, first = HEADINGS[field], candidates[0].heading
        chinese = "、".join(f"“{column.heading}”（如 {column.sample}）" for column in candidates)
        english = ", ".join(f'"{column.heading}" (such as {column.sample})' for column in candidates)
        super().__init__(
            f"无法确定哪一列是检验证书的“{name.zh}”：{chinese}。请指明，如 --map '{first}={field}'；"
            f"不是的列可用 --map '{first}={EXTRA}' 排除",
            f'which column is the survey certificate\'s "{name.en}"? It could be {english}. '
            f"Say which, as with --map '{first}={field}', or rule one out with --map '{first}={EXTRA}'",
        )
        self.field, self.candidates, self.sheet = field, candidates, sheet
        self.columns: Sequence[Column] = candidates
        """All of the table's."""

    def answer(self, heading: str | None) -> dict[str, str]:
        """The mapping that chooses this candidate, or with None rules them all out."""
        return {column.heading: self.field if column.heading == heading else EXTRA for column in self.candidates}
