"""Looking ahead. A rule stops at the first input that it lacks, so it is run on with stand-ins to find the rest."""

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product
from typing import Any

from shipsurvey.calculations.core import Member, Rulebook, Section, Subject, inputs
from shipsurvey.calculations.core.evaluation import Evaluation, ReadFile
from shipsurvey.calculations.core.rulebook import no_files
from shipsurvey.calculations.questions import stand_ins
from shipsurvey.calculations.questions.watched_run import WatchedRun
from shipsurvey.calculations.questions.watching import watch

MOST_TRIALS = 16
QUIET_TRIALS = 4
"""It stops after this many trials in a row have found nothing more."""
MOST_ROUNDS = 60
REMEMBERED_VESSELS = 32
Rules = Mapping[type[Subject], Mapping[str, Member[Any]]]
"""For each subject, some of its members by name."""


@dataclass
class Outlook:
    read: set[str] = field(default_factory=set)
    """The paths that some trial read."""
    asked: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    """For each path, the checks that lacked it in some trial."""
    certain: set[str] = field(default_factory=set)
    """The paths that checks lacked in every trial."""


def look_ahead(book: Rulebook, data: Mapping[str, Any], read_file: ReadFile, undecided: Rules) -> Outlook:
    outlook, quiet = Outlook(), 0
    for number in range(MOST_TRIALS if undecided else 0):
        known = len(outlook.read) + len(outlook.asked)
        trial = _Trial(book.parse(data), read_file, number, outlook)
        asked = trial.run(undecided)
        outlook.certain = asked if number == 0 else outlook.certain & asked
        quiet = quiet + 1 if len(outlook.read) + len(outlook.asked) == known else 0
        if quiet == QUIET_TRIALS:
            break
    return outlook


def look_ahead_again(book: Rulebook, data: Mapping[str, Any], read_file: ReadFile, undecided: Rules) -> Outlook:
    """Blank sections cost the most, and what they will ask depends on the vessel's facts. So that is remembered."""
    blank = {subject for subject in undecided if not data.get(subject.name)}
    if not blank:
        return look_ahead(book, data, read_file, undecided)
    explored, earlier = _for_the_vessel_alone(book, json.dumps(data.get("vessel", {}), default=str))
    known = {subject for subject in blank if undecided[subject].keys() <= explored.get(subject, {}).keys()}
    outlook = look_ahead(book, data, read_file, {each: undecided[each] for each in undecided if each not in known})
    sections = tuple(f"{subject.name}." for subject in known)
    outlook.read |= {path for path in earlier.read if path.startswith((*sections, "vessel."))}
    for path, checks in earlier.asked.items():
        if path.startswith((*sections, "vessel.")):
            outlook.asked[path] |= checks
            outlook.certain |= {path} & earlier.certain
    return outlook


@lru_cache(REMEMBERED_VESSELS)
def _for_the_vessel_alone(book: Rulebook, vessel: str) -> tuple[Rules, Outlook]:
    data = {"vessel": json.loads(vessel)} if vessel != "{}" else {}
    run = WatchedRun(book.parse(data), no_files, exhibits=False)
    run.report(book.id, book.subjects)
    return run.undecided, look_ahead(book, data, no_files, run.undecided)


class _Trial(Evaluation):
    """Plays a user who supplies whatever is asked, round after round."""

    def __init__(self, particulars: Section, read_file: ReadFile, number: int, outlook: Outlook) -> None:
        super().__init__(particulars, read_file)
        self.is_trial, self.number, self.outlook = True, number, outlook
        self._settled: set[tuple[Subject, str]] = set()
        self._start_again = False

    def run(self, rules: Rules) -> set[str]:
        """What the checks asked for. A value may lack an input and still leave a verdict, so values wait their turn."""
        asked: set[str] = set()
        for _ in range(MOST_ROUNDS):
            watch(self.particulars, self.outlook.read.add)
            lacking = list(self._lacking(rules))
            of_checks = [(result, paths) for result, member, paths in lacking if member.kind == "check"]
            for result, paths in of_checks:
                for path in paths:
                    self.outlook.asked[path].add(result)
                    asked.add(path)
            if not (self._supply(of_checks) or self._supply([(result, paths) for result, _, paths in lacking])):
                break
            self._forget()
        return asked

    def _lacking(self, rules: Rules) -> Iterator[tuple[str, Member[Any], tuple[str, ...]]]:
        for subject, members in rules.items():
            for instance, name in product(self.instances(subject), members):
                if (instance, name) in self._settled:
                    continue
                if paths := _missing(instance, members[name]):
                    yield f"{instance.prefix()}.{name}", members[name], paths
                else:
                    self._settled.add((instance, name))

    def _supply(self, lacking: list[tuple[str, tuple[str, ...]]]) -> bool:
        """Where a rule offers several inputs, trials take them in turn."""
        chosen = dict.fromkeys(paths[self.number % len(paths)] for _, paths in lacking)
        return sum(map(self._answer, chosen)) > 0

    def _answer(self, path: str) -> bool:
        """Every other trial gives a field's alternatives, and so finds what they need in their turn."""
        found = inputs.find(type(self.particulars), path)
        others = found.instead if found and self.number % 2 else []
        if sum(stand_ins.supply(self.particulars, other, self.number) for other in others):
            self._start_again = True
            return True
        supplied = stand_ins.supply(self.particulars, path, self.number)
        self._start_again |= bool(supplied and found and inputs.rows_model(found.kind) and not found.kind.inner)
        return supplied

    def _forget(self) -> None:
        """An alternative or a whole table changes the road that rules take, and so undoes what they have settled."""
        if self._start_again:
            self._instances.clear()
            self._start_again = False
        for subject, instances in list(self._instances.items()):
            for instance in instances:
                instance.forget_what_was_missing()
                if subject.each and not instance.number:
                    del self._instances[subject]


def _missing(subject: Subject, member: Member[Any]) -> tuple[str, ...]:
    try:
        return subject.reported(member).finding.missing
    except Exception:  # Stand-ins were never validated, and need not make a possible vessel.
        return ()
