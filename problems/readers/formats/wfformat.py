"""Scientific workflows in WfFormat, a JSON format, as task graphs."""

from typing import Any

from hopsched.problems.errors import InputError, quoted
from hopsched.problems.readers.kinds.taskgraph import Dependency, edges_by_name
from hopsched.problems.readers.request import Request
from hopsched.problems.taskgraph.problem import TaskGraph
from hopsched.problems.values import checked_duration, checked_list


def read_workflow(workflow: object, request: Request) -> TaskGraph:
    """Build a task graph from the value of a file's "workflow" key.

    Version 1.5 lists the dependencies under "specification" and the run times under "execution", joined by "id".
    Earlier versions have both in one list, and know a task by its "name".
    """
    source = request.source
    if isinstance(workflow, dict) and "specification" in workflow:
        specifications = _tasks_by_key(workflow, path="specification.tasks", key="id", source=source)
        executions = _tasks_by_key(workflow, path="execution.tasks", key="id", source=source)
    else:
        specifications = _tasks_by_key(workflow, path="tasks", key="name", source=source)
        executions = specifications

    durations = []
    dependencies: list[Dependency] = []
    for name, specification in specifications.items():
        place = f"{source}: task {quoted(name)}"
        execution = executions.get(name, {})
        runtime = execution.get("runtimeInSeconds", execution.get("runtime"))
        durations.append(checked_duration(runtime, place, "runtimeInSeconds"))
        parents = checked_list(specification.get("parents", []), f"{place}: parents", "names")
        children = checked_list(specification.get("children", []), f"{place}: children", "names")
        dependencies += [(place, parent, name) for parent in parents]
        dependencies += [(place, name, child) for child in children]

    names = list(specifications)
    rows = request.durations_per_machine(durations)
    return TaskGraph(rows, edges_by_name(names, dependencies), jobs=names, source=source)


def _tasks_by_key(workflow: object, path: str, key: str, source: str) -> dict[str, dict[str, Any]]:
    """The JSON objects in the list at a dotted `path`, by the value of their `key`, which must be a unique string."""
    value = workflow
    for part in path.split("."):
        value = value.get(part) if isinstance(value, dict) else None
    place = f"{source}: workflow.{path}"
    tasks: dict[str, dict[str, Any]] = {}
    for index, task in enumerate(checked_list(value, place, "the tasks")):
        name = task.get(key) if isinstance(task, dict) else None
        if not isinstance(name, str) or name in tasks:
            raise InputError(f'{place}[{index}]: its "{key}" is {quoted(name)}; give each task its own')
        tasks[name] = task
    return tasks
