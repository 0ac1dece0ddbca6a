"""GitHub and GitLab plumbing."""
