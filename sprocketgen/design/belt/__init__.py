"""Belt drives: shared steps, and one module a rating method."""
