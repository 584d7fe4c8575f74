"""Files that a machine cuts from: DXF, SVG and G-code."""
