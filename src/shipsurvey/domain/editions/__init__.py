"""An edition of a rulebook is a folder of TOML: its regime and checklists. The shipped ones have an outline too."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from shipsurvey.domain.checklists import Checklist, Group
from shipsurvey.domain.outline import Heading, Outline
from shipsurvey.domain.regime import Regime, unknown
from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.domain.words import RULEBOOK
from shipsurvey.errors import InputError
from shipsurvey.reading import structured
from shipsurvey.reading.encodings import decode
from shipsurvey.reading.validation import M, validate

SHIPPED = Path(__file__).parent


@dataclass(frozen=True)
class Edition:
    files: Mapping[str, str]

    @classmethod
    def from_folder(cls, folder: Path) -> "Edition":
        paths = [folder / "regime.toml", *sorted(folder.glob("checklist*.toml"))]
        return cls({path.name: decode(structured.read_bytes(path, structured.MAX_BYTES)) for path in paths})

    @cached_property
    def regime(self) -> Regime:
        regime = self._read("regime.toml", Regime)
        if regime.rulebook not in RULEBOOKS:
            raise unknown("regime.toml: rulebook", regime.rulebook, list(RULEBOOKS))
        return regime

    @cached_property
    def checklist(self) -> list[Group]:
        """An edition with no checklist of its own keeps its rulebook's."""
        names = sorted((name for name in self.files if name.startswith("checklist")), key=lambda name: Path(name).stem)
        if not names:
            return checklist(self.regime.rulebook)
        return [group for name in names for group in self._read(name, Checklist).group]

    def _read(self, name: str, model: type[M]) -> M:
        try:
            return validate(model, structured.parse(self.files[name].encode(), name))
        except InputError as error:
            raise InputError(f"{name}：{error.text.zh}", f"{name}: {error.text.en}") from None


def rulebook_named(name: str) -> str:
    if (key := name.strip().lower()) not in RULEBOOKS:
        raise unknown(RULEBOOK, name, list(RULEBOOKS))
    return key


@cache
def shipped(rulebook: str) -> Edition:
    return Edition.from_folder(SHIPPED / rulebook_named(rulebook))


def checklist(rulebook: str) -> list[Group]:
    edition = shipped(rulebook)
    return edition.checklist if len(edition.files) > 1 else []


@cache
def outline(rulebook: str) -> list[Heading]:
    return validate(Outline, structured.load(SHIPPED / rulebook / "outline.toml")).sections
