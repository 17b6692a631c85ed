"""How a state is shown. It is always a sign and a word as well as a colour."""

from dataclasses import dataclass
from typing import Literal

from shipsurvey.text import Text

Tone = Literal["good", "soon", "bad", "none"]
SIGNS: dict[Tone, str] = {"good": "✓", "soon": "!", "bad": "✕", "none": "–"}
TONES: dict[str, Tone] = {
    # A vessel's status
    "valid": "good",
    "due": "soon",
    "overdue": "soon",
    "temporary": "soon",
    "lapsed": "bad",
    "expired": "bad",
    "uncertified": "none",
    "cancelled": "none",
    # The outcome of a check, a report or a checklist item
    "pass": "good",
    "fail": "bad",
    "missing_input": "soon",
    "incomplete": "soon",
    "surveyor": "soon",
    "out_of_scope": "bad",
    "not_applicable": "none",
}


@dataclass(frozen=True)
class Badge:
    tone: Tone
    text: Text
