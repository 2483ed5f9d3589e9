"""Runs checks through Great Expectations, and renders its Data Docs. Slow to import."""

import shutil
import warnings
from collections.abc import Callable, Iterable
from datetime import date
from pathlib import Path

import great_expectations as gx
import pandas as pd
from great_expectations.core import RunIdentifier
from great_expectations.data_context.types import base as gx_config
from great_expectations.data_context.types.resource_identifiers import (
    ExpectationSuiteIdentifier,
    ValidationResultIdentifier,
)
from great_expectations.expectations.expectation_configuration import ExpectationConfiguration
from great_expectations.expectations.metadata_types import FailureSeverity

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.texts import say, term
from prisonpop_etl.warehouse.check_results import CheckResult
from prisonpop_etl.warehouse.suites import Check

_ROWS_SHOWN = 20


class Validator:
    """Validates data frames: Great Expectations cannot query DuckDB itself."""

    def __init__(self, data_docs: Path) -> None:
        self._data_docs = data_docs
        site = {
            "class_name": "SiteBuilder",
            "show_how_to_buttons": False,
            "store_backend": {
                "class_name": "TupleFilesystemStoreBackend",
                "base_directory": str(data_docs),
            },
            "site_index_builder": {"class_name": "DefaultSiteIndexBuilder"},
        }
        config = gx_config.DataContextConfig(
            analytics_enabled=False,
            store_backend_defaults=gx_config.InMemoryStoreBackendDefaults(
                init_temp_docs_sites=False
            ),
            progress_bars=gx_config.ProgressBarsConfig(globally=False),
            data_docs_sites={"prisonpop": site},
        )
        self._context = gx.get_context(project_config=config, mode="ephemeral")
        asset = self._context.data_sources.add_pandas("warehouse").add_dataframe_asset("rows")
        self._batches = asset.add_batch_definition_whole_dataframe("all")

    def validate(
        self, checks: list[Check], load: Callable[[str], pd.DataFrame]
    ) -> tuple[list[CheckResult], list[Finding]]:
        """One table's checks. Their results go to the Data Docs as one suite."""
        table = checks[0].table
        outcomes = [self._run(check, load(check.rows)) for check in checks]
        results = [result for _, validation in outcomes for result in validation.results]
        passed = sum(bool(result.success) for result in results)
        merged = outcomes[0][1]
        merged.results, merged.success, merged.suite_name = results, passed == len(results), table
        merged.statistics = {
            "evaluated_expectations": len(results),
            "successful_expectations": passed,
            "unsuccessful_expectations": len(results) - passed,
            "success_percent": 100 * passed / len(results),
        }
        run = RunIdentifier(run_name="refresh")
        merged.meta["run_id"] = run
        merged.meta["active_batch_definition"] = {"data_asset_name": table}  # type: ignore[arg-type]
        identifier = ValidationResultIdentifier(ExpectationSuiteIdentifier(table), run, table)
        self._context.validation_results_store.set(identifier, merged)
        self._context.suites.add_or_update(_suite(table, checks))
        shutil.rmtree(self._data_docs / "validations" / Path(*table.split(".")), ignore_errors=True)
        offending = {check.name: rows for check, (rows, _) in zip(checks, outcomes, strict=True)}
        return (
            [_result(check, offending[check.name]) for check in checks],
            [finding for check in checks for finding in _findings(check, offending[check.name])],
        )

    def write_data_docs(self) -> None:
        self._context.build_data_docs()

    def _run(
        self, check: Check, rows: pd.DataFrame
    ) -> tuple[pd.DataFrame, gx.core.ExpectationSuiteValidationResult]:
        """The offending rows, and the result for the Data Docs, where each row has its name."""
        batch = self._batches.get_batch({"dataframe": rows})
        with warnings.catch_warnings(action="ignore"):
            validation = batch.validate(_suite(check.table, [check]), result_format="COMPLETE")
        positions: set[int] = set()
        for result in validation.results:
            if not result.success and "unexpected_index_list" not in result.result:
                raise RuntimeError(
                    f"{check.table}: {check.name} did not run: {result.exception_info}"
                )
            failing = result.result.pop("unexpected_index_list", [])
            values = result.result.pop("unexpected_list", [])
            result.result.pop("unexpected_index_query", None)
            result.result.pop("partial_unexpected_counts", None)
            result.result["partial_unexpected_list"] = [
                f"{_name_of(rows.iloc[position][check.named_by])}: {value}"
                for position, value in zip(failing[:_ROWS_SHOWN], values, strict=False)
            ]
            positions.update(failing)
        return rows.iloc[sorted(positions)], validation


def _name_of(cells: Iterable[object]) -> str:
    return " ".join(f"{cell:%Y-%m}" if isinstance(cell, date) else str(cell) for cell in cells)


def _result(check: Check, offending: pd.DataFrame) -> CheckResult:
    shown = (
        offending.head(_ROWS_SHOWN).astype(str).to_markdown(index=False) if len(offending) else ""
    )
    return CheckResult(check.table, check.name, check.blocks, len(offending), shown)


def _findings(check: Check, offending: pd.DataFrame) -> list[Finding]:
    if not (check.code and check.finding):
        return []
    return [
        Finding(
            Code[check.code.upper()],
            say(
                check.finding,
                **{str(n): term(v) if isinstance(v, str) else v for n, v in row.items()},
            ),
            row["month"].date() if "month" in row else None,
        )
        for row in offending.to_dict("records")
    ]


def _suite(name: str, checks: list[Check]) -> gx.ExpectationSuite:
    expectations = [
        ExpectationConfiguration(
            kind,
            kwargs=arguments,
            description=check.description,
            severity=FailureSeverity.CRITICAL if check.blocks else FailureSeverity.WARNING,
        )
        for check in checks
        for expectation in check.expect
        for kind, arguments in expectation.items()
    ]
    return gx.ExpectationSuite(name, expectations=expectations)
