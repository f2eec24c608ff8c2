"""The circuit of the successor network: the usual neurons, amplifiers and controller, coupled by analog multipliers."""
