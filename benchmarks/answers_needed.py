"""How many answers bring the demo back, when the reader has no word for sex or legal status.

A stand-in for the user answers each question of `review`, as the full vocabulary would.
"""

import csv
import io
import os
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import yaml

from benchmarks.measuring import PRISONPOP
from prisonpop_etl.demo import simulate, write_files
from prisonpop_etl.reading.meaning import LONE_M, meaning_of
from prisonpop_etl.reading.vocabulary import vocabulary_in
from tests.support import COLOMBIA, ROOT

MOST_ROUNDS = 6
HISTORY = "SELECT measure, * EXCLUDE (measure, observation_ids) FROM quality.figures ORDER BY ALL"


def forgetful_copy(folder: Path) -> Path:
    for name in ("prisonpop_etl", "sql", "expectations", "dagster_home"):
        shutil.copytree(ROOT / name, folder / name)
    words = folder / "prisonpop_etl/reading/vocabulary/words.yml"
    lists = yaml.load(words.read_text("utf-8"), Loader=yaml.BaseLoader)
    del lists["sex"], lists["legal_status"]
    words.write_text(yaml.safe_dump(lists), "utf-8")
    return folder


def run(code: Path, warehouse: Path, *arguments: str) -> str:
    command = [*PRISONPOP, *arguments, "--warehouse", str(warehouse)]
    environment = os.environ | {"PYTHONPATH": str(code)}
    done = subprocess.run(command, cwd=code, env=environment, capture_output=True, text=True)
    if done.returncode:
        raise SystemExit(done.stderr)
    return done.stdout


def meant_by(label: str) -> str:
    values = meaning_of(label, vocabulary_in(None, COLOMBIA)).values
    sex = "female" if values.get("sex") == LONE_M else values.get("sex")
    return " ".join(filter(None, [sex, values.get("legal_status")]))


def main(*flags: str) -> None:
    """`--everywhere` has the stand-in teach each word once for all tables."""
    with tempfile.TemporaryDirectory() as name:
        code, whole, taught = forgetful_copy(Path(name, "code")), Path(name, "a"), Path(name, "b")
        for warehouse in whole, taught:
            (warehouse / "inbox").mkdir(parents=True)
            write_files(simulate(), warehouse / "inbox")
        run(ROOT, whole, "refresh", "--offline")
        answers, said = 0, set()
        for _ in range(MOST_ROUNDS):
            run(code, taught, "refresh", "--offline")
            questions = list(csv.DictReader(io.StringIO(run(code, taught, "review", "--csv"))))
            before = answers
            for question in questions:
                labels = set(filter(meant_by, question["labels"].split(" | ")))
                print(*(question[name] for name in ("cause", "files", "title", "labels")), sep="; ")
                if labels - said:
                    given = (f"--label={label}={meant_by(label)}" for label in sorted(labels))
                    run(code, taught, "decide", question["id"], *given, *flags, "--reason=Known")
                    answers, said = answers + 1, said | labels if flags else said
            if answers == before:
                break
        got, wanted = (
            set(run(*where, "sql", HISTORY, "--csv").splitlines())
            for where in ((code, taught), (ROOT, whole))
        )
    print(f"{answers} answers; {len(questions)} questions left")
    for name, rows in (("lacking", wanted - got), ("not in the history", got - wanted)):
        by_measure = Counter(row.partition(",")[0] for row in rows)
        print(f"Of {len(wanted) - 1:,} figures, {name}: {dict(by_measure)}")


if __name__ == "__main__":
    main(*sys.argv[1:])
