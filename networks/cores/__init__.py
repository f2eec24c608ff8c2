"""What all digital cores share: their protocol, where they run, and their cross-check."""
