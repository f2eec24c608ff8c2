"""Work that takes many runs: feasibility studies, yields of circuits, and reproductions of the papers' tables."""
