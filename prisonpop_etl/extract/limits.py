"""How large a file may be. Each limit is far above any real report."""

from prisonpop_etl.domain.errors import Refused
from prisonpop_etl.domain.texts import say, term

LIMITS = {
    "bytes": 200 * 2**20,
    "bytes when unpacked": 500 * 2**20,
    "files": 1000,
    "pages": 2000,
    "cells": 10_000_000,
}


def require_within(unit: str, amount: int) -> None:
    if amount > LIMITS[unit]:
        raise Refused(
            say(
                "It has {amount:,} {unit}, over the limit of {limit:,}. Split it.",
                amount=amount,
                unit=term(unit),
                limit=LIMITS[unit],
            )
        )
