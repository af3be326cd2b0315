"""Worker processes that leave Ctrl-C to their parent, and end when it does."""

import os
import signal
import threading
import time
from contextlib import suppress

import loky
import psutil

_ENVIRONMENT = {
    **dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1"),
    "LOKY_MAX_MEMORY_LEAK_SIZE": "1e11",  # Loky would take the loading of Numba for a leak.
}


def _exit_with(parent: int) -> None:
    with suppress(psutil.NoSuchProcess):
        process = psutil.Process(parent)
        # A dead parent stays a zombie for as long as its own parent waits for our end of its output.
        while process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
            time.sleep(0.2)
    os._exit(1)


def _prepare(parent: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_exit_with, args=(parent,), daemon=True).start()


def worker_pool(count: int) -> loky.ProcessPoolExecutor:
    """Loky's processes do not import the main script again, so a script needs no guard."""
    return loky.ProcessPoolExecutor(count, initializer=_prepare, initargs=(os.getpid(),), env=_ENVIRONMENT)
