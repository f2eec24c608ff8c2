"""Any bytes give a problem or our own error. The tests try a few; run as a script, this fuzzes with atheris.

pip install atheris && python tests/any_input.py -max_total_time=600
"""

import sys
import tempfile
import warnings
from contextlib import suppress
from pathlib import Path

OPTIONS = (
    {},
    {"machines": 2},
    {"speeds": "1,2"},
    {"index": 2},
    {"machines": 2, "column": "2"},
    {"machines": 2, "column": ["job=1", "duration=p"], "decimal": ","},
    *({"format": name} for name in ("json", "plain", "pcmax", "wt", "jobshop")),
    *({"format": name, "machines": 2} for name in ("csv", "xlsx", "stg", "wfformat")),
)
WAYS = len(OPTIONS) + 3


def try_reading(folder, way, content):
    import hopsched
    from hopsched.studies.feasibility.inputs.settings import settings_of

    (file := folder / "input").write_bytes(content)
    with warnings.catch_warnings(), suppress(hopsched.InputError):
        warnings.simplefilter("error")
        warnings.simplefilter("ignore", hopsched.HopschedWarning)
        if way < len(OPTIONS):
            assert hopsched.read(file, **OPTIONS[way]).size > 0
        elif way == len(OPTIONS):
            (jobs := folder / "jobs.csv").write_text("job,duration\nframe,3\nlid,4\nbase,5\n")
            assert len(hopsched.read(jobs, 2, setups=file).setups) == 3
        elif way == len(OPTIONS) + 1:
            assert hopsched.Components.read(file).rail > 0
        else:
            assert settings_of(file, {})[1].problems > 0


def fuzz():
    import atheris

    with atheris.instrument_imports(include=["hopsched.problems", "hopsched.analog", "hopsched.studies.feasibility"]):
        import hopsched.problems.readers
        import hopsched.studies.feasibility.inputs.settings  # noqa: F401
    from layouts import samples

    with tempfile.TemporaryDirectory() as scratch:
        (corpus := Path(scratch, "corpus")).mkdir()
        for number, text in enumerate(samples()):
            for way in range(WAYS):
                (corpus / f"{number}-{way}").write_bytes(bytes([way]) + text.encode())
        arguments = [*sys.argv, "-max_len=600", "-timeout=10", str(corpus)]
        atheris.Setup(arguments, lambda data: try_reading(Path(scratch), data[0] % WAYS if data else 0, data[1:]))
        atheris.Fuzz()


if __name__ == "__main__":
    fuzz()
