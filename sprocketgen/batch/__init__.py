"""Parts lists: a row a part, from CSV or xlsx, made on every core."""
