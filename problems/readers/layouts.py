"""The two text layouts of the public makespan collections."""

from hopsched.problems.errors import InputError
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.readers.fields import parse_count, parse_duration
from hopsched.problems.readers.request import Request

Word = tuple[int, str]


def words_of(text: str) -> list[Word]:
    """Every word with its line number. Lines that begin with `#` or a lone `c` are comments."""
    words = []
    for number, line in enumerate(text.split("\n"), start=1):
        on_line = line.split()
        if on_line and on_line[0] != "c" and not on_line[0].startswith("#"):
            words += [(number, word) for word in on_line]
    return words


def read_plain(text: str, request: Request) -> Makespan:
    """`MACHINES JOBS`, then the durations."""
    source, words = request.source, words_of(text)
    if len(words) < 2:
        raise InputError(f"{source}: the header is incomplete; begin with the numbers of machines and jobs")
    stated = _count(words[0], "machines", source)
    jobs = _count(words[1], "jobs", source)
    if len(words) - 2 != jobs:
        cure = "correct the header, or give --format csv if the file is a bare list of durations"
        raise _miscount(source, words[1], len(words) - 2, cure)
    return _problem(words[2:], request.machines or stated, source)


def read_pcmax(text: str, request: Request) -> Makespan:
    """`p p_cmax JOBS MACHINES`, the durations, then a closing 0 that is no job."""
    source, words = request.source, words_of(text)
    if len(words) < 4 or [word for _, word in words[:2]] != ["p", "p_cmax"]:
        raise InputError(f"{source}: the header is incomplete; begin with `p p_cmax JOBS MACHINES`")
    jobs = _count(words[2], "jobs", source)
    stated = _count(words[3], "machines", source)
    body = words[4:-1] if words[-1][1] == "0" else words[4:]
    if len(body) != jobs:
        raise _miscount(source, words[2], len(body), "correct the header, and end the durations with a 0")
    return _problem(body, request.machines or stated, source)


def _count(word: Word, what: str, source: str) -> int:
    return parse_count(word[1], f"{source}: line {word[0]}: the number of {what}")


def _miscount(source: str, header: Word, found: int, cure: str) -> InputError:
    line, stated = header
    return InputError(f"{source}: line {line}: the header says {stated} jobs but {found} follow; {cure}")


def _problem(words: list[Word], machines: int, source: str) -> Makespan:
    durations = [parse_duration(word, f"{source}: line {line}, job {job}") for job, (line, word) in enumerate(words)]
    return Makespan(durations, machines, source=source)
