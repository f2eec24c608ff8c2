"""What the penalty networks share: the annealing plan, the sigmoid and the number formats."""
