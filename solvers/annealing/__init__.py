"""What the penalty networks share: their base class, the annealing plan and its controller, and their arithmetic."""
