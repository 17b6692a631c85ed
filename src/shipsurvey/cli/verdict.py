"""A report in the terminal: the verdict, and whatever stands in the way of a pass."""

from collections import Counter
from itertools import groupby
from typing import TYPE_CHECKING

from shipsurvey.cli import output
from shipsurvey.domain.words import OUTCOMES
from shipsurvey.text import Text

if TYPE_CHECKING:
    from shipsurvey.calculations import Report
    from shipsurvey.calculations.core.inputs import Input
    from shipsurvey.calculations.core.report import Step
    from shipsurvey.calculations.questions import Review

MAX_MISSING = 12
_CLAUSE = Text("条款", "Clause")


def show_report(report: "Report", title: str, *, working: bool = False) -> None:
    checks = report.checks.values()
    if working:
        _show_working(report)
    counts = Counter(check.outcome for check in checks if check.outcome != "not_applicable")
    tally = Text.join((Text("{} {}", "{1} {0}").format(OUTCOMES[n].lower(), c) for n, c in counts.items()), "，", ", ")
    output.say(Text("{}：{}（{}）", "{}: {} ({})").format(title, OUTCOMES[report.verdict].lower(), tally))
    output.facts((value.label, value.wording, value.clause) for value in report.certified)
    for reason in report.out_of_scope:
        output.say("!", reason)
    if contradicted := [check for check in checks if check.is_contradiction]:
        rows = ((Text.join([c.label, *c.notes], "\n  ", "\n  "), c.requirement, c.found) for c in contradicted)
        output.table([Text("资料矛盾", "Contradiction"), Text("应为", "Expected"), Text("实际", "Found")], rows)
    if failed := [check for check in checks if check.outcome == "fail" and not check.is_contradiction]:
        headings = [OUTCOMES["fail"], Text("要求", "Required"), Text("实际", "Found"), _CLAUSE, Text("", "Id")]
        output.table(headings, ((c.label, c.requirement, c.found, c.clause, Text("", c.id)) for c in failed))
    if judged := [check for check in checks if check.outcome == "surveyor"]:
        output.table(
            [OUTCOMES["surveyor"], _CLAUSE],
            ((Text.join([c.label, *c.notes], "\n  ", "\n  "), c.clause) for c in judged),
        )
    if report.assumed:
        output.say(
            Text(
                "下列事实未填写，按假定计算，请作答：", "These facts were left out, and are assumed. Please state them:"
            )
        )
        output.facts((Text("", each.name), each.label, each.taken_as) for each in report.assumed)


def show_first_missing(report: "Report") -> None:
    """Where each rule stopped, in one line."""
    pairs = (zip(check.missing, check.missing_labels, strict=False) for check in report.checks.values())
    if missing := list({path: Text(label.zh, path) for pair in pairs for path, label in pair}.values()):
        more = f" … (+{len(missing) - MAX_MISSING})" if len(missing) > MAX_MISSING else ""
        output.say(Text("缺少：{}{}", "Missing: {}{}").format(Text.join(missing[:MAX_MISSING], "；", ", "), more))


def show_all_missing(review: "Review") -> None:
    from shipsurvey.calculations.questions import hints

    if not review.missing:
        return
    output.say(Text("\n缺少（标 ? 的视其他答案而定）：", "\nMissing (? marks what is needed only for some answers):"))
    for section, questions in groupby(review.missing, key=lambda each: each.input.place[0]):
        output.say(section)
        for each in questions:
            remarks = filter(None, (hints.answers(each.input), hints.alternatives(each.instead)))
            output.say(" " if each.certain else "?", Text.join([_named(each.input), *remarks], "  |  ", "  |  "))
    if review.optional:
        output.say(
            Text("\n另可填写（有的可据以免除要求）：", "\nYou may also give these, some of which earn an exemption:")
        )
    for other in review.optional:
        named = Text(f"{other.place[0].zh} › {_named(other).zh}", _named(other).en)
        output.say(" ", Text.join(filter(None, (named, hints.answers(other))), "  |  ", "  |  "))
    output.say(
        Text("\n加上 --starter 文件名，可生成待填写的文件。", "\n--starter FILE writes these as a file to fill in.")
    )


def _named(asked: "Input") -> Text:
    from shipsurvey.calculations.questions import hints

    title = Text.join([*asked.place[1:], hints.title(asked)], " › ", " › ")
    return Text(title.zh, f"{asked.path}: {hints.title(asked).en}")


def _show_working(report: "Report") -> None:
    for chapter in (chapter for chapter in report.chapters if chapter.rows):
        rows: list[tuple[object, ...]] = []
        for entry in chapter.rows:
            worked = Text.join([entry.label, *map(_with_clause, entry.steps), *entry.remarks], "\n  ", "\n  ")
            if entry.kind == "value":
                rows.append((entry.clause, worked, entry.wording, None, None))
            else:
                rows.append((entry.clause, worked, entry.found, entry.requirement, OUTCOMES[entry.outcome]))
        headings = [_CLAUSE, Text("项目", "Item"), Text("结果", "Result"), Text("要求", "Required"), ""]
        output.table(headings, rows, chapter.title)


def _with_clause(step: "Step") -> Text:
    return Text.same("{}  [{}]").format(step.worked, step.clause) if step.clause else step.worked
