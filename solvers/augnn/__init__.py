"""The augmented neural network (AugNN) of Agarwal, Colak, Jacob and Pirkul (2006), for task graphs.

`published` is the network of the paper, `reinforced` is the default variant, and `presets` sets either one up.
"""
