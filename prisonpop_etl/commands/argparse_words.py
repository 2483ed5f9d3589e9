"""Puts argparse's own words, such as `usage:`, in the user's language."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager

from prisonpop_etl.domain.texts import term


@contextmanager
def argparse_in_users_language() -> Iterator[None]:
    """It asks gettext for each of them, and Python ships no Spanish for it."""
    names = vars(argparse)
    gettext = names["_"]
    names["_"] = lambda words: words and term(words).shown
    try:
        yield
    finally:
        names["_"] = gettext
