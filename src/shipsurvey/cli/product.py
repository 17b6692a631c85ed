"""`product`: tests of anchors, chains and ropes, and their certificates."""

from pathlib import Path
from typing import Annotated, Any

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.form_options import filled, with_options
from shipsurvey.cli.options import As, InLanguage, Language, On
from shipsurvey.cli.verdict import show_first_missing, show_report
from shipsurvey.reading import structured
from shipsurvey.services.certificates import products
from shipsurvey.services.certificates.results import Product
from shipsurvey.text import Text

app = typer.Typer(no_args_is_help=True, help="Record a product's test, and certify it.")
Test = Annotated[int, typer.Argument(min=1, max=2**31 - 1, metavar="TEST", help="The test's number.")]
Output = Annotated[Path, typer.Option("--output", "-o", help="Where to save it.")]


@app.command()
@output.command
def record(
    file: Annotated[Path, typer.Argument(help="The test record, as `check` takes it.")],
    on: On = None,
    login: As = None,
    as_json: output.AsJson = False,
) -> int:
    """Record a test and judge it."""
    with session.work(login) as work:
        found = products.get(work, products.record(work, products.Test(record=structured.load(file), on=on)))
    if as_json:
        output.emit(found.result())
    else:
        show_report(found.report, output.words(Text("第 {} 号试验", "Test {}").format(found.row.id)))
        show_first_missing(found.report)
    return output.FINE if found.report.verdict == "pass" else output.NEGATIVE


@app.command()
@output.command
@with_options(products.Signing)
def issue(test: Test, *, login: As = None, as_json: output.AsJson = False, **given: Any) -> None:
    """Sign the certificate of a test that passed."""
    with session.work(login) as work:
        paper = products.issue(work, test, filled(products.Signing, given))
    output.done(Text("已签发 {}", "Issued {}").format(paper.number), as_json, number=paper.number, token=paper.token)


@app.command()
@output.command
@with_options(products.Withdrawal)
def withdraw(test: Test, *, login: As = None, as_json: output.AsJson = False, **given: Any) -> None:
    """Withdraw a test and its certificate."""
    with session.work(login) as work:
        products.withdraw(work, test, filled(products.Withdrawal, given))
    output.done(Text("已撤销", "Withdrawn"), as_json)


@app.command()
@output.command
def certificate(
    test: Test, path: Output, lang: InLanguage = Language.zh, login: As = None, as_json: output.AsJson = False
) -> None:
    """Save a product's certificate."""
    with session.work(login) as work:
        session.save(path, products.certificate(work, test, lang.code).content)
    output.done(Text("已保存 {}", "Saved {}").format(path), as_json, file=path)


@app.command("list")
@output.command
def listed(login: As = None, as_json: output.AsJson = False) -> None:
    """List every test, newest first."""
    records: list[Product] = []
    with session.work(login) as work:
        while rows := products.listed(work, records[-1].id if records else None):
            records += map(products.result, rows)
    columns = {
        "id": "#",
        "kind": Text("产品", "Product"),
        "serial": Text("编号", "Serial"),
        "verdict": Text("结论", "Verdict"),
    }
    output.records(
        records, as_json, columns | {"number": Text("证书", "Certificate"), "withdrawn_on": Text("撤销", "Withdrawn")}
    )
