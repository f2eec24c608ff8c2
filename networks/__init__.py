"""The registry of networks, and the protocols through which the flows and the studies use them."""
