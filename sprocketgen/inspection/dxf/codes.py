"""The DXF group codes that are read. A point's code is that of its X: its Y is 10 higher, and its Z 20 higher."""

TO_Y = 10
TO_Z = 20

# Of several kinds of record.
NAME = 2
LAYER = 8
POINT = 10  # a start, a centre, a vertex, a control point, a block's base or where it is inserted
ELEVATION = 38  # of a LWPOLYLINE; and in old files, of any entity whose point has no Z
INVISIBLE = 60
COLOUR = 62  # negative if switched off
PAPER_SPACE = 67
FLAGS = 70
NORMAL = 210  # of the entity's own plane

CLOSED = 1  # no group code, but a bit of a polyline's or a spline's flags

# LINE
END_POINT = 11

# ARC
RADIUS = 40
START_ANGLE = 50
END_ANGLE = 51

# LWPOLYLINE and VERTEX
BULGE = 42

# ELLIPSE
MAJOR_AXIS = 11
AXIS_RATIO = 40
START_PARAMETER = 41
END_PARAMETER = 42

# SPLINE
FIT_POINT = 11
START_TANGENT = 12
END_TANGENT = 13
KNOT = 40
WEIGHT = 41
DEGREE = 71

# INSERT
X_SCALE = 41
Y_SCALE = 42
Z_SCALE = 43
COLUMN_SPACING = 44
ROW_SPACING = 45
ROTATION = 50
COLUMNS = 70
ROWS = 71
