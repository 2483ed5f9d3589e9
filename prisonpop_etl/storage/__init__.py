"""The warehouse folder on disk: what stands where, its settings, and safe writing."""
