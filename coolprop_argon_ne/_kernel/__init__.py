"""The compiled kernel and its generated tables."""
