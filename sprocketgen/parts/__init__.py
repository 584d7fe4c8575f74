"""Whole parts: a rim with its bore, keyway, hub and holes, checked to be one sound piece."""
