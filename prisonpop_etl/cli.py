"""The `prisonpop` command. Each command's module is imported only when it runs, to start fast."""

import argparse
import io
import logging
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from typing import NoReturn

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.texts import LANGUAGE_VARIABLE, LANGUAGES, Text, say
from prisonpop_etl.projections.methods import METHODS
from prisonpop_etl.storage.defaults import DEFAULT_HORIZON, LONGEST_HORIZON
from prisonpop_etl.storage.refusals import explained


def main(arguments: Sequence[str] | None = None) -> int:
    _write_utf_8()
    options = _parser().parse_args(arguments)
    _show_progress()
    with _speaking(options.lang):
        return _run(options)


def _run(options: argparse.Namespace) -> int:
    try:
        status: int = import_module(f"prisonpop_etl.commands.{options.command}").run(options)
        sys.stdout.flush()
    except BrokenPipeError:  # as in `prisonpop sql ... | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (UserError, OSError) as error:
        print(f"prisonpop: {explained(error).shown}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print(say("prisonpop: interrupted.").shown, file=sys.stderr)
        return 130
    return status


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message}. See `{self.prog} --help`.\n")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="prisonpop",
        description="A checked history of Colombia's prison population, and projections of it.",
    )
    about_lang = "the language of messages (default: $PRISONPOP_LANG, or the locale's)"
    parser.add_argument("--lang", choices=LANGUAGES, help=about_lang)
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str, warehouse: bool = True) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary)
        added.add_argument("--lang", choices=LANGUAGES, default=argparse.SUPPRESS, help=about_lang)
        if warehouse:
            added.add_argument(
                "--warehouse",
                metavar="DIR",
                help="the warehouse folder (default: $PRISONPOP_WAREHOUSE, or ./warehouse)",
            )
        return added

    refresh = command("refresh", "Archive new files, rebuild what changed, and publish.")
    refresh.add_argument(
        "--inbox",
        action="append",
        default=[],
        type=Path,
        metavar="DIR",
        help="another folder of files, which is read and never changed; may be repeated",
    )
    _add_network(refresh)
    refresh.add_argument("--strict", action="store_true", help="exit 1 if anything is set aside")

    withdraw = command("withdraw", "Take a file out of the history, from the next refresh.")
    restore = command("restore", "Put a withdrawn file back, from the next refresh.")
    for added in (withdraw, restore):
        added.add_argument(
            "file", metavar="FILE", help="a name or the start of a checksum; may be a ZIP's member"
        )
    withdraw.add_argument("--reason", required=True, metavar="TEXT", help="why, for the record")

    review = command("review", "List the open questions, those that unlock most history first.")
    review.add_argument("--csv", action="store_true", help="print CSV")
    _add_answers(command("decide", "Answer a question of `review`, from the next refresh."))

    desk = command("desk", "Drop in files, answer questions and trace figures, in a browser.")
    desk.add_argument(
        "--port", type=lambda text: _number(text, 0, 65535), help="default: 8765, or a free one"
    )

    _add_network(command("doctor", "Check the install, the folder and each source."))

    command("demo", "Build a warehouse from simulated reports, in warehouse/demo unless told.")

    inspect = command("inspect", "Show what is read from a report, what is skipped, and why.")
    inspect.add_argument("files", nargs="+", type=Path, metavar="FILE")
    inspect.add_argument("--csv", action="store_true", help="print the observations")
    inspect.add_argument(
        "--all",
        action="store_true",
        help="also flows, durations, other custody and counts of mid-month",
    )

    tables = command("tables", "Show the tables of any PDF or workbook, on any subject.")
    tables.add_argument("files", nargs="+", type=Path, metavar="FILE")
    tables.add_argument("--csv", action="store_true", help="print a row for each cell")

    sql = command("sql", "Run a read-only query.")
    sql.add_argument("query", metavar="QUERY")
    sql.add_argument("--csv", action="store_true", help="print CSV")

    command("status", "Show coverage by month, files set aside, findings and the last refresh.")

    forecast = command("forecast", "Project each file of observations on its own.", warehouse=False)
    forecast.add_argument("files", nargs="+", type=Path, metavar="FILE")
    forecast.add_argument(
        "--method",
        choices=(*METHODS, "ratio_correlation"),
        help="default: combined, the recommended one",
    )
    forecast.add_argument(
        "--horizon",
        type=lambda text: _number(text, 1, LONGEST_HORIZON),
        default=DEFAULT_HORIZON,
        metavar="MONTHS",
        help="default: %(default)s",
    )
    forecast.add_argument(
        "--order", type=_order, metavar="p,d,q,P,D,Q", help="fit this SARIMA model, with no search"
    )
    forecast.add_argument(
        "--residents",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help="a DANE workbook, which censal_ratio needs; may be repeated",
    )
    forecast.add_argument("--events", type=Path, metavar="FILE", help="regressors for state_space")

    scenario = command("scenario", "Run a scenario against the recommended projection.")
    scenario.add_argument("file", type=Path, metavar="FILE")
    scenario.add_argument(
        "--history", type=Path, metavar="FILE", help="a file of observations, for no warehouse"
    )
    scenario.add_argument("--csv", action="store_true", help="print every month and column as CSV")

    report = command("report", "Write the report page again. Each refresh does so too.")
    report.add_argument(
        "--out", type=Path, metavar="FILE", help="default: report.html in the warehouse"
    )

    export = command("export", "Write the tables to files.")
    export.add_argument(
        "--format", choices=("xlsx", "csv", "parquet", "dictionary"), default="xlsx"
    )
    export.add_argument("--out", type=Path, metavar="DIR", help="default: exports in the warehouse")

    ui = command("ui", "Serve Dagster's UI on 127.0.0.1.")
    ui.add_argument(
        "--port",
        type=lambda text: _number(text, 1, 65535),
        default=3000,
        help="default: %(default)s",
    )
    return parser


def _add_network(command: argparse.ArgumentParser) -> None:
    network = command.add_mutually_exclusive_group()
    network.add_argument("--offline", action="store_true", help="contact no source")
    network.add_argument(
        "--source",
        action="append",
        default=[],
        metavar="NAME=URL",
        help=(
            "contact only this source (inpec, open-data or dane), at this address; may be repeated"
        ),
    )


def _add_answers(decide: argparse.ArgumentParser) -> None:
    decide.add_argument("id", metavar="ID", help="a question's; with --undo, also an answer's")
    decide.add_argument("--reason", required=True, metavar="TEXT", help="why, for the record")
    verdict, reach = decide.add_mutually_exclusive_group(), decide.add_mutually_exclusive_group()
    for group, flag, name, value, summary in (
        (verdict, "--accept", "verdict", "accept", "publish it as it is read"),
        (verdict, "--reject", "verdict", "reject", "leave it out"),
        (reach, "--only-this-file", "reach", "file", "not for other files of its layout"),
        (reach, "--everywhere", "reach", "everywhere", "its labels mean this in any table"),
    ):
        group.add_argument(flag, dest=name, action="store_const", const=value, help=summary)
    decide.add_argument("--month", metavar="YYYY-MM", help="the month that this file is of")
    for flag, form, summary in (
        ("--label", "TEXT=VALUE", "what a label means, such as male, norte, 239, 18-24 or ignore"),
        ("--cell", "LOCATION=VALUE", "what a cell should say, such as Edades!C13=1250"),
    ):
        decide.add_argument(
            flag, action="append", default=[], metavar=form, help=f"{summary}; may be repeated"
        )
    instead = decide.add_mutually_exclusive_group()
    instead.add_argument("--preview", action="store_true", help="show its effect, and save nothing")
    instead.add_argument("--undo", action="store_true", help="take back an earlier answer")


def _number(text: str, lowest: int, highest: int) -> int:
    if not text.strip().isdecimal() or not lowest <= int(text) <= highest:
        raise argparse.ArgumentTypeError(
            f"{text!r} is not a whole number from {lowest} to {highest}"
        )
    return int(text)


def _order(text: str) -> list[int]:
    terms, highest = text.split(","), (12, 2, 12, 3, 1, 3)
    if len(terms) != len(highest):
        raise argparse.ArgumentTypeError(f"{text!r} is not six numbers, such as 1,1,1,0,0,1")
    return [_number(term, 0, most) for term, most in zip(terms, highest, strict=True)]


def _write_utf_8() -> None:
    """Windows would write a redirected stream in the code page. A file's text may be no Unicode."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            is_terminal = stream.isatty()
            stream.reconfigure(encoding=None if is_terminal else "utf-8", errors="replace")


@contextmanager
def _speaking(language: str | None) -> Iterator[None]:
    """By the environment, so that the processes that it starts speak it too."""
    before = os.environ.get(LANGUAGE_VARIABLE)
    os.environ.update({LANGUAGE_VARIABLE: language} if language else {})
    try:
        yield
    finally:
        os.environ.pop(LANGUAGE_VARIABLE, None)
        os.environ.update({LANGUAGE_VARIABLE: before} if before else {})


class _InUsersLanguage(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        return record.msg.shown if isinstance(record.msg, Text) else super().format(record)


def _show_progress() -> None:
    logger, handler = logging.getLogger("prisonpop_etl"), logging.StreamHandler(sys.stderr)
    handler.setFormatter(_InUsersLanguage())
    logger.handlers = [handler]
    logger.setLevel(logging.INFO)
    logger.propagate = False
