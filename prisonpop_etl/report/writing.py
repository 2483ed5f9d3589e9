"""Writes the report: one page with its data, words, styles and scripts inside."""

import html
import json
from pathlib import Path
from string import Template

import yaml
from duckdb import DuckDBPyConnection

from prisonpop_etl.domain.systems import System
from prisonpop_etl.report.page_data import page_data
from prisonpop_etl.storage.disk import write_atomically

PAGE = Path(__file__).with_name("page")


def write_report(connection: DuckDBPyConnection, system: System, path: Path) -> None:
    texts = system.in_own_words(page_texts())
    page = Template(_text(PAGE / "report.html")).substitute(
        title=html.escape(texts["title"]["es"]),
        style="\n".join(_text(PAGE / name) for name in ("report.css", "print.css")),
        data=_embedded(page_data(connection, system)),
        texts=_embedded(texts),
        scripts="\n".join(map(_text, page_scripts())),
    )
    write_atomically(path, page.encode())


def page_texts() -> dict[str, dict[str, str]]:
    texts: dict[str, dict[str, str]] = yaml.load(_text(PAGE / "texts.yml"), Loader=yaml.BaseLoader)
    return texts


def page_scripts() -> list[Path]:
    """They share one scope. Only app.js acts as it loads, so it alone has a place: the last."""
    return sorted(PAGE.rglob("*.js"), key=lambda path: (path.name == "app.js", path.as_posix()))


def _text(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def _embedded(value: object) -> str:
    """JSON that no text inside it can close the script element of."""
    return json.dumps(value, default=str, separators=(",", ":")).replace("<", "\\u003c")
