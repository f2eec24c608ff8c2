"""The two text formats of the public makespan benchmarks, `plain` and `pcmax`: a header, then the durations.

The files are parsed as `Word`s: pairs of a line number and a piece of text between spaces.
"""

from hopsched.problems.errors import InputError
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.readers.fields import parse_count, parse_duration
from hopsched.problems.readers.request import Request
from hopsched.problems.readers.text import Word, words_of

PCMAX_SIGNATURE = ["p", "p_cmax"]

# Lengths of the headers, in words.
_PLAIN_HEADER = 2
_PCMAX_HEADER = 4


def has_plain_header(words: list[Word]) -> bool:
    """Whether the second word is the number of words after it, as in the `plain` format."""
    # In a file of one word, that word stands in for the second. A file of just "-1" then counts as `plain`, and is
    # reported as an incomplete header.
    _, job_count = words[:_PLAIN_HEADER][-1]
    return job_count == str(len(words) - _PLAIN_HEADER)


def read_plain(text: str, request: Request) -> Makespan:
    """Read the `plain` format: `MACHINES JOBS`, then the durations."""
    source = request.source
    words = words_of(text)
    if len(words) < _PLAIN_HEADER:
        raise InputError(f"{source}: the header is incomplete; begin with the numbers of machines and jobs")
    machines_word, jobs_word, *durations = words
    machines = _parse_header_count(machines_word, "machines", source)
    jobs = _parse_header_count(jobs_word, "jobs", source)
    if len(durations) != jobs:
        cure = "correct the header, or give --format csv if the file is a bare list of durations"
        raise _wrong_count_error(source, jobs_word, len(durations), cure)
    return _makespan(durations, request.machines or machines, source)


def read_pcmax(text: str, request: Request) -> Makespan:
    """Read the `pcmax` format: `p p_cmax JOBS MACHINES`, the durations, then a closing 0 that is not a job."""
    source = request.source
    words = words_of(text)
    if len(words) < _PCMAX_HEADER or [word for _, word in words[:2]] != PCMAX_SIGNATURE:
        raise InputError(f"{source}: the header is incomplete; begin with `p p_cmax JOBS MACHINES`")
    _, _, jobs_word, machines_word, *durations = words
    jobs = _parse_header_count(jobs_word, "jobs", source)
    machines = _parse_header_count(machines_word, "machines", source)
    _, last_word = words[-1]
    if last_word == "0":
        durations = durations[:-1]
    if len(durations) != jobs:
        cure = "correct the header, and end the durations with a 0"
        raise _wrong_count_error(source, jobs_word, len(durations), cure)
    return _makespan(durations, request.machines or machines, source)


def _parse_header_count(word: Word, what: str, source: str) -> int:
    line, text = word
    return parse_count(text, f"{source}: line {line}: the number of {what}")


def _wrong_count_error(source: str, jobs_word: Word, actual: int, cure: str) -> InputError:
    line, declared = jobs_word
    return InputError(f"{source}: line {line}: the header says {declared} jobs but {actual} follow; {cure}")


def _makespan(words: list[Word], machines: int, source: str) -> Makespan:
    durations = [parse_duration(word, f"{source}: line {line}, job {job}") for job, (line, word) in enumerate(words)]
    return Makespan(durations, machines, source=source)
