import gc
import os
import subprocess
import sys

import pytest

from tests.support.programs import find_program, missing


@pytest.fixture(scope="session")
def display():
    """A virtual screen of the tests' own. Windows and macOS use the real one."""
    try:
        import tkinter  # noqa: F401
    except ImportError:
        missing("this Python has no Tk: install python3-tk")
    if sys.platform != "linux":
        yield None
        return
    xvfb = find_program("Xvfb", "xvfb")
    reading, writing = os.pipe()
    command = [xvfb, "-displayfd", str(writing), "-screen", "0", "1280x1024x24", "-noreset"]
    with subprocess.Popen(command, pass_fds=[writing], stderr=subprocess.DEVNULL) as server:
        os.close(writing)
        with os.fdopen(reading) as announcement:
            yield f":{announcement.readline().strip()}"
        server.terminate()


@pytest.fixture
def root(display):
    import tkinter

    root = tkinter.Tk(display)
    crashes = []
    root.report_callback_exception = lambda _, error, __: crashes.append(error)
    yield root
    root.destroy()
    assert not crashes


@pytest.fixture(autouse=True)
def _no_window_is_left_for_a_worker_thread_to_collect():
    yield
    gc.collect()
