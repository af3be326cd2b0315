"""The one way to a solver. It runs in a process of its own, so that a hang or a crash cannot pass."""

import json
import os
import sys
import time
from contextlib import suppress
from subprocess import PIPE, STDOUT, Popen
from threading import Lock, Timer
from typing import Self

from symid.errors import KernelError, NoAnswerError
from symid.proving.logic import worker
from symid.proving.logic.sealed import Sealed

_START_SECONDS = 60.0


class _Process:
    """worker.py, running. It starts when it is first asked, and finds modules where we do."""

    def __init__(self, name: str, seed: int, seconds: float) -> None:
        self.command = [sys.executable, "-P", worker.__file__, name, str(seed), str(seconds)]
        path = filter(None, [os.environ.get("PYTHONPATH"), *map(os.path.abspath, sys.path)])
        self.environment = {**os.environ, "PYTHONPATH": os.pathsep.join(path)}
        self.name, self.version, self.lock = name, "", Lock()
        self.running: Popen[str] | None = None

    def ask(self, script: str, seconds: float) -> list[str]:
        """Only a line with this request's tag is its answer. Of other lines, the last may explain a crash."""
        if self.running is None:
            self.running = Popen(
                self.command, stdin=PIPE, stdout=PIPE, stderr=STDOUT, errors="replace", env=self.environment
            )
            self.version, _ = self.ask("", _START_SECONDS)
        process, tag, said = self.running, os.urandom(8).hex(), ""
        deadline, watchdog = time.monotonic() + seconds, Timer(seconds, process.kill)
        try:
            watchdog.start()
            with suppress(OSError):  # It has died already, and its output says why.
                print(tag, json.dumps(script), file=process.stdin, flush=True)
            for line in process.stdout or ():
                if line.startswith(tag) and line.endswith("\n"):
                    return list(json.loads(line.removeprefix(tag)))
                said = line.strip() or said
            if time.monotonic() >= deadline:
                raise NoAnswerError(f"{self.name} was stopped after {seconds:g} s")
            raise NoAnswerError(f"{self.name} died with status {process.wait()}. {said[:500]}".rstrip(". "))
        except BaseException:
            self.close()
            raise
        finally:
            watchdog.cancel()

    def close(self) -> None:
        process, self.running = self.running, None
        if process is not None:
            with suppress(OSError), process:
                process.kill()


class Solver(Sealed):
    """Z3 or cvc5, with ``seconds`` for each problem. Call `close` when done."""

    __slots__ = ("_process", "name", "seconds", "seed")
    name: str
    seed: int
    seconds: float
    _process: _Process

    def __new__(cls, name: str = "z3", seed: int = 0, seconds: float = 30.0) -> Self:
        if type(name) is not str or name not in ("z3", "cvc5"):
            raise KernelError("the solver must be z3 or cvc5")
        return cls._make(name=name, seed=seed, seconds=seconds, _process=_Process(name, seed, seconds))

    @property
    def version(self) -> str:
        """The solver's version; empty until it has started."""
        return self._process.version

    def model(self, script: str) -> str | None:
        """None if the solver says ``unsat``, a model in words if it says ``sat``, else NoAnswerError."""
        try:
            with self._process.lock:
                answer, detail = self._process.ask(script, self.seconds + 1)
        except OSError as error:
            raise NoAnswerError(f"{self.name} could not be started: {error}") from None
        if answer not in ("sat", "unsat"):
            raise NoAnswerError(f"{self.name} answered {answer}" + (f" ({detail})" if detail else ""))
        return None if answer == "unsat" else detail

    def close(self) -> None:
        self._process.close()
