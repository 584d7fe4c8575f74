"""Reads the curves that a DXF file shows.

ezdxf's loaders are not used here. The strict one refuses files that CAD programs open; the forgiving one changes
numbers, and says so only in its log; and both take a minute over a large file.
"""
