"""Measuring anyone's sprocket outline against a standard, and naming a worn wheel from caliper readings."""
