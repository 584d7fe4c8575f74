"""A chain's speed as the small sprocket turns: it rises and falls once a tooth."""

import math

from sprocketgen.design.drive import Drive
from sprocketgen.design.worksheet import Step, figure
from sprocketgen.export.drawing import lettering
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import Text, line, rectangle
from sprocketgen.export.drawing.sketch import Sketch
from sprocketgen.words import say, with_mark

_SIZE = 120 + 40j  # mm
_TEETH = 3
_SAMPLES_PER_TOOTH = 24


def sketch(drive: Drive, lang: str) -> Sketch:
    """Returns the plot, over three teeth, of v = vmax·cos of the angle from the top of the wheel."""
    by_symbol = {step.symbol: step.value for step in drive.sheet.lines if isinstance(step, Step)}
    slowest, fastest = by_symbol["vmin"], by_symbol["vmax"]
    pitch_angle = 360 / by_symbol["z1"]

    plot = Sketch()
    plot.add(rectangle(Layer.THIN, 0, _SIZE))
    plot.add(line(Layer.PATH, *_curve(slowest, fastest, pitch_angle)))
    for symbol in ("vmin", "v", "vmax"):
        speed = by_symbol[symbol]
        label = with_mark(f"{symbol} = {figure(speed, 5)}", lang)
        _draw_level(plot, _on_speed_axis(speed, slowest, fastest), label)
    _draw_angle_axis(plot, pitch_angle, lang)
    plot.add(Text("m/s", -6 + 1j * (_SIZE.imag + 1)))
    return plot


def _on_speed_axis(speed: float, slowest: float, fastest: float) -> complex:
    """Returns a speed's point on the plot's left edge. The curve leaves a tenth of the height free at each end."""
    return 1j * _SIZE.imag * (0.1 + 0.8 * (speed - slowest) / (fastest - slowest))


def _curve(slowest: float, fastest: float, pitch_angle: float) -> list[complex]:
    """Returns the curve's points. `pitch_angle` is in degrees."""
    points = []
    for sample in range(_SAMPLES_PER_TOOTH * _TEETH + 1):
        share_of_tooth = sample % _SAMPLES_PER_TOOTH / _SAMPLES_PER_TOOTH
        from_top = math.radians(pitch_angle * (share_of_tooth - 0.5))
        x = _SIZE.real * sample / _SAMPLES_PER_TOOTH / _TEETH
        points.append(x + _on_speed_axis(fastest * math.cos(from_top), slowest, fastest))
    return points


def _draw_level(plot: Sketch, left_end: complex, label: str) -> None:
    plot.add(line(Layer.CENTRE, left_end, left_end + _SIZE.real))
    plot.add(Text(label, left_end - 1 - lettering.width(label) / 2))


def _draw_angle_axis(plot: Sketch, pitch_angle: float, lang: str) -> None:
    for tooth in range(_TEETH + 1):
        x = _SIZE.real * tooth / _TEETH
        label = with_mark(f"{figure(tooth * pitch_angle)}°", lang)
        plot.add(line(Layer.THIN, x, x - 1.5j), Text(label, x - 4.5j))
    plot.add(Text(say("sprocket_turn", lang), _SIZE.real / 2 - 10j))
