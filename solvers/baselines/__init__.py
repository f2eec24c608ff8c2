"""Classical methods to compare the networks with. No network calls them."""
