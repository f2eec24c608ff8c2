"""The disk cache of kernels, tested on a small package that is edited between runs."""

import json
import os
import subprocess
import sys
from pathlib import Path
from textwrap import dedent
from typing import NamedTuple

import pytest

from hopsched.problems.support.compiled.sources import find_sources
from hopsched.solvers.exchange import kernel as exchange_kernel

IMPORT_KERNEL = "from hopsched.problems.support.compiled import kernel\n"

# Each kernel `value` returns 1 until the "1" in the file that it depends on is changed.
KERNELS = {
    "own_constant": "VALUE = 1\n@kernel()\ndef value(): return VALUE",
    "imported_constant": "from demo.constant import VALUE\n@kernel()\ndef value(): return VALUE",
    "module_attribute": "from demo import attribute\n@kernel()\ndef value(): return attribute.VALUE",
    "dotted_import": "import demo.dotted\n@kernel()\ndef value(): return demo.dotted.VALUE",
    "relative_import": "from .relative import VALUE\n@kernel()\ndef value(): return VALUE",
    "indirect_kernel": "from demo.middle import middle\n@kernel()\ndef value(): return middle()",
    "intrinsic": "from demo.emitted import emitted\n@kernel()\ndef value(): return emitted()",
    "computed_constant": """
        def compute():
            from demo import (  # a comment (with brackets)
                constant as _,
                lazy as source,
            )
            return source.VALUE
        VALUE = compute()
        @kernel()
        def value(): return VALUE
    """,
}
DEPENDENCIES = {
    "constant": "VALUE = 1",
    "attribute": "VALUE = 1",
    "dotted": "VALUE = 1",
    "relative": "VALUE = 1",
    "lazy": "VALUE = 1",
    "middle": "from demo import deepest\n@kernel()\ndef middle(): return deepest.deepest()",
    "deepest": "@kernel()\ndef deepest(): return 1",
    "emitted": """
        from numba import types
        from numba.extending import intrinsic
        @intrinsic
        def emitted(_typing):
            return types.intp(), lambda context, *_: context.get_constant(types.intp, 1)
    """,
}

CALL_KERNELS = """
import importlib, json, sys
from hopsched.problems.support.compiled import kernel_folder, when_compiling
kernels = {name: importlib.import_module("demo." + name).value for name in sys.argv[1:]}
notices = []
with when_compiling(lambda: notices.append("compiling")):
    values = {name: kernel() for name, kernel in kernels.items()}
compiled = [name for name, kernel in kernels.items() if kernel.stats.cache_misses]
print(json.dumps([values, compiled, len(notices), kernel_folder()]))
"""


class Run(NamedTuple):
    values: dict[str, int]
    compiled: list[str]
    notices: int
    kernel_folder: str | None


class Demo:
    """The package `demo` in a temporary folder."""

    def __init__(self, root: Path):
        self.root = root
        self.folder = root / "demo"
        self.folder.mkdir()
        (self.folder / "__init__.py").touch()
        for name, source in (KERNELS | DEPENDENCIES).items():
            self.write(name, source)
        # Python's own cache goes by the second, and would miss a quick edit.
        self.environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "1"}
        self.environment.pop("NUMBA_CACHE_DIR", None)

    def write(self, module, source):
        (self.folder / f"{module}.py").write_text(IMPORT_KERNEL + dedent(source) + "\n")

    def edit(self, module, old, new):
        file = self.folder / f"{module}.py"
        assert old in file.read_text()
        file.write_text(file.read_text().replace(old, new))

    def python(self, script, *arguments):
        command = [sys.executable, "-c", dedent(script), *arguments]
        finished = subprocess.run(command, cwd=self.root, env=self.environment, capture_output=True, text=True)
        assert finished.returncode == 0, finished.stderr
        return json.loads(finished.stdout)

    def run(self, *kernels):
        return Run(*self.python(CALL_KERNELS, *kernels))

    def cache_files(self):
        return sorted(self.root.rglob("*.nb[ic]"))


@pytest.fixture
def demo(tmp_path):
    return Demo(tmp_path)


def test_a_second_run_compiles_nothing_and_gives_no_notice(demo):
    first = demo.run(*KERNELS)
    assert (first.compiled, first.notices) == (list(KERNELS), 1)
    second = demo.run(*KERNELS)
    assert (second.values, second.compiled, second.notices) == (first.values, [], 0)


def test_each_kind_of_edit_takes_effect_and_recompiles_only_what_depends_on_it(demo):
    expected = demo.run(*KERNELS).values
    assert set(expected.values()) == {1}
    for module, changed, also_recompiled in [
        ("own_constant", "own_constant", []),
        ("constant", "imported_constant", ["computed_constant"]),
        ("attribute", "module_attribute", []),
        ("dotted", "dotted_import", []),
        ("relative", "relative_import", []),
        ("deepest", "indirect_kernel", []),
        ("emitted", "intrinsic", []),
        ("lazy", "computed_constant", []),
    ]:
        demo.edit(module, "1", "2")
        expected[changed] = 2
        run = demo.run(*KERNELS)
        assert (run.values, run.compiled) == (expected, [changed, *also_recompiled]), module


def test_files_do_not_pile_up_when_kernels_are_edited_moved_or_renamed(demo):
    demo.run("indirect_kernel", "own_constant")
    count = len(demo.cache_files())
    demo.edit("deepest", "@kernel()\ndef deepest()", "\n\n@kernel()\ndef renamed()")
    demo.edit("middle", "deepest.deepest()", "deepest.renamed()")
    assert demo.run("indirect_kernel", "own_constant").compiled == ["indirect_kernel"]
    assert len(demo.cache_files()) == count


def test_code_imported_before_an_edit_is_not_cached_as_the_new_code(demo):
    edit_after_import = """
        import pathlib, time
        from demo.imported_constant import value
        time.sleep(0.05)  # file times come from a coarser clock
        pathlib.Path("demo/constant.py").write_text("VALUE = 2")
        print(value())
    """
    assert demo.python(edit_after_import) == 1
    assert demo.run("imported_constant").values == {"imported_constant": 2}


def test_an_edit_to_an_arguments_class_takes_effect_though_the_kernel_does_not_import_it(demo):
    demo.write("generic", "@kernel()\ndef first_of(pair): return pair.first")
    caller = """
        from collections import namedtuple
        from demo.generic import first_of
        Pair = namedtuple("Pair", "first second")
        def call(): return first_of(Pair(first=1, second=2))
    """
    demo.write("caller", caller)
    call = "from demo.caller import call; print(call())"
    assert demo.python(call) == 1
    demo.edit("caller", "first second", "second first")
    assert demo.python(call) == 1
    demo.edit("caller", "Pair", "Renamed")
    assert demo.python(call) == 1


def test_numbas_cache_folder_is_used_if_it_is_set(demo):
    demo.environment["NUMBA_CACHE_DIR"] = str(demo.root / "chosen")
    assert Path(demo.run("own_constant").kernel_folder).parent == demo.root / "chosen"
    assert {file.parents[1] for file in demo.cache_files()} == {demo.root / "chosen"}


@pytest.mark.skipif(sys.platform == "win32", reason="the user's cache folder does not follow HOME there")
def test_with_nowhere_to_write_kernels_still_run_and_hopsched_cache_is_the_last_resort(demo):
    blocker = demo.folder / "__pycache__"
    blocker.touch()  # not even root can make a folder where a file is
    demo.environment |= {"HOME": str(blocker), "XDG_CACHE_HOME": str(blocker), "HOPSCHED_CACHE": str(blocker)}
    assert demo.run("own_constant").values == {"own_constant": 1}
    assert demo.cache_files() == []

    demo.environment["HOPSCHED_CACHE"] = str(demo.root / "last resort")
    assert demo.run("own_constant").compiled == ["own_constant"]
    assert demo.run("own_constant").compiled == []
    assert {file.parents[1] for file in demo.cache_files()} == {demo.root / "last resort" / "kernels"}


def test_the_exchange_kernel_depends_on_the_vector_type_but_on_no_other_network():
    files = find_sources(exchange_kernel.__file__, exchange_kernel.__package__).files
    assert {"lanes.py", "xorshift.py", "network.py"} <= {file.name for file in files}
    assert not {"augnn", "competitive", "array", "baselines"} & {file.parent.name for file in files}
