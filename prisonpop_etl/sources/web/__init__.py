"""Fetches from the sites of the publishers that a system's description names as its sources."""
