"""Bytes from the disk, the git index or a commit."""
