"""For users' own tests and boards: the model, the driver and a simulated bus."""
