"""Something wrong or doubtful that the user must be able to see, and what to do about it."""

from collections.abc import Iterable, Sequence
from datetime import date
from enum import Enum
from typing import Literal, NamedTuple

from prisonpop_etl.domain.texts import Text, in_both, joined, say, term

Severity = Literal["error", "warning", "info"]

_WITHDRAW = say("take the file out with `prisonpop withdraw`")
_CORRECT = say("give the right figure in corrections.csv")
_CONFIRM = say("If it is right, confirm it by repeating the figure in corrections.csv")
_COMPARE = say("Compare with the report, and {correct} if one is wrong.", correct=_CORRECT)
_NOTHING = say("Nothing needs doing.")


class Code(Enum):
    """Each kind of finding, with its severity and next step. Its name, in lower case, is public.

    `error`: something was set aside. `warning`: kept, but doubtful. `info`: a choice was made.
    """

    # Collecting
    SOURCE_FAILED = "error", say("Refresh again later, or put its files in the inbox.")
    NOT_FETCHED = "error", say("Refresh again later, or download it into the inbox.")
    FETCH_DOUBT = "warning", say("If a report is missing, download it into the inbox.")
    SNAPSHOT_UNCHANGED = "info", _NOTHING
    NOT_ARCHIVED = "error", say("Mend that, or take it out of the inbox.")
    ARCHIVE_DAMAGED = "error", say("Restore the archive from a backup, or supply the file again.")
    SYSTEM_LACKS = "info", say("The tables and views that need it stay empty.")

    # Files
    FILE_WITHDRAWN = "info", say("`prisonpop restore` puts it back.")
    FILE_REPLACED = (
        "info",
        say("To go back to this version, withdraw the later one by its checksum."),
    )
    NAME_REUSED = "info", say("If the earlier file was a mistake, withdraw it by its checksum.")
    SAME_FILE = "info", _NOTHING
    NAMES_DISAGREE = (
        "warning",
        say("Check that the month in the name that is used is the right one."),
    )
    WITHDRAWAL_UNUSED = "warning", say("Remove it with `prisonpop restore`.")
    SIMULATED = "warning", say("Keep real reports in a warehouse of their own.")

    # Reading
    FILE_REFUSED = "error", say("If it cannot be mended, {withdraw}.", withdraw=_WITHDRAW)
    PART_REFUSED = "error", say("Mend the file, or answer any question on it at `prisonpop desk`.")
    READING_DOUBT = "warning", say("Compare `prisonpop inspect` with the file.")
    READING_NOTE = "info", say("`prisonpop inspect` lists each table.")
    OFFENCE_UNKNOWN = (
        "warning",
        say("Name their articles with `prisonpop desk` or `prisonpop review`."),
    )
    FURTHER_LEFT_OUT = "warning", say("If they are wanted, put them in the inbox as observations.")
    FILE_UNUSABLE = (
        "error",
        say("Save it again as a workbook or CSV, or {withdraw}.", withdraw=_WITHDRAW),
    )
    NAME_UNCERTAIN = "warning", say("Say which it is with `prisonpop desk` or `prisonpop review`.")

    # Answers
    ANSWERED = "info", say("`prisonpop decide --undo` takes an answer back.")
    ANSWER_UNUSED = (
        "warning",
        say("If it is no longer needed, undo it with `prisonpop decide --undo`."),
    )

    # Harmonizing
    MONTH_NOT_CLOSED = "error", say("Mend the date, or {withdraw}.", withdraw=_WITHDRAW)
    MID_MONTH_COUNT = (
        "error",
        say("Add the report of the month's close, and {withdraw}.", withdraw=_WITHDRAW),
    )
    SNAPSHOT_NOT_A_CLOSE = "info", _NOTHING
    SHARES_BORROWED = "warning", say("Add the report of the month's close, if there is one.")
    GIVEN_TWICE = "error", say("Mend the file, or {correct}.", correct=_CORRECT)
    ALL_ZEROS = "error", say("Leave months that have no count out of the file.")
    REPEATED_FIGURES = (
        "error",
        say("{confirm}; if not, {withdraw}.", confirm=_CONFIRM, withdraw=_WITHDRAW),
    )
    SAME_AS_BEFORE = (
        "warning",
        say("If the report is a stale copy, {withdraw}.", withdraw=_WITHDRAW),
    )
    SEXES_SWAPPED = "error", say("Mend the file's headings, or give both sexes in corrections.csv.")
    IMPLAUSIBLE = (
        "error",
        say("{confirm}; if not, mend it or {withdraw}.", confirm=_CONFIRM, withdraw=_WITHDRAW),
    )
    FIGURES_CONFLICT = (
        "error",
        say(
            "Find out which is right. Then {correct}, or {withdraw}.",
            correct=_CORRECT,
            withdraw=_WITHDRAW,
        ),
    )
    PARTS_MISS_TOTAL = "error", say("Add the whole report, or {correct}.", correct=_CORRECT)
    PARTIAL_LIST = "error", say("Add the full list, or give the totals in corrections.csv.")
    LIST_CHANGED = "warning", say("If they are still open, add the month's full list.")
    ESTABLISHMENTS_CLOSED = "info", _NOTHING
    PARTS_DIFFER = "warning", _COMPARE
    STATUS_UNPRINTED = "warning", say("If that is not what they are, {correct}.", correct=_CORRECT)
    TABLES_DIFFER = (
        "error",
        say("If the other is the wrong one, withdraw it; if not, {withdraw}.", withdraw=_WITHDRAW),
    )
    AGES_UNUSABLE = "error", say("Add a table by sex in the four or the eleven bands.")
    AGES_NOT_SPLIT = "warning", say("Add a report that has the eleven bands.")
    CHARGES_INCOMPLETE = "warning", say("Add the month's tables for everyone else.")
    FURTHER_DIFFERS = "warning", _COMPARE
    CORRECTION_ADDED = (
        "warning",
        say("Check its month and columns, if it was meant to replace one."),
    )
    CORRECTION_UNUSED = "error", say("Mend the line, or delete it.")
    IMPUTED = "info", say("A report of that month, put in the inbox, replaces them.")
    RESIDENTS_UNUSABLE = "error", say("Download the workbook again.")
    VINTAGES_JOINED = "info", _NOTHING

    # Checks, in expectations/
    SUDDEN_CHANGE = "warning", _COMPARE
    UNUSUAL_RATIO = "warning", _COMPARE
    MONTHS_MISSING = "warning", say("Put the reports of those months in the inbox.")
    FLOWS_DO_NOT_CLOSE = "warning", say("Real flows often do not. `core.flows` shows each gap.")
    SHORT_OFFENCE_LIST = "warning", say("Add the month's full table by offence.")
    THESIS_DIFFERS = "warning", _COMPARE
    RESIDENTS_DOUBT = "warning", say("Check that the workbook is the national one.")

    # Projecting
    PROJECTION_FAILED = "error", say("The next refresh tries again. Its log is in `prisonpop ui`.")
    NO_PROJECTION = "warning", say("Add what it needs to the inbox, or use another method.")
    PROJECTION_DOUBT = "warning", say("Set it beside the other methods before you rely on it.")
    PROJECTION_LIMITED = "info", say("A fuller history in the inbox lifts this limit.")
    SCENARIO_REFUSED = "error", say("Mend the file, or take it out of scenarios/.")

    def __new__(cls, *_: str) -> "Code":
        member = object.__new__(cls)
        member._value_ = len(cls.__members__)  # so that two with the same advice stay two
        return member

    def __init__(self, severity: Severity, advice: Text) -> None:
        self.severity, self.advice = severity, advice

    def __str__(self) -> str:
        return self.name.lower()


class Finding(NamedTuple):
    code: Code
    what: Text  # what was found, in whole sentences
    month: date | None = None
    file_name: str | None = None
    # In harmonizing: the file's number, with each of its tables that is set aside whole.
    file_number: int | None = None
    breakdowns: tuple[str, ...] = ()

    @property
    def severity(self) -> Severity:
        return self.code.severity

    @property
    def message(self) -> Text:
        return joined([self.what, self.code.advice])

    @property
    def line(self) -> Text:
        return finding_line(self.severity, self.message, self.month, self.file_name)

    def __str__(self) -> str:
        return str(self.line)


def finding_line(severity: str, message: str, month: date | None, file_name: str | None) -> Text:
    """A finding as the commands and the webhook word it."""
    about = joined([file_name, say("{month:%Y-%m}", month=month) if month else None], ", ")
    return joined([term(severity), about, message], ": ")


def stored_line(
    severity: str, message: str, message_es: str | None, month: date | None, file_name: str | None
) -> Text:
    return finding_line(severity, in_both(message, message_es), month, file_name)


def first_few(items: Sequence[str], shown: int = 3) -> Text:
    more = say("and {count:,} more", count=len(items) - shown) if len(items) > shown else ""
    return joined([*items[:shown], more], "; ")


def first_months(months: Iterable[date], shown: int = 3) -> Text:
    return first_few([say("{month:%Y-%m}", month=month) for month in months], shown)
