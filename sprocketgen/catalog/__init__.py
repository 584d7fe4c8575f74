"""Chains, belt sections, keys and fits: the standards' data, found by the names that people type."""
