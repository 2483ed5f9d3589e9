"""Imports point one way, and a name means one thing."""

import re
from collections import Counter

import pytest

from prisonpop_etl.domain.findings import Code
from prisonpop_etl.storage.bundled import PACKAGE
from tests.support import ROOT

_ABOVE = "stages|review|desk|defs|commands|dagster"
FORBIDDEN = {
    "domain": f"storage|sources|reading|harmonize|warehouse|projections|duckdb|{_ABOVE}",
    "storage": f"sources|reading|harmonize|warehouse|projections|duckdb|{_ABOVE}",
    "sources": f"reading|harmonize|warehouse|projections|duckdb|{_ABOVE}",
    "extract": f"storage|sources|reading|harmonize|warehouse|projections|duckdb|{_ABOVE}",
    "reading": f"sources|harmonize|warehouse|projections|duckdb|{_ABOVE}",
    "harmonize": f"storage|sources|reading|warehouse|projections|duckdb|{_ABOVE}",
    "projections": f"storage|sources|reading|harmonize|warehouse|duckdb|{_ABOVE}",
    "warehouse": f"sources|reading|harmonize|projections|{_ABOVE}",
    "stages": "review|desk|defs|commands|dagster",
    "review": "desk|defs|commands|dagster|starlette",
    "desk": "defs|commands|dagster",
    "defs": "commands",
}


@pytest.mark.parametrize(("layer", "forbidden"), FORBIDDEN.items())
def test_a_layer_imports_nothing_that_it_should_not_know(layer, forbidden):
    pattern = re.compile(rf"^\s*(?:from|import) (?:prisonpop_etl\.)?(?:{forbidden})\b", re.M)
    files = list((PACKAGE / layer).rglob("*.py"))
    assert files
    assert [path.name for path in files if pattern.search(path.read_text())] == []


def test_no_two_modules_or_public_classes_share_a_name():
    files = [path for path in PACKAGE.rglob("*.py") if path.stem != "__init__"]
    names = Counter(path.name for path in files)
    names.update(
        name for path in files for name in re.findall(r"^class ([A-Z]\w+)", path.read_text(), re.M)
    )
    assert [name for name, count in names.items() if count > 1] == []


def test_the_manual_lists_every_code_with_its_severity():
    listed = re.findall(r"^\| `(\w+)` \| (\w+) \|", (ROOT / "docs/findings.md").read_text(), re.M)
    assert listed == [(str(code), code.severity) for code in Code]
