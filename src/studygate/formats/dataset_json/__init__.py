"""Dataset-JSON 1.1, as `.json`, `.ndjson` and compressed `.dsjc`."""
