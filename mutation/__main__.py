"""With no arguments, tries every mutant of the lifecycle and then a sample of the calculations'."""

import sys
from argparse import ArgumentParser

from mutation import exhaustive, sample


def main():
    parser = ArgumentParser(prog="python -m mutation", description=__doc__)
    parser.add_argument("paths", nargs="*", help="files within the package; with --sample, folders too")
    parser.add_argument("--sample", type=int, metavar="N", help="try this many mutants of the calculations")
    parser.add_argument("--seed", type=int, default=1, help="another seed draws another sample")
    parser.add_argument("--patience", type=float, metavar="SECONDS", help="how much testing a sampled mutant meets")
    asked = parser.parse_args()
    if asked.sample is not None:
        if asked.sample < 1:
            parser.error("--sample must be 1 or more")
        paths = asked.paths or ["calculations"]
        return sample.falls_short(paths, asked.sample, asked.seed, asked.patience or sample.QUICK_SECONDS)
    if asked.paths:
        return exhaustive.falls_short(asked.paths)
    # The sample comes first, since it needs a process that has not imported the calculations.
    sampled = sample.falls_short(["calculations"], sample.SIZE, asked.seed, asked.patience or sample.FULL_SECONDS)
    print()
    return exhaustive.falls_short(exhaustive.FILES) or sampled


if __name__ == "__main__":
    sys.exit(int(main()))
