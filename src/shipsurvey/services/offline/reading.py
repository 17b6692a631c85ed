"""A record laid out for the office to read."""

from dataclasses import dataclass

from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.offline.forms import FieldAnswer
from shipsurvey.services.offline.results import Receipt
from shipsurvey.services.surveys import evidence
from shipsurvey.services.work import Work
from shipsurvey.text import Text


@dataclass(frozen=True)
class WordedAnswer:
    text: Text
    answer: FieldAnswer


def answers(work: Work, receipt: Receipt) -> list[WordedAnswer]:
    """Failed items first."""
    wording = _wording(work, receipt)
    given = receipt.record.answers.items()
    worded = [WordedAnswer(wording.get(item) or Text.same(answer.text or item), answer) for item, answer in given]
    return sorted(worded, key=lambda each: each.answer.result != "fail")


def _wording(work: Work, receipt: Receipt) -> dict[str, Text]:
    file = vessel_files.unchecked_file(work, receipt.vessel_id, writing=False) if receipt.vessel_id else None
    if not (file and file.access and receipt.survey in file.surveys()):
        return {}
    return {line.id: line.text for line in evidence.gather(file, *file.survey(receipt.survey), work.today).lines}
