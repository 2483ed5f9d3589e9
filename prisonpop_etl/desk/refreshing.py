"""Runs `prisonpop refresh --offline` for the desk, and follows its messages."""

import re
import subprocess
import sys
import threading
from dataclasses import dataclass
from typing import Literal

from prisonpop_etl.domain.texts import edited
from prisonpop_etl.storage import journal
from prisonpop_etl.storage.folder import WarehouseFolder

# Each stage, by how the refresh's messages about it begin in English.
STAGES = {
    "starting": "Refreshing|Another refresh",
    "reading": r"Reading|  \d+ of",
    "checking": "Loading Great|Harmonizing",
    "projecting": "Running",
    "publishing": "Publishing",
}


@dataclass(frozen=True)
class Progress:
    state: Literal["idle", "running", "failed"] = "idle"
    stage: str = "starting"
    detail: str = ""  # how many files are read, or why it failed
    finished: int = 0  # refreshes since the desk started


class Refresher:
    """One refresh at a time. What is asked for during one is done by another, right after it."""

    def __init__(self, folder: WarehouseFolder) -> None:
        self.progress = Progress()
        self._folder, self._lock, self._is_wanted = folder, threading.Lock(), False
        self._process: subprocess.Popen[str] | None = None

    def request(self) -> None:
        with self._lock:
            self._is_wanted = True
            if self.progress.state != "running":
                self.progress = Progress("running", finished=self.progress.finished)
                threading.Thread(target=self._work, daemon=True).start()

    def stop(self) -> None:
        with self._lock:
            self._is_wanted = False
            if self._process:
                self._process.terminate()

    def _work(self) -> None:
        failure = ""
        while process := self._next(failure):
            failure = self._follow(process)

    def _next(self, failure: str) -> subprocess.Popen[str] | None:
        command = [sys.executable, "-X", "utf8", "-m", "prisonpop_etl", "refresh", "--offline"]
        with self._lock:
            self._process = None
            if not self._is_wanted:
                finished = self.progress.finished + 1
                self.progress = Progress("failed" if failure else "idle", "", failure, finished)
                return None
            self._is_wanted = False
            self._process = subprocess.Popen(
                [*command, "--lang", "en", "--warehouse", str(self._folder.root)],
                stderr=subprocess.PIPE,
                encoding="utf-8",
                errors="replace",
            )
            return self._process

    def _follow(self, process: subprocess.Popen[str]) -> str:
        """Returns why it failed, if it did."""
        messages = ""
        with process:
            for line in process.stderr or ():
                messages += line
                for stage in (s for s, opening in STAGES.items() if re.match(opening, line)):
                    count = "/".join(re.findall(r"\d+", line)) if line.startswith(" ") else ""
                    self.progress = Progress("running", stage, count, self.progress.finished)
        _, _, cause = messages.rpartition("prisonpop: ")
        return self._with_spanish(cause.strip()) if process.returncode else ""

    def _with_spanish(self, cause: str) -> str:
        """The journal has it in both languages, unless the refresh could not even write there."""
        recorded = (text for entry in journal.entries(self._folder)[:1] for text in entry.problems)
        said = next((text for text in recorded if text.strip() == cause), cause)
        return edited(said or "?", lambda words: words[-2000:])
