"""The registry entry of the augmented neural network of Agarwal et al. (2006), for task graphs."""

from hopsched.networks.search import SearchNetwork
from hopsched.solvers.augnn.presets import PRESETS

AUGNN = SearchNetwork(kind="taskgraph", name="augnn", presets=PRESETS)
