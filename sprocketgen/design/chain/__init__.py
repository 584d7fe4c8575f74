"""Chain drives: shared steps, a procedure for each type of chain, and one module a rating method."""
