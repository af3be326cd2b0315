"""Running coqc on a project's files, on every core, while later files are still being written."""

import os
import re
import shutil
import signal
import subprocess
import tempfile
from collections import defaultdict
from collections.abc import Sequence
from concurrent.futures import CancelledError, Future
from contextlib import suppress
from pathlib import Path
from threading import Lock, Semaphore, Thread

from symid.errors import NoAnswerError, ProofError
from symid.proving.coq.sources import imports

_VERSION_SECONDS = 15.0
# Errors that are about Coq or the machine, and say nothing of the proof.
_NO_VERDICT = re.compile(r"Anomaly|Out of memory|Stack overflow|System error|Cannot find a physical path")
_MISSING = (
    "coqc was not found, so nothing was certified. Install Coq ('apt install coq' on Debian or Ubuntu; "
    "elsewhere, 'opam install coq.8.16.1'), or write the project for another machine with --export DIR"
)


class Build:
    """Compiles files in ``folder``, each as soon as those that it imports are done. Call `close` at the end.

    A file that Coq rejects raises ProofError. A coqc that is missing, hangs or crashes raises NoAnswerError.
    """

    def __init__(self, folder: Path, seconds: float) -> None:
        if (program := shutil.which("coqc")) is None:
            raise NoAnswerError(_MISSING)
        self._program, self._folder, self._seconds = os.path.abspath(program), folder, seconds
        self._cores = Semaphore(os.cpu_count() or 1)
        self._lock, self._closed = Lock(), False
        self._running: set[subprocess.Popen[bytes]] = set()
        self._threads: list[Thread] = []
        self._outputs: dict[str, Future[str]] = defaultdict(Future)
        self.modules: list[str] = []
        status, output = self._run(["--version"], min(seconds, _VERSION_SECONDS), "its version")
        if status or not (found := re.search(r"version (\d\S*)", output)):
            raise NoAnswerError(f"coqc did not tell its version: {_ended(status, output)}")
        self.version = found[1]

    def add(self, module: str, text: str, places: Sequence[str] = ()) -> None:
        """Write and compile a file. ``places`` says what each of its lines is for."""
        (self._folder / f"{module}.v").write_text(text, encoding="utf-8")
        self.modules.append(module)
        before = [self._outputs[other] for other in imports(text)]
        self._threads.append(Thread(target=self._job, args=(module, places, before, self._outputs[module])))
        self._threads[-1].start()

    def finished(self) -> int:
        """How many files are compiled so far. Raises if one has failed."""
        return len([self._outputs[m].result() for m in self.modules if self._outputs[m].done()])

    def pending(self) -> list[Future[str]]:
        """The files that are not done, once all have been added."""
        if missing := sorted(set(self._outputs) - set(self.modules)):
            raise ProofError(f"a Coq file imports {missing[0]}, which the project does not have")
        return [future for future in self._outputs.values() if not future.done()]

    def output(self, module: str) -> str:
        """What coqc printed for ``module``."""
        return self._outputs[module].result()

    def close(self) -> None:
        with self._lock:
            self._closed = True
            for process in self._running:
                _kill(process)
        for module in set(self._outputs) - set(self.modules):
            self._outputs[module].cancel()
        for thread in self._threads:
            thread.join()

    def _job(self, module: str, places: Sequence[str], before: list[Future[str]], done: Future[str]) -> None:
        try:
            for future in before:
                future.result()
            with self._cores:
                done.set_result(self._compile(module, places))
        except BaseException as error:
            done.set_exception(error)

    def _compile(self, module: str, places: Sequence[str]) -> str:
        name = f"{module}.v"
        status, output = self._run(["-q", "-noglob", "-Q", ".", "Symid", name], self._seconds, name)
        if status == 0 and (self._folder / f"{module}.vo").is_file():
            return output
        found = re.search(r'(?s)File "[^"\n]*", line (\d+),[^\n]*\nError:(.*)', output)
        if status != 1 or not found or _NO_VERDICT.search(found[2]):
            raise NoAnswerError(f"coqc crashed on {name}: {_ended(status, output)}")
        line = int(found[1])
        where = "".join(f"{place}, in " for place in places[line - 1 : line] if place)
        raise ProofError(f"Coq rejects {where}{name}, line {line}: {_brief(found[2])}")

    def _run(self, arguments: list[str], seconds: float, what: str) -> tuple[int, str]:
        with tempfile.TemporaryFile() as output:
            with self._lock:
                if self._closed:
                    raise CancelledError
                try:
                    process = subprocess.Popen(
                        [self._program, *arguments], cwd=self._folder, start_new_session=True,
                        stdin=subprocess.DEVNULL, stdout=output, stderr=subprocess.STDOUT,
                    )  # fmt: skip
                except OSError as error:
                    raise NoAnswerError(f"coqc could not be started: {error}") from None
                self._running.add(process)
            try:
                status = process.wait(seconds)
            except subprocess.TimeoutExpired:
                raise NoAnswerError(f"coqc was stopped after {seconds:g} s on {what}") from None
            finally:
                with self._lock:
                    self._running.discard(process)
                    _kill(process)
            output.seek(0)
            return status, output.read().decode(errors="replace").replace("\r\n", "\n")


def _kill(process: subprocess.Popen[bytes]) -> None:
    """Stop coqc, and whatever it started: it may be a wrapper script."""
    if process.poll() is None:
        with suppress(OSError):
            os.killpg(process.pid, signal.SIGKILL) if hasattr(os, "killpg") else process.kill()
        process.wait()


def _ended(status: int, output: str) -> str:
    return f"it ended with status {status}, and printed {_brief(output) or 'nothing'}"


def _brief(message: str) -> str:
    """Coq prints the whole context before the point of an error, so keep the end."""
    words = " ".join(message.split())
    return words if len(words) <= 400 else "... " + words[-400:]
