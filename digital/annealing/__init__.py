"""Blocks shared by the cores that anneal a network of penalty terms. Nothing here depends on a particular core.

Such a core holds a matrix of neurons in the memories of a grid of lanes (`grid.py`). A run has these parts:

- Seeding writes a random initial state to every neuron (`seeder.py`).
- A sweep sends every neuron through its lane's pipeline once (`sweep.py`, `neuron.py`). The first sweep, called
  priming, only computes outputs and sums. Each later sweep is one step of the network.
- A commit ends a sweep: the scalars that all neurons share take their next values (`self_feedback.py`).
- A check, once per `interval` steps, adjusts the penalty gains (`controller.py`).

`hopsched.digital.blocks` explains the conventions, the Q.x notation, and which edits change the generated Verilog.
"""
