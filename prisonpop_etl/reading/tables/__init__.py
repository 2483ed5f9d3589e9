"""From tables to observations: what the words mean, what adds up, and what that proves."""
