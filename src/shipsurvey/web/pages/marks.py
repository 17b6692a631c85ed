"""What the form says beside each field and section, from a review of what has been typed so far."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from shipsurvey.calculations.core import Rulebook
from shipsurvey.calculations.core.evaluation import ReadFile
from shipsurvey.calculations.core.fields import label_of
from shipsurvey.calculations.core.inputs import Input, find
from shipsurvey.calculations.core.report import Check
from shipsurvey.calculations.questions import Review, lenient, review
from shipsurvey.domain import words
from shipsurvey.text import Lang, Text
from shipsurvey.web.links import control_name, path_of
from shipsurvey.web.pages.sheet import OWN, everything
from shipsurvey.web.widgets import Widget

State = Literal["", "idle", "wanted", "wrong"]
"""`idle` is blank and does not apply, and so is hidden. What holds a value is never hidden."""
Tone = Literal["bad", "soon", "good", "none"]
WHOLE_FORM = "sheet"
DESCRIBED_FROM = 1 / 3
"""The share of the `vessel` section that says enough. Much of the rest does not apply to any one vessel."""

_UNANSWERED = Text("须先回答：它决定适用哪些要求", "Must be answered: it decides what is required")
_UNUSED = Text(
    "按现有回答，没有校核用到此项；所填内容仍保留", "No check uses this with the present answers; it is kept"
)
_NOT_YET: tuple[Tone, Text] = ("none", Text("先回答上面的问题", "After the questions above"))
_PERHAPS = Text("是否需要，视其他回答而定", "Needed only for some answers to the others")


@dataclass
class Mark:
    state: State = ""
    notes: list[tuple[Tone, Text]] = field(default_factory=list)


class Marks:
    def __init__(self, book: Rulebook, values: Mapping[str, Any], sections: list[Widget], read_file: ReadFile) -> None:
        self.model, self.values = book.model, values
        self.first = next(iter(book.model.model_fields))
        opening = _opening_questions(book, values)
        self.review = opening or review(book, values, read_file, repeated=True)
        self.widgets = {widget.name: widget for widget in everything(sections)}
        self.at: dict[str, Mark] = defaultdict(Mark)
        self.blockers: dict[str, Text] = {}
        """What must be put right before the form is assessed, by the name of its control."""
        self.failures = Counter[str]()
        self._mark_errors()
        self._mark_questions()
        self._mark_doubts()
        self._mark_failures()
        for path, requirement in self.review.requirements.items():
            self.at[control_name(path)].notes.append(("none", requirement))
        for section in sections:
            self._mark_use(section, in_use=section.name == OWN, always=bool(opening))
        self.progress = {
            section.name: _NOT_YET if opening and section.name != self.first else self._progress(section)
            for section in sections
        }
        self.progress[WHOLE_FORM] = self._overall()

    def into(self, lang: Lang) -> dict[str, Any]:
        """For the script."""
        return {
            "marks": {
                name: {"state": mark.state, "notes": [(tone, text.into(lang)) for tone, text in mark.notes]}
                for name, mark in self.at.items()
                if mark.state or mark.notes
            },
            "progress": {name: (tone, text.into(lang)) for name, (tone, text) in self.progress.items()},
            "blockers": list(self.blockers),
        }

    def label(self, name: str) -> Text | None:
        found = self._input(name)
        return found.label if found else None

    def _input(self, name: str) -> Input | None:
        return find(self.model, path_of(name), self.values)

    def _nearest(self, path: str) -> str:
        """The control of a path, or else of whatever it would be in."""
        name = control_name(path)
        while name and name not in self.widgets:
            name = name.rpartition(".")[0]
        return name or WHOLE_FORM

    def _mark_errors(self) -> None:
        for path, problem in self.review.problems.items():
            name = self._nearest(path)
            self.at[name].state = "wrong"
            self.at[name].notes.append(("bad", problem))
            self.blockers.setdefault(name, problem)

    def _blank(self, path: str) -> str | None:
        """A value that is wrong counts as left out, but it is not asked for again."""
        widget = self.widgets.get(control_name(path))
        return widget.name if widget and not widget.filled and widget.name not in self.blockers else None

    def _mark_questions(self) -> None:
        for name in filter(None, map(self._blank, self.review.unanswered)):
            self.at[name] = Mark("wanted", [("soon", _UNANSWERED)])
            self.blockers[name] = _UNANSWERED
        for question in self.review.missing:
            if not (blank := self._blank(question.input.path)):
                continue
            if question.certain:
                self.at[blank].state = "wanted"
            else:
                self.at[blank].notes.append(("none", _PERHAPS))
            if question.instead:
                self._mark_alternatives(question.input, question.instead)

    def _mark_alternatives(self, needed: Input, instead: list[Input]) -> None:
        others = Text.join((_seen_from(needed, each) for each in instead), "和", " and ")
        self.at[control_name(needed.path)].notes.append(("none", Text("或改填{}", "Or give {} instead").format(others)))
        for each in instead:
            note = Text("可用来代替{}", "Can stand in for {}").format(_seen_from(each, needed))
            self.at[control_name(each.path)].notes.append(("none", note))

    def _mark_doubts(self) -> None:
        """Inputs that contradict each other, or make each other unlikely."""
        for check in self.review.report.checks.values() if self.review.report else ():
            lead = Text("资料矛盾", "Contradiction") if check.is_contradiction else Text("请核实", "Please verify")
            said = Text("{}：{}", "{}: {}").format(lead, Text.join([check.label, *check.notes[:-1]]))
            for name in dict.fromkeys(map(self._nearest, check.at_odds)):
                self.at[name].notes.append(("bad" if check.is_contradiction else "soon", said))
                if check.is_contradiction:
                    self.at[name].state = "wrong"

    def _mark_failures(self) -> None:
        """At the head of their sections, since a check may rest on many fields."""
        for chapter in self.review.report.chapters if self.review.report else ():
            for check in chapter.rows:
                if isinstance(check, Check) and check.outcome == "fail" and not check.is_contradiction:
                    section = self._nearest(check.id.partition(".")[0])
                    self.failures[section] += 1
                    self.at[section].notes.append(("bad", _failure(chapter.title, check)))

    def _mark_use(self, widget: Widget, *, in_use: bool, always: bool) -> bool:
        """Says whether the widget is shown. `in_use` is that of whatever it is in."""
        path, mark = path_of(widget.name), self.at[widget.name]
        if widget.place:  # It has been taken out of its own section.
            in_use = self.review.applies(path.rpartition(".")[0])
        is_printed = in_use and widget.kind in ("text", "prose")  # A name or a remark, which no rule need read.
        is_read = self.review.applies(path) and not path.endswith(".name")
        applies = is_printed or is_read or widget.name == OWN
        # The first section's facts also decide checklists and papers, whether or not a rule reads them.
        always = always or widget.name.partition(".")[0] == self.first
        # A table that is refused as a whole has not been read, which says nothing of its fields.
        always = always or (mark.state == "wrong" and widget.name in self.blockers)
        shown = [self._mark_use(child, in_use=applies, always=always) for child in widget.children]
        if applies or always or mark.state or mark.notes or any(shown) or (widget.is_rows and widget.children):
            return True
        if widget.filled:
            mark.notes.append(("none", _UNUSED))
        elif not path.endswith("]"):  # A row is always there to be removed.
            mark.state = "idle"
        return mark.state != "idle"

    def _progress(self, section: Widget) -> tuple[Tone, Text]:
        states = [self.at[widget.name].state for widget in everything([section])]
        given = sum(widget.filled for widget in everything(section.children) if not widget.children)
        if wrong := states.count("wrong"):
            return "bad", Text("{} 处有误", "{} to correct").format(wrong)
        if wanted := len(list(self._wanted(section))):
            return "soon", Text("已填 {}，还缺 {}", "{} given, {} to go").format(given, wanted)
        if failed := self.failures[section.name]:
            return "bad", Text("{} 项不合格", "{} failing").format(failed)
        if states[0] == "idle":
            return "none", Text("不适用", "Does not apply")
        if not self.review.report:  # What is missing is not known.
            return "none", Text("已填 {}", "{} given").format(given)
        return ("good", Text("已填完", "Complete")) if given else ("none", Text("选填", "Optional"))

    def _wanted(self, widget: Widget) -> Iterator[str]:
        """A table counts only if nothing in it does."""
        inner = [name for child in widget.children for name in self._wanted(child)]
        yield from inner or ([widget.name] if self.at[widget.name].state == "wanted" else [])

    def _overall(self) -> tuple[Tone, Text]:
        report = self.review.report
        if self.review.problems:
            return "bad", Text("{} 处填写有误", "{} to correct").format(len(self.review.problems))
        if report and report.out_of_scope:
            self.at[WHOLE_FORM].notes += [("bad", reason) for reason in report.out_of_scope]
        elif self.blockers:
            return "soon", Text("{} 个决定性问题待回答", "{} deciding questions to answer").format(len(self.blockers))
        if not report:
            return "soon", Text("先填写船舶要素", "Describe the vessel first")
        tones: dict[str, Tone] = {"pass": "good", "incomplete": "soon"}
        so_far = Text("试算：{}", "So far: {}").format(words.OUTCOMES[report.verdict].lower())
        return tones.get(report.verdict, "bad"), so_far


def _opening_questions(book: Rulebook, values: Mapping[str, Any]) -> Review | None:
    """Until a blank form's vessel is described, nearly anything might apply, and finding out would take seconds."""
    if "vessel" not in book.model.model_fields or any(values[name] for name in values if name != "vessel"):
        return None
    sound, problems = lenient.sound_part(book, values)
    unanswered = [path for path in book.parse(sound).assumptions(read_only=False) if path.startswith("vessel.")]
    is_sketchy = len(sound.get("vessel", {})) < len(book.vessel.model_fields) * DESCRIBED_FROM
    return Review(problems, None, [], unanswered, {}, frozenset()) if unanswered or is_sketchy else None


def _failure(chapter: Text, check: Check) -> Text:
    said = Text("不合格：{} › {}（{}）", "Fails: {} › {} ({})").format(chapter, check.label, check.clause)
    if not (check.found and check.requirement):
        return said
    return Text("{}，实际 {}，要求 {}", "{}: found {}, required {}").format(said, check.found, check.requirement)


def _seen_from(here: Input, other: Input) -> Text:
    label = label_of(other.field) if here.place == other.place else other.label
    return Text("“{}”", "“{}”").format(label)
