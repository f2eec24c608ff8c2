"""Reading the manual's pages, and running what they show."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

from helpers import ROOT
from typer.main import get_command

import hopsched
from hopsched import cli

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
COMMANDS = get_command(cli.app)
_OF_OTHER_TOOLS = ("--placer",)
_BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def flags(command):
    return {name for one in command.params for name in (*one.opts, *one.secondary_opts) if name.startswith("-")}


def blocks(text):
    return _BLOCK.findall(text)


def prose(text):
    return _BLOCK.sub("", text)


def broken_links(text, folder):
    def exists(link):
        name, _, anchor = link.partition("#")
        if name and not (folder / name).exists():
            return False
        return not anchor or anchor in _anchors((folder / name).read_text() if name else text)

    return [link for link in re.findall(r"\]\(([^)\s]+)\)", prose(text)) if "://" not in link and not exists(link)]


def _anchors(text):
    headings = re.findall(r"^#+ (.+)", prose(text), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def unknown_names(text):
    """Files of the repository and flags of the command that are named in passing, and do not exist."""
    known = {"--help"}.union(*map(flags, (COMMANDS, *COMMANDS.commands.values())))
    spans = re.findall(r"`([^`\n]+)`", prose(text))
    ours = [span for span in spans if span.startswith(("--", "hopsched ", *COMMANDS.commands))]
    scripts = "".join(file.read_text() for file in (ROOT / "benchmarks").glob("*.py"))
    unknown = [flag for span in ours for flag in re.findall(r"--[a-z-]+", span) if flag not in known]
    folders = "|".join(path.name for path in ROOT.iterdir() if path.is_dir() and path.name.isalpha())
    paths = [path for span in spans for path in re.findall(rf"(?<![\w/])(?:{folders})/[\w/*.]*\w\.\w+", span)]
    lost = [path for path in paths if not any(ROOT.glob(path))]
    return [flag for flag in unknown if f'"{flag}"' not in scripts and flag not in _OF_OTHER_TOOLS] + lost


def run_blocks(text, folder):
    """In order, as a reader would. A page's Python blocks are one program."""
    program = []
    for language, code in blocks(text):
        if language == "sh":
            for line in code.splitlines():
                _run_line(line, folder)
        elif language == "python":
            program.append(code)
        elif language != "text":
            (file := folder / f"example.{language}").write_text(code)
            {"csv": hopsched.read, "json": hopsched.read, "toml": hopsched.Components.read}[language](file)
    if program:
        _run([sys.executable, "-c", "\n".join(program)], folder)


def _run_line(line, folder):
    words = shlex.split(line, comments=True)
    if words[0] == "make":
        _run(["make", "--dry-run", *words[1:]], ROOT)
    elif os.environ.get("HOPSCHED_SLOW") or not line.endswith("# slow"):
        _run(["bash", "-o", "pipefail", "-c", line], folder)
    elif words[0] == "hopsched":
        COMMANDS.commands[words[1]].make_context(words[1], words[2:])
        assert all((folder / word).exists() for word in words if word.startswith("examples/")), line
    else:
        _run([words[0], "-n", *words[1:]], folder)


def _run(command, folder):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(command, cwd=folder, env=os.environ | {"PATH": path}, capture_output=True, text=True)
    assert done.returncode == 0, f"{command[-1]}\n{done.stderr}"
