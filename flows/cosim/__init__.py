"""Co-simulation, for users' own tests and boards: a bit-exact model, a driver, and a simulated core behind a bus."""
