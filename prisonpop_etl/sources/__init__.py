"""Finds files and archives them. Knows nothing of their contents."""
