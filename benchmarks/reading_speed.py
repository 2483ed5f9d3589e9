"""`prisonpop inspect` against merely loading the same files, and at ten times the size."""

import sys
import tempfile
from pathlib import Path

import pypdfium2

from benchmarks.measuring import PRISONPOP, cost_of
from tests.support import SHARED

MERELY_LOAD = """
import sys, pandas, pdfplumber
for name in sys.argv[1:]:
    start = open(name, "rb").read(4)
    if start == b"%PDF":
        with pdfplumber.open(name) as pdf:
            [page.extract_tables() for page in pdf.pages]
    elif start[:2] in (b"PK", b"\\xd0\\xcf"):
        pandas.read_excel(name, sheet_name=None)
"""


def main() -> None:
    files = sorted((SHARED / "reports/files").iterdir())
    peer = cost_of(sys.executable, "-c", MERELY_LOAD, *files)
    ours = cost_of(*PRISONPOP, "inspect", *files)
    print(f"pandas and pdfplumber: {peer.seconds:.1f} s")
    print(f"inspect: {ours.seconds:.1f} s, {ours.seconds / peer.seconds:.2f} of that")
    many = cost_of(*PRISONPOP, "inspect", *files * 10)
    print(
        f"ten times the files: {many.seconds / ours.seconds:.1f} times, "
        f"{many.peak_megabytes:.0f} MB"
    )

    longest = SHARED / "reports/files/1 INFORME ENERO 2017.pdf"
    with tempfile.TemporaryDirectory() as folder:
        repeated = pypdfium2.PdfDocument.new()
        for _ in range(10):
            repeated.import_pages(pypdfium2.PdfDocument(longest))
        repeated.save(Path(folder, "long.pdf"))
        once, long = (
            cost_of(*PRISONPOP, "inspect", path) for path in (longest, Path(folder, "long.pdf"))
        )
    print(
        f"ten times the pages: {long.seconds / once.seconds:.1f} times, "
        f"{long.peak_megabytes:.0f} MB"
    )


if __name__ == "__main__":
    main()
