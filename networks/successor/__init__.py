"""The penalty networks for problems with setups in the registry. They run on the successor matrix."""
