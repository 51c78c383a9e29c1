"""The API. Each module has a `router`, which is served under /api/v1."""
