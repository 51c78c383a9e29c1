"""A result as the page shows it: worded, drawn and worked, so that the page itself calculates nothing."""
