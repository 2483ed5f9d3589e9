"""Finds the tables on pages and sheets, with their headings, labels and titles."""
