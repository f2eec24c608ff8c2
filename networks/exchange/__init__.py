"""The exchange network in the registry: its kernel, its core, its checks and its part of a report."""
