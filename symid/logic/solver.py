"""The one way to a solver. It runs in a process of its own, so that a hang or a crash cannot pass."""

import json
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from threading import Timer

from symid.errors import NoAnswerError

_START_SECONDS = 60.0


class Solver:
    """Z3 or cvc5, with ``seconds`` for each problem. Call `close` when done."""

    def __init__(self, name: str = "z3", seed: int = 0, seconds: float = 30.0) -> None:
        self.name, self.seed, self.seconds = name, seed, seconds
        self.version: str | None = None
        self._process: subprocess.Popen[str] | None = None

    def model(self, script: str) -> str | None:
        """None if the solver says ``unsat``, a model in words if it says ``sat``, else NoAnswerError."""
        try:
            if self._process is None:
                worker = str(Path(__file__).with_name("worker.py"))
                command = [sys.executable, "-P", worker, self.name, str(self.seed), str(self.seconds)]
                pipe, nowhere = subprocess.PIPE, subprocess.DEVNULL
                self._process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=nowhere, text=True)
                self.version, _ = self._exchange(self._process, "", _START_SECONDS)
            answer, detail = self._exchange(self._process, json.dumps(script) + "\n", self.seconds + 1)
        except BaseException:  # A late answer must never be taken for the answer to the next problem.
            self.close()
            raise
        if answer not in ("sat", "unsat"):
            raise NoAnswerError(f"{self.name} answered {answer}" + (f" ({detail})" if detail else ""))
        return None if answer == "unsat" else detail

    def _exchange(self, process: subprocess.Popen[str], line: str, seconds: float) -> tuple[str, str]:
        watchdog = Timer(seconds, process.kill)
        try:
            watchdog.start()
            print(line, end="", file=process.stdin, flush=True)
            answer, detail = json.loads(next(process.stdout or iter(())))
        except (OSError, ValueError, TypeError, StopIteration):
            raise NoAnswerError(f"{self.name} died, or was stopped after {seconds:g} s") from None
        finally:
            watchdog.cancel()
        return answer, detail

    def close(self) -> None:
        process, self._process = self._process, None
        if process is not None:
            with suppress(OSError), process:
                process.kill()
