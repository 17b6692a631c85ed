"""A rulebook: its subjects, and the model of the particulars that they read."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, get_type_hints

from pydantic import Field, create_model

from shipsurvey.calculations.core import inputs
from shipsurvey.calculations.core.evaluation import Evaluation, ReadFile
from shipsurvey.calculations.core.face import Face
from shipsurvey.calculations.core.particulars import Section
from shipsurvey.calculations.core.report import Reading, Report
from shipsurvey.calculations.core.subject import Subject
from shipsurvey.errors import InputError
from shipsurvey.reading.validation import validate
from shipsurvey.text import Text


def no_files(name: str) -> bytes:
    raise InputError(f"未提供文件 {name}", f"the file {name} was not supplied")


@dataclass(frozen=True, eq=False)
class Rulebook:
    id: str
    title: Text
    vessel: type[Section]
    subjects: Sequence[type[Subject]]
    readings: Sequence[Reading] = ()
    carriage: Sequence[type[Subject]] = ()
    """The subjects that say what a vessel must carry."""
    face: Face = field(default_factory=Face)
    titles: Mapping[str, Text] = field(default_factory=dict)
    """For a section of the particulars that its first subject's title would misname."""

    @cached_property
    def model(self) -> type[Section]:
        """`vessel`, and a section for each subject that annotates `given`. An absent section is an empty one."""
        sections = {"vessel": (self.vessel, Text("船舶要素", "Vessel"))}
        for subject in self.subjects:
            if section := get_type_hints(subject).get("given"):
                sections.setdefault(subject.name, (section, self.titles.get(subject.name, subject.title)))
        fields: dict[str, Any] = {
            name: (section, Field(default_factory=section, title=title.en, json_schema_extra={"zh": title.zh}))
            for name, (section, title) in sections.items()
        }
        return create_model("Particulars", __base__=Section, **fields)

    def parse(self, data: Mapping[str, Any]) -> Section:
        with self._labelling(data):
            particulars = validate(self.model, {key: item for key, item in data.items() if key != "rulebook"})
        particulars.locate("")
        return particulars

    def evaluate(self, data: Mapping[str, Any], read_file: ReadFile = no_files) -> Report:
        return self.report(Evaluation(self.parse(data), read_file))

    def report(self, evaluation: Evaluation) -> Report:
        with self._labelling(evaluation.particulars):
            return evaluation.report(self.id, self.subjects)

    def labelled(self, report: Report) -> Report:
        """A report of format 1 names its missing inputs by path alone."""
        for check in report.checks.values():
            if not check.missing_labels:
                check.missing_labels.extend(inputs.label_at(self.model, path) for path in check.missing)
        return report

    @contextmanager
    def _labelling(self, content: object) -> Iterator[None]:
        """Rules name fields by their paths, which a Chinese message must not show."""
        try:
            yield
        except InputError as error:
            error.text = inputs.with_labels(error.text, self.model, content)
            error.problems = [
                replace(problem, text=inputs.with_labels(problem.text, self.model, content))
                for problem in error.problems
            ]
            raise
