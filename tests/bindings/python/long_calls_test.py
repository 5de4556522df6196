"""Progress, the GIL and Ctrl-C. The calls here would take minutes or hours, and each test stops its own."""

import os
import signal
import threading
from pathlib import Path

import pytest

import hasse
from support import python

ENDLESS = {
    "generate_curve": lambda **options: hasse.generate_curve(bits=521, method="least", **options),
    "factor": lambda **options: hasse.factor((2**521 - 1) * (2**607 - 1), digits=50, **options),
    "audit_curve": lambda **options: hasse.audit_curve("brainpoolP512r1", digits=50, **options),
    "count_points": lambda **options: hasse.count_points(2**607 - 1, 1, 3, method="schoof", **options),
}


class Enough(Exception):
    pass


@pytest.mark.parametrize("name", ENDLESS)
def test_ctrl_c_stops_a_call(name):
    """The signal comes from another Python thread, which runs only if the call has let go of the GIL."""
    timer = threading.Timer(0.1, os.kill, [os.getpid(), signal.SIGINT])
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        timer.start()
        ENDLESS[name]()
    signal.signal(signal.SIGINT, before)
    assert hasse.count_points(5, 1, 1) == 9


def test_progress_comes_on_the_callers_thread_and_its_exception_stops_the_call():
    seen = []

    def watch(progress):
        seen.append((threading.current_thread(), progress, hasse.count_points(5, 1, 1)))
        raise Enough

    with pytest.raises(Enough):
        ENDLESS["factor"](progress=watch, threads=2)
    [(thread, progress, count)] = seen
    assert thread is threading.current_thread() and count == 9
    assert isinstance(progress, hasse.Progress) and progress.stage and progress.done >= 0


@pytest.mark.parametrize("threads", [1, 5])
def test_threads_are_as_many_as_asked(threads):
    before = set(os.listdir("/proc/self/task"))

    def watch(progress):
        if progress.done > 0 and len(set(os.listdir("/proc/self/task")) - before) == threads:
            raise Enough

    with pytest.raises(Enough):
        hasse.generate_curve(bits=255, method="least", threads=threads, progress=watch)


def test_a_stopped_search_keeps_its_checkpoint():
    def watch(progress):
        if progress.done > 0:
            raise Enough

    with pytest.raises(Enough):
        hasse.generate_curve(bits=255, method="least", checkpoint=Path("kept.json"), progress=watch)
    assert b"rejected" in Path("kept.json").read_bytes()


def test_calls_from_many_threads_keep_their_answers_apart():
    answers = {}
    threads = [threading.Thread(target=lambda b=b: answers.update({b: hasse.count_points(101, 1, b)}))
               for b in (1, 3, 5)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert answers == {b: 1 + sum((y * y - x**3 - x - b) % 101 == 0 for x in range(101) for y in range(101))
                       for b in (1, 3, 5)}


def test_python_ends_cleanly_while_a_daemon_thread_is_in_a_call():
    assert python("""
import threading, time, hasse
class Slow:
    def __del__(self, sleep=time.sleep):
        sleep(0.15)
slow = Slow()
started = threading.Event()
search = lambda: hasse.factor((2**521 - 1) * (2**607 - 1), digits=50, progress=lambda _: started.set())
threading.Thread(target=search, daemon=True).start()
started.wait()
print("done")
""") == "done\n"
