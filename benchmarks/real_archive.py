"""Builds a history from Mexico's 48 original reports: what is read, and what it costs.

python -m benchmarks.real_archive            # the figures, and the speed beside pdfplumber
python -m benchmarks.real_archive --no-peer  # without pdfplumber, which takes minutes
python -m benchmarks.real_archive --scans    # the three scans; needs the `ocr` extra
"""

import argparse
import re
import shutil
import sys
import tempfile
from pathlib import Path

import duckdb

from benchmarks.archive_figures import ARCHIVE, SYSTEM, scores
from benchmarks.measuring import PRISONPOP, Cost, cost_of

_PEER = """
import sys, pdfplumber
for path in sys.argv[1:]:
    with pdfplumber.open(path) as pdf:
        for page in pdf.pages:
            page.extract_tables()
            page.close()
"""
_SHOWN = 20  # figures that differ or are missing


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--no-peer", action="store_true")
    parser.add_argument("--scans", action="store_true")
    options = parser.parse_args()
    reports = sorted((ARCHIVE / ("scans" if options.scans else "reports")).glob("*.pdf"))
    with tempfile.TemporaryDirectory() as scratch:
        warehouse = Path(scratch) / "whole"
        cold = _refresh(warehouse, reports)
        _print_figures(warehouse / "prisonpop.duckdb", reports)
        print(f"Cold build: {cold.seconds:.0f} s, {cold.peak_megabytes:,.0f} MB")
        if options.scans:
            return
        warehouse = Path(scratch) / "growing"
        _refresh(warehouse, reports[:-1])
        new = _refresh(warehouse, reports[-1:])
        print(f"A new month: {new.seconds:.0f} s, {new.seconds / cold.seconds:.2f} of a cold build")
    if not options.no_peer:
        peer = cost_of(sys.executable, "-c", _PEER, *reports)
        ratio = cold.seconds / peer.seconds
        print(f"pdfplumber: {peer.seconds:.0f} s; the cold build takes {ratio:.2f} of that")


def _refresh(warehouse: Path, new_reports: list[Path]) -> Cost:
    (warehouse / "inbox").mkdir(parents=True, exist_ok=True)
    for report in new_reports:
        shutil.copyfile(report, warehouse / "inbox" / report.name)
    return cost_of(*PRISONPOP, "refresh", "--offline", "--system", SYSTEM, "--warehouse", warehouse)


def _print_figures(database: Path, reports: list[Path]) -> None:
    months = {"-".join(re.findall(r"\d+", report.name)) for report in reports}
    for level, score in scores(database, months).items():
        print(f"{level}: {score}")
        for line in score.wrong[:_SHOWN]:
            print(f"  differs: {line}")
        for line in score.missing[:_SHOWN]:
            print(f"  missing: {line}")
    with duckdb.connect(database, read_only=True) as connection:
        [(names, establishments, questions)] = connection.sql(
            "SELECT count(*), count(DISTINCT establishment), "
            "(SELECT count(*) FROM quality.questions) FROM core.establishment_names"
        ).fetchall()
    print(f"{names} printed names, {establishments} establishments, {questions} open questions")


if __name__ == "__main__":
    main()
