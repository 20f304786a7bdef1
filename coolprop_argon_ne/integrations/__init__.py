"""Running other people's programs on this equation: ``install()`` and the TESPy engine."""
