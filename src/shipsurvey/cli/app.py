"""The table of commands. Only the one that is asked for is imported, which keeps every command quick to start."""

from importlib import import_module

import typer

_PANELS = {
    "Getting started": {
        "demo": "running:demo",
        "setup": "office:setup",
        "serve": "running:serve",
    },
    "The register": {
        "import": "ledger:import_ledger",
        "imports": "imports:app",
        "export": "ledger:export",
        "status": "fleet:status",
        "look-up": "looking_up:look_up",
        "due": "fleet:due",
        "queue": "queues:queue",
        "search": "queues:search",
        "statistics": "statistics:statistics",
        "inbox": "fleet:inbox",
        "vessel": "vessel:app",
        "duplicates": "duplicates:app",
        "survey": "survey:app",
        "campaign": "campaign:app",
        "design": "design:app",
        "product": "product:app",
        "document": "document:document",
        "link": "looking_up:link",
        "verify": "safekeeping:verify",
    },
    "Without a database": {
        "check": "check:check",
        "workbook": "workbook:workbook",
        "carry": "carry:carry",
        "plan": "plan:plan",
        "gz": "gz:gz",
        "rules": "rules:rules",
        "waters": "waters:waters",
        "load-line": "load_line:load_line",
    },
    "Administration": {
        "office": "office:app",
        "user": "people:user",
        "owner": "people:owner",
        "config": "office:config",
        "delivery": "delivery:app",
        "sweep": "running:sweep",
        "worker": "running:worker",
        "audit": "safekeeping:audit",
        "checkpoint": "safekeeping:checkpoint",
        "backup": "safekeeping:backup",
        "restore": "safekeeping:restore",
        "findings": "findings:findings",
        "db": "safekeeping:db",
    },
}


def build(wanted: str | None = None) -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
    app.callback(help="Surveys and certificates for ship inspection offices.")(lambda: None)
    known = any(wanted in commands for commands in _PANELS.values())
    for panel, commands in _PANELS.items():
        for name, where in commands.items():
            if name == wanted or not known:
                module, _, attribute = where.partition(":")
                found = getattr(import_module(f"shipsurvey.cli.{module}"), attribute)
                if isinstance(found, typer.Typer):
                    app.add_typer(found, name=name, rich_help_panel=panel)
                else:
                    app.command(name, rich_help_panel=panel)(found)
    return app
