"""The successor network's circuit: the same neurons, amplifiers and controller, coupled by multipliers."""
