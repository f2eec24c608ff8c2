"""Functions for the task runner's tests, in a module that its workers can import."""

import os
import signal
import time
import warnings
from pathlib import Path

from hopsched.networks import registry
from hopsched.problems.errors import HopschedWarning, InputError


def echo(value, seconds=0):
    time.sleep(seconds)
    return value


def complain(text):
    warnings.warn(text, HopschedWarning, stacklevel=1)
    raise InputError(text)


def end_own_worker(marker):
    """Kill the worker: every time if `marker` is empty, and otherwise only until that file exists."""
    if marker and Path(marker).exists():
        return "survived"
    if marker:
        Path(marker).touch()
    os.kill(os.getpid(), signal.SIGKILL)


def user_network_labels(*names):
    """The `label()` of each user's network that the worker sees. `names` are only there to be mentioned."""
    return [network.label() for network in registry.user_networks()]
