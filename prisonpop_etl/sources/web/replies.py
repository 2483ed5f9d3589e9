"""What a request ends in: a whole reply, or the reason why there is none."""

from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from typing import NamedTuple

import httpx

from prisonpop_etl.domain.texts import say


class Reply(NamedTuple):
    url: str
    status: int
    headers: httpx.Headers
    content: bytes


class FetchError(Exception):
    """One address failed. The message gives the cause, and never a header's value."""


class Absent(FetchError):
    """The server said that it has nothing to give at this address."""


class Denied(Absent):
    """The server refused whoever asked."""


class OutOfBounds(FetchError):
    """The address is on another host, or robots.txt closes it."""


class CutOff(FetchError):
    """Only part of the body came. `reply` has its headers, which may name the file."""

    def __init__(self, reply: Reply) -> None:
        super().__init__(say("the download was cut off"))
        self.reply = reply


class SourceStopped(Exception):
    """There is no use in asking this source for anything else."""


class Unreachable(SourceStopped):
    """No connection could be made to any of its hosts."""


class ByteLimitReached(SourceStopped):
    """It has sent all that one refresh will take."""


def parse_http_date(text: str | None) -> datetime | None:
    try:
        moment = parsedate_to_datetime(text or "")
        return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)
    except (ValueError, OverflowError):
        return None
