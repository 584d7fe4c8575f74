"""Views are sketched in paper millimetres, packed on a sheet, then written as DXF, and from that PDF."""
