"""A chain's speed as the small sprocket turns: it rises and falls once a tooth."""

import math

from sprocketgen.design.drive import Drive
from sprocketgen.design.worksheet import Step, figure
from sprocketgen.export.drawing import lettering
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import Text, line, rectangle
from sprocketgen.export.drawing.sketch import Sketch
from sprocketgen.words import say, with_mark

_SIZE = 120 + 40j
_TEETH = 3
_SAMPLES = 24  # a tooth


def sketch(drive: Drive, lang: str) -> Sketch:
    """Over three teeth: v = vmax·cos of the angle from the top of the wheel."""
    known = {line.symbol: line.value for line in drive.sheet.lines if isinstance(line, Step)}
    fastest, slowest, pitch_angle = known["vmax"], known["vmin"], 360 / known["z1"]

    def height(speed: float) -> complex:
        return 1j * _SIZE.imag * (0.1 + 0.8 * (speed - slowest) / (fastest - slowest))

    def at(sample: int) -> complex:
        from_top = math.radians(pitch_angle * (sample % _SAMPLES / _SAMPLES - 0.5))
        return _SIZE.real * sample / _SAMPLES / _TEETH + height(fastest * math.cos(from_top))

    plot = Sketch()
    plot.add(rectangle(Layer.THIN, 0, _SIZE), line(Layer.PATH, *map(at, range(_SAMPLES * _TEETH + 1))))
    for symbol in ("vmin", "v", "vmax"):
        level, words = height(known[symbol]), with_mark(f"{symbol} = {figure(known[symbol], 5)}", lang)
        plot.add(line(Layer.CENTRE, level, level + _SIZE.real), Text(words, level - 1 - lettering.width(words) / 2))
    for tooth in range(_TEETH + 1):
        foot = _SIZE.real * tooth / _TEETH
        plot.add(
            line(Layer.THIN, foot, foot - 1.5j), Text(with_mark(f"{figure(tooth * pitch_angle)}°", lang), foot - 4.5j)
        )
    plot.add(Text(say("sprocket_turn", lang), _SIZE.real / 2 - 10j), Text("m/s", -6 + 1j * (_SIZE.imag + 1)))
    return plot
