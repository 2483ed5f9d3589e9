"""Something wrong or doubtful that the user must be able to see, and what to do about it."""

from datetime import date
from enum import Enum
from typing import Literal, NamedTuple

Severity = Literal["error", "warning", "info"]

_WITHDRAW = "take the file out with `prisonpop withdraw`"
_CORRECT = "give the right figure in corrections.csv"
_CONFIRM = "If it is right, confirm it by repeating the figure in corrections.csv"
_COMPARE = f"Compare with the report, and {_CORRECT} if one is wrong."
_NOTHING = "Nothing needs doing."


class Code(Enum):
    """Each kind of finding, with its severity and next step. Its name, in lower case, is public.

    `error`: something was set aside. `warning`: kept, but doubtful. `info`: a choice was made.
    """

    # Collecting
    SOURCE_FAILED = "error", "Refresh again later, or put its files in the inbox."
    NOT_FETCHED = "error", "Refresh again later, or download it into the inbox."
    FETCH_DOUBT = "warning", "If a report is missing, download it into the inbox."
    SNAPSHOT_UNCHANGED = "info", _NOTHING
    NOT_ARCHIVED = "error", "Mend that, or take it out of the inbox."
    ARCHIVE_DAMAGED = "error", "Restore the archive from a backup, or supply the file again."

    # Files
    FILE_WITHDRAWN = "info", "`prisonpop restore` puts it back."
    FILE_REPLACED = "info", "To go back to this version, withdraw the later one by its checksum."
    NAME_REUSED = "info", "If the earlier file was a mistake, withdraw it by its checksum."
    SAME_FILE = "info", _NOTHING
    NAMES_DISAGREE = "warning", "Check that the month in the name that is used is the right one."
    WITHDRAWAL_UNUSED = "warning", "Remove it with `prisonpop restore`."
    SIMULATED = "warning", "Keep real reports in a warehouse of their own."

    # Reading
    FILE_REFUSED = "error", f"If it cannot be mended, {_WITHDRAW}."
    PART_REFUSED = "error", "`prisonpop desk` or `prisonpop review` shows what can be done."
    READING_DOUBT = "warning", "Compare `prisonpop inspect` with the file."
    READING_NOTE = "info", "`prisonpop inspect` lists each table."
    OFFENCE_UNKNOWN = "warning", "Name their articles with `prisonpop desk` or `prisonpop review`."
    FURTHER_LEFT_OUT = "warning", "If they are wanted, put them in the inbox as observations."
    FILE_UNUSABLE = "error", f"Save it again as a workbook or CSV, or {_WITHDRAW}."

    # Answers
    ANSWERED = "info", "`prisonpop decide --undo` takes an answer back."
    ANSWER_UNUSED = "warning", "If it is no longer needed, undo it with `prisonpop decide --undo`."

    # Harmonizing
    MONTH_NOT_CLOSED = "error", f"Mend the date, or {_WITHDRAW}."
    MID_MONTH_COUNT = "error", f"Add the report of the month's close, and {_WITHDRAW}."
    SHARES_BORROWED = "warning", "Add the report of the month's close, if there is one."
    GIVEN_TWICE = "error", f"Mend the file, or {_CORRECT}."
    ALL_ZEROS = "error", "Leave months that have no count out of the file."
    REPEATED_FIGURES = "error", f"{_CONFIRM}; if not, {_WITHDRAW}."
    SAME_AS_BEFORE = "warning", f"If the report is a stale copy, {_WITHDRAW}."
    SEXES_SWAPPED = "error", "Mend the file's headings, or give both sexes in corrections.csv."
    IMPLAUSIBLE = "error", f"{_CONFIRM}; if not, mend it or {_WITHDRAW}."
    FIGURES_CONFLICT = "error", f"Find out which is right. Then {_CORRECT}, or {_WITHDRAW}."
    PARTS_MISS_TOTAL = "error", f"Add the whole report, or {_CORRECT}."
    PARTIAL_LIST = "error", "Add the full list, or give the totals in corrections.csv."
    LIST_CHANGED = "warning", "If they are still open, add the month's full list."
    PARTS_DIFFER = "warning", _COMPARE
    STATUS_UNPRINTED = "warning", f"If that is not what they are, {_CORRECT}."
    TABLES_DIFFER = "error", f"If the other is the wrong one, withdraw it; if not, {_WITHDRAW}."
    AGES_UNUSABLE = "error", "Add a table by sex in INPEC's four or eleven bands."
    AGES_NOT_SPLIT = "warning", "Add a report from February 2016 or later, which has eleven."
    CHARGES_INCOMPLETE = "warning", "Add the month's tables for everyone else."
    FURTHER_DIFFERS = "warning", _COMPARE
    CORRECTION_ADDED = "warning", "Check its month and columns, if it was meant to replace one."
    CORRECTION_UNUSED = "error", "Mend the line, or delete it."
    IMPUTED = "info", "A report of that month, put in the inbox, replaces them."
    RESIDENTS_UNUSABLE = "error", "Download the workbook from DANE again."
    VINTAGES_JOINED = "info", _NOTHING

    # Checks, in expectations/
    SUDDEN_CHANGE = "warning", _COMPARE
    UNUSUAL_RATIO = "warning", _COMPARE
    MONTHS_MISSING = "warning", "Put the reports of those months in the inbox."
    FLOWS_DO_NOT_CLOSE = "warning", "Real flows often do not. `core.flows` shows each gap."
    SHORT_OFFENCE_LIST = "warning", "Add the month's full table by offence."
    THESIS_DIFFERS = "warning", _COMPARE
    RESIDENTS_DOUBT = "warning", "Check that the workbook is DANE's national one."

    # Projecting
    PROJECTION_FAILED = "error", "The next refresh tries again. Its log is in `prisonpop ui`."
    NO_PROJECTION = "warning", "Add what it needs to the inbox, or use another method."
    PROJECTION_DOUBT = "warning", "Set it beside the other methods before you rely on it."
    PROJECTION_LIMITED = "info", "A fuller history in the inbox lifts this limit."
    SCENARIO_REFUSED = "error", "Mend the file, or take it out of scenarios/."

    def __new__(cls, *_: str) -> "Code":
        member = object.__new__(cls)
        member._value_ = len(cls.__members__)  # so that two with the same advice stay two
        return member

    def __init__(self, severity: Severity, advice: str) -> None:
        self.severity, self.advice = severity, advice

    def __str__(self) -> str:
        return self.name.lower()


class Finding(NamedTuple):
    code: Code
    what: str  # what was found, in whole sentences
    month: date | None = None
    file_name: str | None = None
    # In harmonizing: the file's number, with each of its tables that is set aside whole.
    file_number: int | None = None
    breakdowns: tuple[str, ...] = ()

    @property
    def severity(self) -> Severity:
        return self.code.severity

    @property
    def message(self) -> str:
        return f"{self.what} {self.code.advice}"

    def __str__(self) -> str:
        return finding_line(self.severity, self.message, self.month, self.file_name)


def finding_line(severity: str, message: str, month: date | None, file_name: str | None) -> str:
    """A finding as the commands and the webhook word it."""
    about = ", ".join(filter(None, [file_name, f"{month:%Y-%m}" if month else None]))
    return ": ".join(filter(None, [severity, about, message]))


def first_few(items: list[str], shown: int = 3) -> str:
    more = f"; and {len(items) - shown:,} more" if len(items) > shown else ""
    return "; ".join(items[:shown]) + more
