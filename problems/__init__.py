"""Problem types, schedules and their checker, bounds, readers and generators."""
