"""`verify`, `audit`, `checkpoint`, `backup`, `restore` and `db`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from shipsurvey.cli import output, session
from shipsurvey.text import Text

db = typer.Typer(no_args_is_help=True, help="Stop the embedded server, or rebuild the tables.")
_KEYS = Text(
    "备份含有各机构的签名私钥和全部个人资料，请妥善保管",
    "The backup holds the offices' private signing keys and all personal details: keep it locked away",
)


@output.command
def verify(file: Annotated[Path, typer.Argument(help="A certificate's PDF.")], as_json: output.AsJson = False) -> int:
    """Say whether a PDF is unaltered, was issued by this office, and is in force."""
    from shipsurvey.reading.structured import read_bytes
    from shipsurvey.services.certificates import verification

    verdict = verification.of_pdf(session.register(), read_bytes(file, verification.MAX_PDF_BYTES), file.name)
    if as_json:
        output.emit(verdict.result())
    else:
        output.say(file.name)
        said = {True: Text("是", "yes"), False: Text("否", "NO"), None: Text("不能确认", "not confirmed")}
        output.facts((question, said[answer]) for question, answer in verdict.answers)
        if found := verdict.certificate:
            output.say(found.number, found.facts["name"], "·", found.office, "·", found.doubt or found.explanation)
    return output.FINE if verdict.sound else output.NEGATIVE


@output.command
def audit(
    checkpoint: Annotated[list[Path] | None, typer.Option(help="A checkpoint that was kept elsewhere.")] = None,
    as_json: output.AsJson = False,
) -> int:
    """Check every hash chain, every stored document, and the live tables against the history."""
    from shipsurvey.reading.structured import MAX_BYTES, read_bytes
    from shipsurvey.services.safekeeping import audit as auditing
    from shipsurvey.services.safekeeping import checkpoints

    outside = [checkpoints.parse(read_bytes(path, MAX_BYTES), path.name) for path in checkpoint or ()]
    with session.work(snapshot=True) as work, output.progress(Text("核查", "Auditing"), None, quiet=as_json) as advance:
        found = auditing.audit(work, outside, advance)
    if as_json:
        output.emit(found.result())
    else:
        for _, problem in found.problems:
            output.say("!", problem)
        totals = Text(
            "已核查 {} 艘船、{} 条记录、{} 个文件和 {} 个检查点，发现 {} 个问题",
            "Checked {} vessels, {} events, {} documents and {} checkpoints: {} problem(s)",
        )
        output.say(totals.format(found.vessels, found.events, found.documents, found.checkpoints, len(found.problems)))
    return output.NEGATIVE if found.problems else output.FINE


@output.command
def checkpoint(file: Annotated[Path, typer.Argument(help="Where to save it.")], as_json: output.AsJson = False) -> None:
    """Sign a digest of the whole history, to keep somewhere else."""
    from shipsurvey.services.safekeeping import checkpoints

    with session.work() as work:
        taken = checkpoints.take(work)
    session.save(file, checkpoints.as_file(taken))
    done = Text("已保存 {}，含 {} 条记录", "Saved {}, which covers {} events").format(file, taken.events)
    output.done(done, as_json, file=file, events=taken.events, digest=taken.digest)


@output.command
def backup(file: Annotated[Path, typer.Argument(help="Where to save it.")], as_json: output.AsJson = False) -> None:
    """Save everything: the register, its documents and attachments, accounts, settings and keys."""
    from shipsurvey.services.safekeeping import backups

    rows = backups.back_up(session.register(), file)
    print(output.words(_KEYS), file=sys.stderr)
    done = Text("已将 {} 艘船备份到 {}", "Backed up {} vessels to {}").format(rows["vessels"], file)
    output.done(done, as_json, file=file, rows=rows, warning=output.words(_KEYS))


@output.command
def restore(
    file: Annotated[Path, typer.Argument(help="A backup.")],
    replace: Annotated[bool, typer.Option("--replace", help="Overwrite the register here, once it is saved.")] = False,
    as_json: output.AsJson = False,
) -> None:
    """Restore a backup into the embedded server, or the one that SHIPSURVEY_DATABASE_URL names."""
    from shipsurvey.services.safekeeping import backups

    rows, saved = backups.restore(session.register(), file, replace=replace)
    done = [Text("已恢复 {} 艘船", "Restored {} vessels").format(rows["vessels"])]
    done += [Text("被替换的登记簿已存为 {}", "the register that was here is in {}").format(saved)] if saved else []
    output.done(Text.join(done), as_json, rows=rows, replaced=saved)


@db.command()
@output.command
def stop(as_json: output.AsJson = False) -> None:
    """Stop the embedded server. The next command that needs it starts it again."""
    embedded = session.register().database.embedded
    stopped = bool(embedded and embedded.stop())
    words = Text("内置数据库已停止", "The embedded server has stopped")
    output.done(
        words if stopped else Text("内置数据库未在运行", "No embedded server is running"), as_json, stopped=stopped
    )


@db.command()
@output.command
def rebuild(as_json: output.AsJson = False) -> None:
    """Write the tables of current state afresh from the history."""
    from shipsurvey.services.safekeeping import rebuilding

    with session.work() as work, output.progress(Text("重建", "Rebuilding"), None, quiet=as_json) as advance:
        count = rebuilding.rebuild(work, advance)
    output.done(Text("已重建 {} 艘船", "Rebuilt {} vessels").format(count), as_json, vessels=count)
