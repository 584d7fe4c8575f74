"""Reads the curves that a DXF file shows.

ezdxf only splits a binary file into its tags here; its two loaders of documents are not used. The strict one refuses a
whole file for one bad number. The forgiving one, `ezdxf.recover`, keeps the first number that it finds in a bad value,
so that "12,75" becomes 12. It logs each such change and lists it among its auditor's errors, but the entity keeps the
wrong value. Both are also slower over a large file.
"""
