"""Loaders: they know layouts, not methodology, and land files in the `raw` schema."""
