"""GitHub: its events, its runner and its API, and the action that uses them."""
