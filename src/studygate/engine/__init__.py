"""From changed files to tasks, and from tasks to what the rules flag."""
