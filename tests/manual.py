"""Read the manual's pages, run their code blocks as a reader would, and check what they refer to.

How a fenced block is treated:

    after "... as `NAME`:"   It is saved as that file, for later commands to compile or run.
    sh                       Each line is run. One that ends in `# fails` must exit with status 1. One that ends in
                             `# slow` is run only if HOPSCHED_SLOW is set, and otherwise has its options checked.
    text output              It must match the stdout of the `sh` block before it, apart from times. A line of `...`
                             stands for any number of lines.
    python                   A page's unsaved Python blocks are run together, as one program.
    csv, json, toml          It is read as a problem or a parts file.
    text                     It is not checked.
"""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from helpers import ROOT
from typer.main import get_command

import hopsched
from hopsched import cli

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
COMMANDS = get_command(cli.app)

_FLAGS_OF_OTHER_TOOLS = ("--placer",)
_BLOCK = re.compile(r"^```([\w ]*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
_SAVE_AS = re.compile(r"\bas\s`([\w./-]+)`:\s*\Z")
_TIME = re.compile(r"\b\d[\d.,]* ?[nµm]?s\b(?: \(\d+:\d\d:\d\d\))?")  # pytest adds h:mm:ss after a minute
_ANY_LINES = "..."
_READERS = {"csv": hopsched.read, "json": hopsched.read, "toml": hopsched.Components.read}


class Block(NamedTuple):
    """A fenced block of a page. `file_name` is the name that the text before it says to save it under, if any."""

    language: str
    code: str
    file_name: str | None


def blocks(text):
    """The fenced blocks of a page, in order."""
    found = []
    prose_start = 0
    for match in _BLOCK.finditer(text):
        save_as = _SAVE_AS.search(text[prose_start : match.start()])
        found.append(Block(language=match[1], code=match[2], file_name=save_as[1] if save_as else None))
        prose_start = match.end()
    return found


def prose(text):
    """A page without its fenced blocks."""
    return _BLOCK.sub("", text)


def broken_links(text, folder):
    """The links of a page in `folder` whose file or heading does not exist."""

    def exists(link):
        name, _, anchor = link.partition("#")
        if name and not (folder / name).exists():
            return False
        if not anchor:
            return True
        target = (folder / name).read_text() if name else text
        return anchor in _anchors(target)

    links = re.findall(r"\]\(([^)\s]+)\)", prose(text))
    return [link for link in links if "://" not in link and not exists(link)]


def _anchors(text):
    headings = re.findall(r"^#+ (.+)", prose(text), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def unknown_names(text):
    """The flags and the repository's files that a page's prose mentions, and that do not exist."""
    spans = re.findall(r"`([^`\n]+)`", prose(text))
    return _unknown_flags(spans) + _missing_files(spans)


def _flags(command):
    return {name for option in command.params for name in (*option.opts, *option.secondary_opts) if name[0] == "-"}


def _unknown_flags(spans):
    known = {"--help", *_FLAGS_OF_OTHER_TOOLS}
    for command in (COMMANDS, *COMMANDS.commands.values()):
        known |= _flags(command)
    benchmark_code = "".join(file.read_text() for file in (ROOT / "benchmarks").glob("*.py"))
    our_spans = [span for span in spans if span.startswith(("--", "hopsched ", *COMMANDS.commands))]
    mentioned = [flag for span in our_spans for flag in re.findall(r"--[a-z-]+", span)]
    return [flag for flag in mentioned if flag not in known and f'"{flag}"' not in benchmark_code]


def _missing_files(spans):
    folders = "|".join(path.name for path in ROOT.iterdir() if path.is_dir() and path.name.isalpha())
    paths = [path for span in spans for path in re.findall(rf"(?<![\w/])(?:{folders})/[\w/*.]*\w\.\w+", span)]
    return [path for path in paths if not any(ROOT.glob(path))]


def run_blocks(text, folder):
    """Run a page's blocks in `folder`, as the module's docstring describes."""
    program = []
    outputs = []  # of the latest `sh` block's lines
    for block in blocks(text):
        if block.file_name:
            (folder / block.file_name).write_text(block.code)
        elif block.language == "sh":
            outputs = [_run_line(line, folder) for line in block.code.splitlines()]
        elif block.language == "text output":
            if None not in outputs:
                check_output(printed=block.code, actual="".join(outputs))
        elif block.language == "python":
            program.append(block.code)
        elif block.language != "text":
            assert block.language in _READERS, f"nothing tests this {block.language} block; save it as a file"
            file = folder / f"example.{block.language}"
            file.write_text(block.code)
            _READERS[block.language](file)
    if program:
        _run([sys.executable, "-c", "\n".join(program)], folder)


def check_output(*, printed, actual):
    """Assert that the output printed on a page matches a command's actual output."""
    pattern = ""
    for line in _comparable_lines(printed):
        pattern += r"(?:.*\n)*" if line == _ANY_LINES else re.escape(line) + "\n"
    comparable = "".join(f"{line}\n" for line in _comparable_lines(actual))
    assert re.fullmatch(pattern, comparable), f"the page shows:\n{printed}\nbut the output is:\n{actual}"


def _comparable_lines(output):
    """The lines without their times, and without the spacing, which depends on the times and on the terminal."""
    return [" ".join(line.split()) for line in _TIME.sub("TIME", output).splitlines() if line.strip()]


def _run_line(line, folder):
    """Run one line of an `sh` block and return its stdout, or only check it and return None."""
    words = shlex.split(line, comments=True)
    if words[0] == "make":
        _run(["make", "--dry-run", *words[1:]], ROOT)
    elif os.environ.get("HOPSCHED_SLOW") or not line.endswith("# slow"):
        return _run(["bash", "-o", "pipefail", "-c", line], folder, status=1 if line.endswith("# fails") else 0)
    elif words[0] == "hopsched":
        COMMANDS.commands[words[1]].make_context(words[1], words[2:])
        assert all((folder / word).exists() for word in words if word.startswith("examples/")), line
    else:
        assert words[0] == "sh", f"only hopsched commands and shell scripts can be checked without running: {line}"
        _run(["sh", "-n", *words[1:]], folder)
    return None


def _run(command, folder, status=0):
    environment = os.environ | {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "COLUMNS": "80",  # pytest draws its rules across the terminal
    }
    process = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    assert process.returncode == status, f"{command[-1]}\n{process.stdout}\n{process.stderr}"
    return process.stdout
