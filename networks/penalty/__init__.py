"""What the two penalty networks share as registry entries."""
