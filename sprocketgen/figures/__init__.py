"""How a figure is recorded: a size with its limits, its place on a drawing, and the formula that gave it."""
