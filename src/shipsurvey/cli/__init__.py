"""The `shipsurvey` command. Thin: no rules and no SQL. Each command imports what it needs when it runs."""

import gc
import io
import os
import sys


def main() -> None:
    # Most of a short command is imports, which make no garbage; looking for some took a fifth of its time.
    # Loading a ledger makes almost none either, and holds thousands of rows at a time.
    wanted = sys.argv[1] if len(sys.argv) > 1 else None
    gc.set_threshold(1_000_000 if wanted == "import" else 200_000)
    from shipsurvey.cli.app import build

    if isinstance(sys.stdout, io.TextIOWrapper):  # A terminal that cannot show Chinese still gets its answer.
        sys.stdout.reconfigure(errors="replace")
    try:
        build(wanted)(prog_name="shipsurvey")
    except BrokenPipeError:  # As in `status --all | head`.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    finally:
        gc.freeze()
