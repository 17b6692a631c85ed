"""Tries a seeded, uniform sample of the calculations' mutants.

Each is imported afresh in its own fork, so no decorator, cache or table built on import can hide the change.
"""

import gc
import random
import sys
from collections import Counter
from contextlib import contextmanager
from importlib import import_module
from itertools import groupby
from tempfile import TemporaryDirectory

import pytest

from mutation import forks, population, reach

LEAST_KILLED = 0.9
SIZE = 200
QUICK_SECONDS, FULL_SECONDS = 4, 30
"""The CPU time of the tests that a mutant meets, in a look at one folder and in the whole run."""
# Importing these once saves each fork the time. None of them imports the calculations.
NEVER_MUTATED = ["numpy", "hypothesis", "pydantic", "shipsurvey.domain.events", "shipsurvey.domain.checklists"]


def falls_short(paths, size, seed, seconds):
    made = _draw(paths, size, seed)
    for name in NEVER_MUTATED:
        import_module(name)
    gc.freeze()  # Or each fork would copy the whole heap on its first collection.
    with _keeping_bytecode():
        survived = list(_survivors(made, seconds))
    return _report(made, survived) < LEAST_KILLED


def _survivors(made, seconds):
    for mutant, tests in zip(made, reach.tests_for(made), strict=True):
        tried = _within(seconds, tests)
        if forks.survives(_import_and_test, mutant, tried, seconds=forks.CPU_SECONDS + 3 * seconds):
            met = f"{len(tried)} of {len(tests)} tests" if tests else "no test reaches it"
            print(f"Survived ({met}): {mutant.file}:{mutant.line}: {mutant.change}", flush=True)
            yield mutant


@contextmanager
def _keeping_bytecode():
    """Where Python is told to write none, each fork would compile the package and the tests again."""
    with TemporaryDirectory() as folder, pytest.MonkeyPatch.context() as patch:
        if sys.dont_write_bytecode:
            patch.setattr(sys, "pycache_prefix", folder)
            patch.setattr(sys, "dont_write_bytecode", False)
        yield


def _draw(paths, size, seed):
    for path in paths:
        if not population.files_under(path):
            sys.exit(f"{path}: nothing to sample. Name a folder or file such as calculations/rulebooks/fishing.")
    files = sorted(set().union(*map(population.files_under, paths)))
    places = [place for file in files for place in population.places_in(file)]
    if not places:
        sys.exit(f"{', '.join(paths)}: nothing can be mutated.")
    chosen = random.Random(seed).sample(places, min(size, len(places)))
    print(f"Trying {len(chosen)} of {len(places)} mutants, drawn with seed {seed}.", flush=True)
    made = sorted((place.mutant() for place in chosen), key=lambda mutant: (mutant.file, mutant.line))
    for mutant in made:  # One that did not compile would count as killed.
        compile(mutant.whole_module(), mutant.file, "exec")
    return made


def _within(seconds, tests):
    """Stopping early can only lower the score."""
    kept = []
    for test in tests:
        if test.seconds <= seconds:
            kept.append(test)
            seconds -= test.seconds
    return kept


def _import_and_test(mutant, tests):
    forks.import_instead({str(mutant.path): mutant.whole_module()})
    for file, together in groupby(tests, key=lambda test: test.file):
        pytest.main([*reach.OPTIONS, str(file)], plugins=[forks.FailFast(), _Only(together)])


class _Only:
    def __init__(self, tests):
        self.names = [test.name for test in tests]

    def pytest_collection_modifyitems(self, items):
        by_name = {item.nodeid: item for item in items}
        items[:] = [by_name[name] for name in self.names if name in by_name]


def _report(made, survived):
    tried, lived = (
        Counter(reach.book_of(each.path) or "core and shared" for each in some) for some in (made, survived)
    )
    print()
    for part, count in sorted(tried.items()):
        print(f"  {part}: {count - lived[part]} of {count} ({1 - lived[part] / count:.0%})")
    score = 1 - len(survived) / len(made)
    print(f"{len(made) - len(survived)} of {len(made)} sampled mutants killed ({score:.1%}).")
    return score
