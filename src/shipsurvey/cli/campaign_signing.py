"""`campaign review` and `campaign sign`: the issuer's part."""

import os
from collections import Counter
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.options import As, InLanguage, Language
from shipsurvey.domain import words
from shipsurvey.errors import InputError
from shipsurvey.text import Text

if TYPE_CHECKING:
    from shipsurvey.services.campaigns.signing.results import CampaignSigning

Number = Annotated[int, typer.Argument(min=1, max=2**31 - 1, metavar="NUMBER", help="The campaign's number.")]
_VESSEL = [Text("登记号", "Registration no."), Text("船名", "Name")]
_TO_SIGN = [Text("检验", "Survey"), Text("合格", "Passed"), Text("有效期至", "Valid until"), Text("验船师", "Surveyor")]
_UNUSUAL, _REASON = Text("须留意", "Unusual"), Text("原因", "Reason")


@output.command
def review(number: Number, login: As = None, as_json: output.AsJson = False) -> None:
    """List the passed surveys, with anything unusual. It signs nothing."""
    from shipsurvey.services.campaigns.signing import results
    from shipsurvey.services.campaigns.signing import review as reviewing

    with session.work(login) as work:
        listed = results.of_review(reviewing.of_campaign(work, number))
    if as_json:
        output.emit(listed)
        return
    ready = (
        (
            *(row.registration_no, row.name, words.SURVEYS[row.counts_as], row.completed_on, row.valid_until),
            *(", ".join(row.surveyors), Text.join(row.warnings, "\n", "\n")),
        )
        for row in listed.ready
    )
    output.table([*_VESSEL, *_TO_SIGN, _UNUSUAL], ready)
    if listed.blocked:
        blocked = ((row.registration_no, row.name, row.reason) for row in listed.blocked)
        output.table([*_VESSEL, _REASON], blocked, Text("不能签发", "Cannot be signed"))
    for said in listed.routine:
        output.say(Text("{} 艘：{}", "{} vessel(s): {}").format(said.vessels, said.text))


@output.command
def sign(
    number: Number,
    login: As = None,
    pdf: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Save the campaign's signed certificates as one file to print.")
    ] = None,
    only_new: Annotated[bool, typer.Option("--only-new", help="Put in FILE only those that are signed now.")] = False,
    hold_unusual: Annotated[
        bool, typer.Option("--hold-unusual", help="Hold back each survey about which anything is unusual.")
    ] = False,
    lang: InLanguage = Language.zh,
    as_json: output.AsJson = False,
) -> int:
    """Review and sign every passed survey. One that cannot be signed is held back, and the exit status is then 1."""
    from shipsurvey.services.campaigns.signing import orders, printing, results, running

    if pdf:
        _require_writable(pdf)
    with session.work(login) as work:
        signing = orders.progress(work, number, orders.place_for_all(work, number, hold_unusual=hold_unusual)).signing
        issuer = work.actor
    with output.progress(Text("正在签发", "Signing"), None, quiet=as_json) as advance:
        running.run(session.register(), signing, watcher=advance)
    with session.register().work(issuer) as work:
        result = results.of_progress(orders.progress(work, number, signing.id))
    if not as_json:
        _show(result)
    saved = None
    if pdf:
        with session.register().work(issuer) as work, suppress(printing.NothingToPrint):
            found = printing.certificates(work, number, lang.code, signing.id if only_new else None)
            session.save(saved := pdf, found.content)
    if as_json:
        output.emit({**result.into(output.language()), "file": saved})
    elif saved:
        output.say(Text("已保存 {}。{}", "Saved {}. {}").format(saved, printing.PRINT_COPY))
    elif pdf:
        output.say(Text("没有可打印的证书，未写入 {}", "Nothing to print, so {} was not written").format(pdf))
    return output.NEGATIVE if result.held_back else output.FINE


def _require_writable(path: Path) -> None:
    """Found out before signing, and not after."""
    if path.is_dir() or not (path.parent.is_dir() and os.access(path.parent, os.W_OK)):
        raise InputError(f"--pdf：无法写入 {path}；尚未签发", f"--pdf: cannot write {path}; nothing was signed")


def _show(result: "CampaignSigning") -> None:
    if result.signed:
        signed = (
            (row.registration_no, row.name, row.certificate_no, Text.join(row.warnings, "\n", "\n"))
            for row in result.certificates
        )
        output.table([*_VESSEL, Text("证书编号", "Certificate"), _UNUSUAL], signed, Text("已签发", "Signed"))
    if result.held_back:
        held = ((row.registration_no, row.name, row.reason) for row in result.held_back)
        output.table([*_VESSEL, _REASON], held, Text("暂缓签发", "Held back"))
    counts = Text("已签发 {} 艘，暂缓 {} 艘", "{} signed, {} held back")
    output.say(counts.format(result.signed, len(result.held_back)))
    if result.already_signed:
        output.say(Text("{} 艘已由他人签发", "{} had been signed meanwhile").format(len(result.already_signed)))
    if stages := Counter(row.stage for row in result.not_passed):
        counted = (Text.same("{} {}").format(words.STAGES[stage], count) for stage, count in stages.items())
        output.say(Text("未检验合格：{}", "Not passed: {}").format(Text.join(counted, "，", ", ")))
