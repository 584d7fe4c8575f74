"""Parts lists: a row a part, from CSV or a workbook, made on every core."""
