"""The AXI4-Lite side of every core, generated from its register map."""
