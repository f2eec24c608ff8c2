"""The successor network, on which `hopfield` and `chaotic` sequence jobs with setup times. Start with `network.py`."""
