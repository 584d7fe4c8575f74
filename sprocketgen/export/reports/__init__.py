"""What is read, not made from: a drive's calculation, and the picture of a check."""
