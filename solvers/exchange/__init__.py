"""The exchange network: a winner-take-all search in which every state is a schedule."""
