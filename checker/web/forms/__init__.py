"""What the page needs to edit a declaration."""
