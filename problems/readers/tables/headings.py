"""What a table's headings mean."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from hopsched.problems.errors import InputError, quoted
from hopsched.problems.readers.spelling import folded

# By role. Where several columns could have a role, the first synonym wins.
SYNONYMS = {
    "duration": (
        *("duration", "durations", "processing time", "processing times", "process time", "proc time", "time"),
        *("times", "run time", "execution time", "job duration", "task duration", "p", "pj", "pi", "pt"),
        *("hours", "minutes", "seconds", "dauer", "durée", "duración", "duração", "durata"),
    ),
    "job": (
        *("job", "jobs", "name", "job name", "task", "job id", "id", "task name", "task id", "tasks"),
        *("job number", "job no", "activity"),
    ),
    "machines": ("machines", "number of machines"),
    "predecessors": ("predecessors", "predecessor", "depends on", "dependencies", "parents", "after"),
    "due": ("due", "due date", "due dates", "due time", "deadline", "d", "dj"),
    "weight": ("weight", "weights", "w", "wj"),
    "machine": ("machine", "machine id", "machine name", "resource"),
    "operation": ("operation", "op", "step", "sequence"),
    "initial": ("initial setup", "initial setups", "initial setup time", "initial"),
}
_KNOWN = {name.replace(" ", ""): (role, rank) for role, names in SYNONYMS.items() for rank, name in enumerate(names)}
_UNITS = {
    "milliseconds": "ms|msecs?|milliseconds?",
    "seconds": "s|secs?|seconds?",
    "minutes": "mins?|minutes?",
    "hours": "h|hrs?|hours?",
    "days": "days?",
    "h:mm": "hh?:mm",
    "m:ss": "mm?:ss",
    "h:mm:ss": "hh?:mm:ss",
}
_UNIT = re.compile("|".join(f"({spellings})" for spellings in _UNITS.values()))
_ON_MACHINE = re.compile(r"(m|p|machine|duration|time|cpu|processor) ?[0-9]+|(machine|duration|time) .+")


class Heading(NamedTuple):
    """`Processing_Time (min)` has the `words` "processing time", the role "duration" and the unit "minutes"."""

    text: str
    words: str
    role: str | None = None
    rank: int = 0
    unit: str | None = None

    @property
    def names_a_machine(self) -> bool:
        return self.role in (None, "duration") and _ON_MACHINE.fullmatch(self.words) is not None


def unit_of(text: str) -> str | None:
    found = _UNIT.fullmatch(folded(text).strip("()[]. ").removeprefix("in "))
    return list(_UNITS)[(found.lastindex or 0) - 1] if found else None


def heading_of(text: str) -> Heading:
    name, *bracketed = re.split(r"[(\[]", folded(text[:200]), maxsplit=1)
    words = re.sub(r"[_\-./*]", " ", name).strip("#: ").split() or [""]
    key, last_unit = "".join(words), unit_of(words[-1])
    if key not in _KNOWN and last_unit:
        key = "".join(words[: -2 if words[-2:-1] == ["in"] else -1])
    role, rank = _KNOWN.get(key, (None, 0))
    return Heading(text, " ".join(words), role, rank, unit_of("".join(bracketed)) or last_unit)


def chosen_columns(given: str | Sequence[str] | None, source: str) -> dict[str, str]:
    """By role, from `HEADING`, which means the durations, or from `ROLE=HEADING`."""
    chosen: dict[str, str] = {}
    for one in () if given is None else given if isinstance(given, list | tuple) else [given]:
        role, equals, heading = str(one).partition("=")
        role, heading = (role.strip().lower(), heading) if equals else ("duration", role)
        if role not in SYNONYMS or role in chosen or not heading.strip():
            raise InputError(
                f"{source}: --column is {quoted(one)}; give a heading or a number from 1, "
                f"or ROLE=HEADING once for each of {', '.join(SYNONYMS)}"
            )
        chosen[role] = heading.strip()
    return chosen


def find_column(headings: Sequence[Heading], wanted: str) -> list[int]:
    """Those headed just so, or else so apart from case and unit."""
    exactly = [at for at, heading in enumerate(headings) if folded(heading.text) == folded(wanted)]
    words = heading_of(wanted).words
    return exactly or [at for at, heading in enumerate(headings) if words and heading.words == words]


def roles_of(headings: Sequence[Heading], chosen: dict[str, str], place: str) -> dict[str, int]:
    """Each role's column: the user's choice, or else by its heading."""
    roles = {role: _chosen_column(headings, wanted, place) for role, wanted in chosen.items()}
    if len(taken := set(roles.values())) < len(roles):
        raise InputError(f"{place}: --column gives one column two roles; choose another for one")
    for role in (role for role in SYNONYMS if role not in chosen):
        rivals = sorted((one.rank, at) for at, one in enumerate(headings) if one.role == role and at not in taken)
        clear = len(rivals) < 2 or role == "job" or rivals[0][0] == 0 < rivals[1][0]
        if not clear:
            names = " and ".join(quoted(headings[at].text) for _, at in rivals[:3])
            raise InputError(f"{place}: {names} could each be the {role}; choose with --column {role}=NUMBER")
        if rivals:
            roles[role] = rivals[0][1]
    return roles


def _chosen_column(headings: Sequence[Heading], wanted: str, place: str) -> int:
    found = find_column(headings, wanted)
    if not found and re.fullmatch("[0-9]{1,9}", wanted) and 1 <= int(wanted) <= len(headings):
        return int(wanted) - 1
    if len(found) != 1:
        fault = "several columns are" if found else "no column is"
        raise InputError(f"{place}: {fault} headed {quoted(wanted)}; give --column a number from 1 to {len(headings)}")
    return found[0]
