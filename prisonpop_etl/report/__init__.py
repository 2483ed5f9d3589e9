"""The page and the exports, made from a warehouse's tables."""
