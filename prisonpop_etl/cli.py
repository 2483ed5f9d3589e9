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

from prisonpop_etl.commands.argparse_words import argparse_in_users_language
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.texts import LANGUAGE_VARIABLE, LANGUAGES, Text, say
from prisonpop_etl.projections.methods import METHODS
from prisonpop_etl.storage.defaults import DEFAULT_HORIZON, LONGEST_HORIZON
from prisonpop_etl.storage.refusals import explained


def main(arguments: Sequence[str] | None = None) -> int:
    _write_utf_8()
    with _speaking(_language_in(arguments)), argparse_in_users_language():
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


def _language_in(arguments: Sequence[str] | None) -> str | None:
    """Known before the rest is parsed, since help and errors are worded in it."""
    early = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    early.add_argument("--lang", nargs="?")
    code = early.parse_known_args(arguments)[0].lang
    return code if code in LANGUAGES else None


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        line = say("{prog}: {message}. See `{prog} --help`.", prog=self.prog, message=message).shown
        self.exit(2, f"{line}\n")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="prisonpop",
        description=say(
            "A checked history of Colombia's prison population, and projections of it."
        ).shown,
    )
    about_lang = say("the language of messages (default: $PRISONPOP_LANG, or the locale's)").shown
    parser.add_argument("--lang", choices=LANGUAGES, help=about_lang)
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str, warehouse: bool = True) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary)
        added.add_argument("--lang", choices=LANGUAGES, default=argparse.SUPPRESS, help=about_lang)
        if warehouse:
            added.add_argument(
                "--warehouse",
                metavar="DIR",
                help=say(
                    "the warehouse folder (default: $PRISONPOP_WAREHOUSE, or ./warehouse)"
                ).shown,
            )
        return added

    refresh = command("refresh", say("Archive new files, rebuild what changed, and publish.").shown)
    refresh.add_argument(
        "--inbox",
        action="append",
        default=[],
        type=Path,
        metavar="DIR",
        help=say("another folder of files, which is read and never changed; may be repeated").shown,
    )
    _add_system(refresh)
    _add_network(refresh)
    refresh.add_argument(
        "--strict", action="store_true", help=say("exit 1 if anything is set aside").shown
    )

    withdraw = command(
        "withdraw", say("Take a file out of the history, from the next refresh.").shown
    )
    restore = command("restore", say("Put a withdrawn file back, from the next refresh.").shown)
    for added in (withdraw, restore):
        added.add_argument(
            "file",
            metavar="FILE",
            help=say("a name or the start of a checksum; may be a ZIP's member").shown,
        )
    withdraw.add_argument(
        "--reason", required=True, metavar="TEXT", help=say("why, for the record").shown
    )

    review = command(
        "review", say("List the open questions, those that unlock most history first.").shown
    )
    review.add_argument("--csv", action="store_true", help=say("print CSV").shown)
    _add_answers(
        command("decide", say("Answer a question of `review`, from the next refresh.").shown)
    )

    desk = command(
        "desk", say("Drop in files, answer questions and trace figures, in a browser.").shown
    )
    desk.add_argument(
        "--port",
        type=lambda text: _number(text, 0, 65535),
        help=say("default: 8765, or a free one").shown,
    )

    _add_network(command("doctor", say("Check the install, the folder and each source.").shown))

    command(
        "demo",
        say("Build a warehouse from simulated reports, in warehouse/demo unless told.").shown,
    )

    inspect = command(
        "inspect", say("Show what is read from a report, what is skipped, and why.").shown
    )
    _add_system(inspect)
    inspect.add_argument("files", nargs="+", type=Path, metavar="FILE")
    inspect.add_argument("--csv", action="store_true", help=say("print the observations").shown)
    inspect.add_argument(
        "--all",
        action="store_true",
        help=say("also flows, durations, other custody and counts of mid-month").shown,
    )

    tables = command("tables", say("Show the tables of any PDF or workbook, on any subject.").shown)
    tables.add_argument("files", nargs="+", type=Path, metavar="FILE")
    tables.add_argument("--csv", action="store_true", help=say("print a row for each cell").shown)

    sql = command("sql", say("Run a read-only query.").shown)
    sql.add_argument("query", metavar="QUERY")
    sql.add_argument("--csv", action="store_true", help=say("print CSV").shown)

    command(
        "status",
        say("Show coverage by month, files set aside, findings and the last refresh.").shown,
    )

    forecast = command(
        "forecast", say("Project each file of observations on its own.").shown, warehouse=False
    )
    _add_system(forecast)
    forecast.add_argument("files", nargs="+", type=Path, metavar="FILE")
    forecast.add_argument(
        "--method",
        choices=(*METHODS, "ratio_correlation"),
        help=say("default: combined, the recommended one").shown,
    )
    forecast.add_argument(
        "--horizon",
        type=lambda text: _number(text, 1, LONGEST_HORIZON),
        default=DEFAULT_HORIZON,
        metavar="MONTHS",
        help=say("default: %(default)s").shown,
    )
    forecast.add_argument(
        "--order",
        type=_order,
        metavar="p,d,q,P,D,Q",
        help=say("fit this SARIMA model, with no search").shown,
    )
    forecast.add_argument(
        "--residents",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help=say("a DANE workbook, which censal_ratio needs; may be repeated").shown,
    )
    forecast.add_argument(
        "--events", type=Path, metavar="FILE", help=say("regressors for state_space").shown
    )

    scenario = command("scenario", say("Run a scenario against the recommended projection.").shown)
    _add_system(scenario)
    scenario.add_argument("file", type=Path, metavar="FILE")
    scenario.add_argument(
        "--history",
        type=Path,
        metavar="FILE",
        help=say("a file of observations, for no warehouse").shown,
    )
    scenario.add_argument(
        "--csv", action="store_true", help=say("print every month and column as CSV").shown
    )

    report = command("report", say("Write the report page again. Each refresh does so too.").shown)
    report.add_argument(
        "--out", type=Path, metavar="FILE", help=say("default: report.html in the warehouse").shown
    )

    export = command("export", say("Write the tables to files.").shown)
    export.add_argument(
        "--format", choices=("xlsx", "csv", "parquet", "dictionary"), default="xlsx"
    )
    export.add_argument(
        "--out", type=Path, metavar="DIR", help=say("default: exports in the warehouse").shown
    )

    ui = command("ui", say("Serve Dagster's UI on 127.0.0.1.").shown)
    ui.add_argument(
        "--port",
        type=lambda text: _number(text, 1, 65535),
        default=3000,
        help=say("default: %(default)s").shown,
    )
    return parser


def _add_system(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--system",
        type=Path,
        metavar="DIR",
        help=say("a folder that describes another prison system than Colombia's").shown,
    )


def _add_network(command: argparse.ArgumentParser) -> None:
    network = command.add_mutually_exclusive_group()
    network.add_argument("--offline", action="store_true", help=say("contact no source").shown)
    network.add_argument(
        "--source",
        action="append",
        default=[],
        metavar="NAME=URL",
        help=(
            say(
                "contact only this source (inpec, open-data or dane), at this address; may "
                "be repeated"
            ).shown
        ),
    )


def _add_answers(decide: argparse.ArgumentParser) -> None:
    decide.add_argument(
        "id", metavar="ID", help=say("a question's; with --undo, also an answer's").shown
    )
    about_reason = say("why, for the record; only a preview needs none").shown
    decide.add_argument("--reason", default="", metavar="TEXT", help=about_reason)
    verdict, reach = decide.add_mutually_exclusive_group(), decide.add_mutually_exclusive_group()
    for group, flag, name, value, summary in (
        (verdict, "--accept", "verdict", "accept", say("publish it as it is read").shown),
        (verdict, "--reject", "verdict", "reject", say("leave it out").shown),
        (
            reach,
            "--only-this-file",
            "reach",
            "file",
            say("not for other files of its layout").shown,
        ),
        (
            reach,
            "--everywhere",
            "reach",
            "everywhere",
            say("its labels mean this in any table").shown,
        ),
    ):
        group.add_argument(flag, dest=name, action="store_const", const=value, help=summary)
    verdict.add_argument(
        "--same-as",
        metavar="ESTABLISHMENT",
        help=say("the establishment that an uncertain name is").shown,
    )
    verdict.add_argument(
        "--new", action="store_true", help=say("the name is a new establishment's").shown
    )
    decide.add_argument(
        "--month", metavar="YYYY-MM", help=say("the month that this file is of").shown
    )
    for flag, form, summary in (
        (
            "--label",
            "TEXT=VALUE",
            say("what a label means, such as male, norte, 239, 18-24 or ignore").shown,
        ),
        ("--cell", "LOCATION=VALUE", say("what a cell should say, such as Edades!C13=1250").shown),
    ):
        decide.add_argument(
            flag,
            action="append",
            default=[],
            metavar=form,
            help=say("{summary}; may be repeated", summary=summary).shown,
        )
    instead = decide.add_mutually_exclusive_group()
    instead.add_argument(
        "--preview", action="store_true", help=say("show its effect, and save nothing").shown
    )
    instead.add_argument(
        "--undo", action="store_true", help=say("take back an earlier answer").shown
    )


def _number(text: str, lowest: int, highest: int) -> int:
    if not text.strip().isdecimal() or not lowest <= int(text) <= highest:
        raise argparse.ArgumentTypeError(
            say(
                "{text!r} is not a whole number from {lowest} to {highest}",
                text=text,
                lowest=lowest,
                highest=highest,
            ).shown
        )
    return int(text)


def _order(text: str) -> list[int]:
    terms, highest = text.split(","), (12, 2, 12, 3, 1, 3)
    if len(terms) != len(highest):
        raise argparse.ArgumentTypeError(
            say("{text!r} is not six numbers, such as 1,1,1,0,0,1", text=text).shown
        )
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
