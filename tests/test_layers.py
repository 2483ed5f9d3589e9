"""Imports point one way."""

import re

import pytest

from prisonpop_etl.bundled import PACKAGE

FORBIDDEN = {
    "sources": "reading|harmonize|warehouse|projections|pipeline|defs|dagster|duckdb",
    "reading": "sources|harmonize|warehouse|projections|pipeline|defs|dagster|duckdb",
    "harmonize": "sources|reading|warehouse|projections|pipeline|defs|dagster|duckdb",
    "projections": "sources|reading|harmonize|warehouse|pipeline|defs|dagster|duckdb",
    "warehouse": "sources|reading|harmonize|projections|pipeline|defs|dagster",
    "pipeline": "defs|commands|dagster",
}


@pytest.mark.parametrize(("layer", "forbidden"), FORBIDDEN.items())
def test_a_layer_imports_nothing_that_it_should_not_know(layer, forbidden):
    pattern = re.compile(rf"^\s*(?:from|import) (?:prisonpop_etl\.)?(?:{forbidden})\b", re.M)
    files = list((PACKAGE / layer).rglob("*.py"))
    assert files
    assert [path.name for path in files if pattern.search(path.read_text())] == []
