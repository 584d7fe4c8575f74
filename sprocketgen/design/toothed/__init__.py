"""Toothed belt drives: their geometry, their makers' ratings, and the choice among them."""
