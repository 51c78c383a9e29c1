"""The work behind the auditor's tools, done in the workers. Each answer is worded for display under `view`."""
