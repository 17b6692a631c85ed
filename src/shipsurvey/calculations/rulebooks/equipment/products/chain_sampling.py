"""Which lengths of a chain its breaking tests accept (8-412.2 and 412.4)."""

from collections.abc import Sequence
from typing import Literal

from shipsurvey.calculations.core.formula import settled
from shipsurvey.text import Text

STANDARD_LENGTH_M = 27.5
Standing = Literal["accepted", "untested", "retest_owed", "own_test_owed", "rejected"]
STANDINGS = {
    "accepted": Text("合格", "Accepted"),
    "untested": Text("本组尚无有效的破断试验", "No valid breaking test in its lot"),
    "retest_owed": Text("须从不合格的一节再取一个试样", "A second sample is owed from the length that failed"),
    "own_test_owed": Text("其余各节须逐节试验", "Each remaining length needs its own test"),
    "rejected": Text("拒收", "Rejected"),
}


def lots(lengths_m: Sequence[float]) -> list[list[list[int]]]:
    """The lengths' indexes in fours, where two neighbours that are together under 27.5 m count as one."""
    units: list[list[int]] = []
    for index, length in enumerate(lengths_m):
        if units and len(units[-1]) == 1 and settled(lengths_m[index - 1] + length) < STANDARD_LENGTH_M:
            units[-1].append(index)
        else:
            units.append([index])
    return [units[start : start + 4] for start in range(0, len(units), 4)]


def standings(results: Sequence[Sequence[bool]]) -> list[Standing]:
    """The standing of each length of one lot, from the results of the samples cut from each, in order."""
    failed = [index for index, own in enumerate(results) if False in own]
    if not failed:
        return ["accepted" if any(results) else "untested"] * len(results)
    if len(failed) > 1:
        return ["rejected"] * len(results)
    retests = results[failed[0]][results[failed[0]].index(False) + 1 :]
    if not retests:
        return ["retest_owed"] * len(results)
    if all(retests):
        return ["accepted"] * len(results)
    # The others stand or fall together, so none is accepted until each has passed a test of its own.
    others = [own for index, own in enumerate(results) if index != failed[0]]
    rest: Standing = "accepted" if all(others) else "own_test_owed"
    return ["rejected" if index == failed[0] else rest for index in range(len(results))]
