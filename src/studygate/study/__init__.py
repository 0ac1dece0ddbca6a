"""Finding packages and their standard, and lazy access to their datasets."""
