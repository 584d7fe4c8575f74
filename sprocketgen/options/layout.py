"""The fields of a layout file, but for the wheels' places."""

from sprocketgen.options import body, centres, chain, chain_drive, duty
from sprocketgen.options.choices import LoopSide
from sprocketgen.options.kinds import Choice, Count, Quantity
from sprocketgen.options.record import Group
from sprocketgen.reading import units

LAYOUT = Group("Layout", "Sơ đồ")
CHAIN = chain_drive.CHAIN
SPEED = duty.SPEED
SLACK = centres.SLACK
LOAD = chain_drive.LOAD
STRANDS = chain_drive.STRANDS
LINKS = chain_drive.LINKS
SHIFTS = duty.SHIFTS
PRIME_MOVER = duty.PRIME_MOVER
LUBRICATION = chain_drive.LUBRICATION
METHOD = chain_drive.METHOD
SERVICE_FACTOR = chain_drive.SERVICE_FACTOR
LAYOUT.borrow(CHAIN, SPEED, SLACK, LOAD, STRANDS, LINKS, SHIFTS, PRIME_MOVER, LUBRICATION, METHOD, SERVICE_FACTOR)
TURNS = LAYOUT.add(
    "turns",
    Choice(("counter-clockwise", "clockwise")),
    ("The driver turns", "Chiều quay của đĩa dẫn"),
    ("Found from the wheels unless given.", "Nếu không cho thì suy ra từ vị trí các đĩa."),
    names="chiều quay; direction; rotation",
)

WHEEL = Group("Wheel", "Đĩa xích")
TEETH = WHEEL.add("teeth", Count(5, chain.MOST_TEETH), ("Teeth", "Số răng"), names="z; răng")
SIDE = WHEEL.add(
    "side",
    Choice(tuple(LoopSide)),
    ("Side of the loop", "Phía của vòng xích"),
    default=LoopSide.INSIDE,
    names="phía; bên",
)
POWER = WHEEL.add(
    "power",
    Quantity("KW", units.KW, 0, duty.POWERS.high),
    ("Power taken", "Công suất nhận"),
    ("Without it, the wheel is an idler.", "Nếu không cho thì là đĩa căng."),
    names="công suất; p",
)

# A wheel also takes the options of a sprocket. The layout has its own chain, teeth and strands, and plain, whole rims.
_NOT_FOR_A_WHEEL = (chain.CHAIN, chain.TEETH, chain.STRANDS, chain.DOUBLE_CUT, chain.DOUBLE_SINGLE, chain.SPLIT)
_RIM = Group("Rim", "Vành")
_RIM.borrow(*(option for option in chain.SPROCKET.options if option not in _NOT_FOR_A_WHEEL))
PART_GROUPS = (_RIM, body.BODY, body.TOOTHED)
