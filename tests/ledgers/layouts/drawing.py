"""From a seed to a file: a fleet, a kind of file, and a mixture of the forms that it can hold."""

from dataclasses import dataclass
from random import Random

from tests.ledgers.layouts import abroad, fleet
from tests.ledgers.layouts.draft import Draft
from tests.ledgers.layouts.forms import against, headings, papers, people, several, tables, trimmings, values
from tests.ledgers.layouts.forms.form import Form, forms_in
from tests.ledgers.layouts.saving import excel, open_document, text
from tests.ledgers.layouts.sheets import set_out

OF_ONE_TABLE = forms_in(headings, several, papers, people, against, values)
OF_THE_WHOLE = forms_in(tables, trimmings)
FORMS = OF_ONE_TABLE + OF_THE_WHOLE
SAVERS = {
    "csv": text.csv,
    "html": text.html,
    "xlsx": excel.xlsx,
    "xls": excel.xls,
    "xml": excel.xml,
    "ods": open_document.ods,
}
FILES = [
    *(("csv", encoding) for encoding in ("utf-8", "utf-8-sig", "gb18030", "utf-16", *abroad.WORDS)),
    *(("html", encoding) for encoding in ("utf-8", "gb18030")),
    *((kind, None) for kind in ("xlsx", "xlsx", "xlsx", "xls", "ods", "xml") * 2),
]


@dataclass(frozen=True)
class Recipe:
    seed: int
    kind: str
    encoding: str | None
    forms: tuple[Form, ...]

    @property
    def plain(self):
        return all(form.plain for form in self.forms) and self.encoding not in abroad.WORDS

    def __str__(self):
        saved = f"{self.kind} in {self.encoding}" if self.encoding else self.kind
        return f"seed {self.seed}, {saved}: {', '.join(form.name for form in self.forms) or 'no forms'}"


def draw(seed):
    """Each form leads in turn, so that a short run has them all."""
    random, leader = Random(seed), FORMS[seed % len(FORMS)]
    kind, encoding = random.choice([file for file in FILES if _can_hold(*file, leader)])
    chosen, wanted = [leader], random.randint(2, 10)
    for form in random.sample(FORMS, len(FORMS)):
        clashes = any(form is other or form.takes & other.takes for other in chosen)
        if len(chosen) < wanted and _can_hold(kind, encoding, form) and not clashes:
            chosen.append(form)
    return Recipe(seed, kind, encoding, tuple(form for form in FORMS if form in chosen))


def _can_hold(kind, encoding, form):
    return kind in (form.kinds or SAVERS) and not (form.chinese and encoding in abroad.WORDS)


class Layout:
    """Each form has its own random numbers, so that leaving one out changes the others little."""

    def __init__(self, recipe):
        self.recipe = recipe
        self.draft = Draft(self._fleet(), self._random("columns"), recipe.kind)
        if recipe.encoding in abroad.WORDS:
            abroad.head(self.draft, recipe.encoding)
        self._apply(OF_ONE_TABLE)
        self.draft.divide_among_sheets()
        self._apply(OF_THE_WHOLE)
        self.sheets = set_out(self.draft, self._random("sheets"))
        self.data = SAVERS[recipe.kind](self.sheets, recipe.encoding)
        self.name = "ledger.xls" if recipe.kind in ("html", "xml") else f"ledger.{recipe.kind}"
        self.takes_flagged = self._random("clerk").random() < 0.25
        """The clerk chooses to take the rows that speak against a vessel."""

    def _random(self, purpose):
        return Random(f"{self.recipe.seed} {purpose}")

    def _fleet(self):
        vessels = fleet.invent(self._random("fleet"))
        if self.recipe.encoding in abroad.WORDS:
            abroad.rename(vessels, self.recipe.encoding)
        return vessels

    def _apply(self, forms):
        for form in forms:
            if form in self.recipe.forms:
                form.shape(self.draft, self._random(form.name))
