"""The grades of the waters that Part 1, 3.2 names, and a look-up by name."""

import difflib
import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from shipsurvey.calculations.core import Reading
from shipsurvey.calculations.rulebooks.fishing.vessel import Area
from shipsurvey.reading import structured
from shipsurvey.reading.validation import Strict, validate
from shipsurvey.text import Text

MISPRINTS = Reading(
    "1-3.2",
    "地名误字按实际地名理解：溱池为滇池，拓林为柘林，澧江为澧水，芦淤为芦淞，3.2.7.4 的岷江为闽江。"
    "J 级航段未另列航区的，航区为 C 级。",
    "Misprinted names are corrected: 溱池 is 滇池, 拓林 is 柘林, 澧江 is 澧水, 芦淤 is 芦淞, "
    "and the 岷江 of 3.2.7.4 is the 闽江. Rapids with no area of their own lie in area C.",
)
CORRECTED = ("滇池", "柘林水库", "澧水", "湘江")
UNNAMED = Text(
    "未列名的河流为 C 级（1-3.2.8.2）；黑龙江、黄河、淮河、长江、钱塘江、珠江水系的其余水域为 C 级；"
    "其他湖泊和水库由验船部门按浪高确定（1-3.2.8.1）。流速大于 3.5 m/s 的水域还应按 J 级航段考虑（1-3.2.8.3）。",
    "A river that is not named is grade C (1-3.2.8.2), as are the remaining waters of the Heilong, Yellow, Huai, "
    "Yangtze, Qiantang and Pearl systems. The office grades other lakes and reservoirs by wave height (1-3.2.8.1). "
    "A current over 3.5 m/s adds J (1-3.2.8.3).",
)
MAX_NAME = 100


class _Reach(Strict):
    clause: str
    area: Area
    rapids: bool = False
    zh: str = "全部"
    en: str = "all of it"


class _Named(Strict):
    zh: str
    en: str
    also: list[str] = []
    reaches: list[_Reach]


class _Gazetteer(Strict):
    water: list[_Named]


@dataclass(frozen=True)
class Water:
    """A lake, a reservoir, or one reach of a river."""

    name: Text
    reach: Text
    area: Area
    rapids: bool
    clause: str
    also: tuple[str, ...]

    @property
    def names(self) -> tuple[str, ...]:
        return (self.name.zh, self.name.en, *self.also)


@cache
def all_waters() -> tuple[Water, ...]:
    gazetteer = validate(_Gazetteer, structured.load(Path(__file__).with_name("waters.toml")))
    return tuple(
        Water(
            Text(water.zh, water.en),
            Text(reach.zh, reach.en),
            reach.area,
            reach.rapids,
            reach.clause,
            tuple(water.also),
        )
        for water in gazetteer.water
        for reach in water.reaches
    )


def named(name: str) -> list[Water]:
    """Every reach of the water that has just this name, in Chinese or English."""
    key = _key(name)
    return [water for water in all_waters() if key in map(_key, water.names)]


def find(words: str) -> list[Water]:
    """The water of that name; failing that, those that hold the words in a name or at the end of a reach.

    Nothing found does not mean grade C: show UNNAMED and `suggestions`. Empty words find everything.
    """
    key = _key(words)
    return named(words) or [
        water
        for water in all_waters()
        if any(key in _key(text) for text in (*water.names, water.reach.zh, water.reach.en))
    ]


def suggestions(words: str) -> list[str]:
    names = {_key(name): name for water in all_waters() for name in water.names}
    key = _key(words[:MAX_NAME])
    inside = [name for name in names if name in key]
    return [names[near] for near in dict.fromkeys([*inside, *difflib.get_close_matches(key, names, cutoff=0.65)])]


def _key(words: str) -> str:
    return re.sub(r"[\s'’-]", "", unicodedata.normalize("NFKC", words).casefold())
