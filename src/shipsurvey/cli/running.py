"""`serve`, `worker`, `sweep` and `demo`."""

import os
import signal
import sys
import threading
from pathlib import Path
from typing import Annotated

import typer

from shipsurvey.cli import logs, output, session
from shipsurvey.text import Text

Port = Annotated[int, typer.Option(min=0, max=65535, help="0 takes any that is free.")]
Every = Annotated[float, typer.Option(min=0.1, max=86_400, metavar="SECONDS", help="Time between sweeps.")]


@output.command
def sweep(as_json: output.AsJson = False) -> None:
    """Raise the events that are due, once, and put them in the inboxes."""
    from shipsurvey.services.reminders import notices

    raised = notices.sweep(session.register())
    notices.file_in_inboxes(session.register())
    output.done(Text("已生成 {} 条到期提醒", "{} due event(s) raised").format(raised), as_json, raised=raised)


@output.command
def worker(every: Every = 60) -> None:
    """Run the scheduler alone: sweeps, reminders, checkpoints and backups."""
    from shipsurvey import scheduler

    stopping = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stopping.set())
    logs.configure()
    with session.work():
        running = scheduler.start(session.register(), every)
    stopping.wait()
    scheduler.stop(session.register(), running)


@output.command
def serve(
    port: Port = 8000,
    host: Annotated[str, typer.Option(help="Beyond loopback, add --https or put a proxy in front.")] = "127.0.0.1",
    scheduler: Annotated[bool, typer.Option(help="Run the scheduler in this process too.")] = True,
    every: Every = 60,
    proxy: Annotated[
        str, typer.Option(metavar="ADDRESSES", help="Proxies whose forwarding is believed.")
    ] = "127.0.0.1",
    https: Annotated[
        bool, typer.Option("--https", help="Speak HTTPS, under an authority of the office's own.")
    ] = False,
    https_name: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="A name or IP address that phones use. By default this machine's addresses."),
    ] = None,
    https_cert: Annotated[Path | None, typer.Option(help="Your own certificate and its chain, as PEM.")] = None,
    https_key: Annotated[Path | None, typer.Option(help="Its key, unless that is in the same file.")] = None,
) -> None:
    """Run the pages, the API and the scheduler."""
    from shipsurvey.cli import https as own_https
    from shipsurvey.services.people import accounts
    from shipsurvey.web import server

    listener = server.listen(host, port)
    with session.work() as work:
        code = accounts.setup_code(work)
    secured, address = None, server.address(listener)
    if https or https_name or https_cert or https_key:
        secured = own_https.prepare(session.register().database.home, listener, https_name or [], https_cert, https_key)
        address = f"https://{own_https.place(secured, listener)}"
    output.say(Text("正在服务：{}", "Serving on {}").format(address))
    if secured:
        own_https.explain(secured, listener)
    if code:
        output.say(Text("首次使用，请打开 {}/setup?code={}", "To set up, open {}/setup?code={}").format(address, code))
    logs.configure()
    server.run(session.register(), listener, every if scheduler else None, proxy, secured)


@output.command
def demo(
    port: Annotated[int | None, typer.Option(min=0, max=65535, help="By default 8000, or any that is free.")] = None,
    serve: Annotated[bool, typer.Option(help="Serve the sample office once it is built.")] = True,
    folder: Annotated[
        Path | None, typer.Option("--output", help="Where to save a certificate, if not demo-output.")
    ] = None,
) -> None:
    """Build a sample office in a data folder of its own, and serve it."""
    from shipsurvey.cli.fleet import show_due
    from shipsurvey.services import demo as sample
    from shipsurvey.services.actors import ROLES
    from shipsurvey.web import server

    for number in (signal.SIGINT, signal.SIGTERM):  # So that its database is stopped.
        signal.signal(number, lambda *_: sys.exit(0))
    listener = server.listen("127.0.0.1", port or 0, preferred=8000 if port is None else None)
    with sample.own_register() as register:
        with output.progress(Text("建立示例机构", "Building the sample office"), None) as advance:
            built = sample.build(register, server.address(listener), advance)
        with register.work() as work:
            show_due(work, 30)
        folder = folder or (Path() if os.access(".", os.W_OK) else register.database.home) / "demo-output"
        for found in built.documents:
            session.save(folder / found.name, found.content, parents=True)
            output.say(Text("已保存 {}", "Saved {}").format(folder / found.name))
        output.say(
            Text("示例登记簿：SHIPSURVEY_HOME={}", "The sample register is in SHIPSURVEY_HOME={}").format(
                register.database.home
            )
        )
        if serve:
            rows = (
                (a.login, built.password, Text.join((ROLES[r] for r in sorted(a.roles)), "、", ", "), a.name)
                for a in built.accounts
            )
            output.table(
                [Text("登录名", "Login"), Text("密码", "Password"), Text("角色", "Role"), Text("姓名", "Name")], rows
            )
            output.say(
                Text("请打开 {}（按 Ctrl-C 结束）", "Open {} (Ctrl-C ends the demo)").format(server.address(listener))
            )
            logs.configure("WARNING")
            server.run(register, listener, 60, "127.0.0.1")
