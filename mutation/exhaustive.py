"""Tries every mutant of the lifecycle's files, and holds the survivors against survivors.toml."""

import sys
import tomllib
from collections import Counter
from pathlib import Path

from mutation import mutants, trials
from mutation.mutants import PACKAGE

LEAST_KILLED = 0.95
FILES = [
    *(str(path.relative_to(PACKAGE)) for path in sorted(PACKAGE.glob("domain/**/*.py"))),
    "calculations/gate.py",
    "calculations/core/face.py",
]


def explained_in(files):
    listed = tomllib.loads(Path(__file__).with_name("survivors.toml").read_text())
    return Counter(
        (file, entry["in"], change)
        for file in files
        for entry in listed.get(file, [])
        for change in entry["mutants"]
        if entry["why"]
    )


def falls_short(files):
    if unknown := set(files) - set(FILES):
        sys.exit(f"{', '.join(unknown)}: not one of {', '.join(FILES)}")
    made = [place.mutant() for file in files for place in mutants.places_in(file)]
    print(f"Trying {len(made)} mutants.", flush=True)
    survived = Counter((mutant.file, mutant.scope, mutant.change) for mutant in trials.survivors(made))
    explained = explained_in(files)
    faults = {"Survived, and not explained": survived - explained, "Explained, but no survivor": explained - survived}
    for heading, found in faults.items():
        if found:
            print(f"\n{heading}:", *(": ".join(name) for name in sorted(found.elements())), sep="\n  ")
    killed = len(made) - survived.total()
    score = killed / len(made) if made else 1
    print(f"\n{killed} of {len(made)} mutants killed ({score:.1%}); {(survived & explained).total()} explained.")
    # The floor is for the whole: in a short file, one harmless survivor would break it.
    return any(faults.values()) or (files == FILES and score < LEAST_KILLED)
