"""Each input of each passing example, spoilt in turn. A spoilt file that passes as before has gone unnoticed.

`python -m tests.calculations.spoiling.spoils fishing freeboard` lists those that are not yet reviewed, for one example
and, if any are named, for some of its sections.
"""

import copy
import sys
import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from shipsurvey import calculations
from shipsurvey.calculations.core import inputs
from shipsurvey.calculations.core.evaluation import Evaluation
from shipsurvey.errors import InputError
from tests.support import EXAMPLES

WAYS = ("ten_times", "a_tenth", "emptied", "flipped")
VESSELS = {path.stem.removesuffix("-passing"): path for path in sorted(EXAMPLES.glob("*-passing.toml"))}
PRODUCTS = {path.stem: path for path in sorted(EXAMPLES.glob("products/*.toml")) if "failing" not in path.stem}
FILES = VESSELS | PRODUCTS
LEFT_OUT = object()


@dataclass(frozen=True)
class Spoil:
    example: str
    steps: tuple[str | int, ...]
    way: str
    value: object

    @property
    def field(self):
        """Without row numbers, as the reviewed lists name it."""
        return ".".join(step for step in self.steps if isinstance(step, str))

    def __str__(self):
        value = "left out" if self.value is LEFT_OUT else repr(self.value)
        return f"{self.example} {self.way} {'.'.join(map(str, self.steps))} = {value}"

    def particulars(self):
        table = spoilt = copy.deepcopy(_example(self.example))
        *parents, last = self.steps
        for step in parents:
            table = table[step]
        if self.value is LEFT_OUT:
            del table[last]
        else:
            table[last] = self.value
        return spoilt

    def goes_unnoticed(self):
        try:
            passes, questions = _judged(self.example, self.particulars())
        except InputError:
            return False
        return passes and questions <= questions_of(self.example)

    def is_reviewed(self):
        return (self.way, self.field) in harmless(self.example) or (self.way == "emptied" and self.steps[-1] == "name")


def spoils(example):
    content = {key: item for key, item in _example(example).items() if key not in ("rulebook", "product")}
    model = calculations.book_for(_example(example)).model
    for steps, item in _inputs(content, ()):
        found = inputs.find(model, ".".join(step for step in steps if isinstance(step, str)))
        for way, value in _spoilt(item, found.kind.inner or found.kind):
            if value != item and not (value is LEFT_OUT and isinstance(steps[-1], int)):
                yield Spoil(example, steps, way, value)


@cache
def harmless(example):
    """Pairs of a way and a field, from harmless/<example>.toml and harmless/<example>.<section>.toml."""
    files = Path(__file__).with_name("harmless").glob(f"{example}.*")
    entries = [entry for file in files for entry in tomllib.loads(file.read_text(encoding="utf-8"))["harmless"]]
    assert all(entry["why"] and set(entry) <= {"why", *WAYS} for entry in entries)
    return {(way, field) for entry in entries for way in WAYS for field in entry.get(way, [])}


@cache
def questions_of(example):
    passes, questions = _judged(example, _example(example))
    assert passes, f"{example} must pass before it is spoilt"
    return questions


@cache
def _example(example):
    return tomllib.loads(FILES[example].read_text(encoding="utf-8"))


def _inputs(content, steps):
    for key, item in content.items() if isinstance(content, dict) else enumerate(content):
        if not isinstance(item, dict):
            yield (*steps, key), item
        if isinstance(item, dict | list):
            yield from _inputs(item, (*steps, key))


def _spoilt(item, kind):
    yield "emptied", [] if isinstance(item, list) and item else LEFT_OUT
    if isinstance(item, bool):
        yield "flipped", not item
    elif item in kind.members:
        yield from (("flipped", other) for other in kind.members)
    elif isinstance(item, int | float):
        yield "ten_times", item * 10
        yield "a_tenth", item / 10 if float in kind.types else item // 10


def _judged(example, particulars):
    """Whether it passes, and what is put to the surveyor or marked as assumed."""
    book = calculations.book_for(particulars)
    report = book.report(Evaluation(book.parse(particulars), calculations.files_beside(FILES[example]), exhibits=False))
    asked = {check.id for check in report.checks.values() if check.outcome == "surveyor"}
    return report.verdict == "pass", asked | {each.name for each in report.assumed}


def main(example, *sections):
    tried = [spoil for spoil in spoils(example) if not sections or spoil.steps[0] in sections]
    unnoticed = [spoil for spoil in tried if spoil.goes_unnoticed()]
    print(*(spoil for spoil in unnoticed if not spoil.is_reviewed()), sep="\n")
    listed = {(way, field) for way, field in harmless(example) if not sections or field.split(".")[0] in sections}
    for way, field in sorted(listed - {(spoil.way, spoil.field) for spoil in unnoticed}):
        print(f"listed, but noticed: {way} {field}")
    print(f"{len(tried)} spoilt, {len(unnoticed)} unnoticed")


if __name__ == "__main__":
    main(*sys.argv[1:])
