"""Finds the wheels in a STEP file, in any orientation, by cutting sections through each solid.

The kernel's exact section can take minutes on a modelled thread. So a coarse mesh finds where the teeth are, and the
kernel cuts only the faces that the teeth are made of.
"""
