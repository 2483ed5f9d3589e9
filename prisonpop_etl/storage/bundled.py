"""Finds top-level folders such as `sql/`, whether installed from a wheel or in a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).parent.parent


def bundled(name: str) -> Path:
    in_wheel = PACKAGE / "_bundled" / name
    return in_wheel if in_wheel.exists() else PACKAGE.parent / name
