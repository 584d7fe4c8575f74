"""Turns a row into a checked part and the settings of its files."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from sprocketgen.batch import columns, side_columns
from sprocketgen.batch.rows import Row
from sprocketgen.catalog import belts, toothed_names
from sprocketgen.catalog.chains import Catalog
from sprocketgen.errors import InputError
from sprocketgen.export.formats import Rendering, read_formats
from sprocketgen.options.crossed import with_values_moved
from sprocketgen.options.files import NAME, SETTINGS, UNITS, Options
from sprocketgen.options.record import Values
from sprocketgen.parts.inch_doubts import inch_doubts
from sprocketgen.parts.pulley import pulley
from sprocketgen.parts.sprocket import sprocket
from sprocketgen.parts.wheel import Wheel
from sprocketgen.reading import notations
from sprocketgen.words import Message, as_flag

_LONGEST_BEFORE_ROW = 60  # characters of a name, which leaves room in a file's stem for the row's number
# Any other refusal means that the name was recognised, but has a fault.
_NOT_RECOGNISED = ("unknown_chain", "not_a_choice", "text_too_long")


class Job(NamedTuple):
    """A row's part, and how its files are to be written."""

    wheel: Wheel
    settings: Values
    formats: tuple[str, ...]
    warnings: list[Message]


def job_for(row: Row, formats: tuple[str, ...], options: Options, catalog: Catalog, taken: set[str]) -> Job:
    """Returns the job of a row, whose own cells win over the command's formats and options.

    `taken` holds the file names of the earlier rows in small letters, and gains this row's.
    """
    values, cell_warnings = _options_in(row)
    wheel = _wheel(values, catalog)
    settings = Values(SETTINGS, {**options, **values})
    if "format" in values:
        formats = read_formats(values["format"])
    rendering = Rendering(wheel, settings)
    name = _free_name(rendering.name, row.number, taken)
    taken.add(name.lower())
    shows_inches = settings[UNITS] == "in"
    warnings = [*rendering.warnings, *inch_doubts(wheel, values, shows_inches), *wheel.warnings, *cell_warnings]
    return Job(wheel, settings.changed({NAME: name}), formats, warnings)


def is_chain_or_belt(catalog: Catalog, name: str) -> bool:
    """Returns whether a cell names a chain or a belt, however badly. A group's title does not."""
    for find in (catalog.find, belts.find):
        try:
            find(name)
        except InputError as error:
            if error.message.key in _NOT_RECOGNISED:
                continue
        return True
    return name.lower().startswith("custom")


def _options_in(row: Row) -> tuple[dict[str, Any], list[Message]]:
    """Returns a row's cells as the library's functions take them, and the warnings about how they were understood."""
    values, warnings = side_columns.fold_into_options(row.values)
    values = with_values_moved(values)
    if not _is_toothed_pulley(values):
        # An order for sprockets or V-belt pulleys may use these headings for something else.
        for key in columns.ONLY_FOR_TOOTHED:
            if key in values:
                unused_cell = values.pop(key)
                warnings.append(Message("cell_is_for_toothed_pulleys", option=as_flag(key), value=unused_cell))
    if "holes" in values:
        values["holes"] = notations.hole_circles(values["holes"])
    if any(key in values for key in columns.HUB):
        _require_cells(values, columns.HUB)
        if "hub" in values:
            raise InputError("cell_not_for_part", column="hub", other="hub_diameter")
        values["hub"] = (values["hub_diameter"], values["hub_length"])
    return values, warnings


def _is_toothed_pulley(values: Mapping[str, Any]) -> bool:
    has_only_teeth = "teeth" in values and "diameter" not in values
    return "section" in values and toothed_names.is_meant(values["section"], has_only_teeth)


def _wheel(values: Mapping[str, Any], catalog: Catalog) -> Wheel:
    if "section" in values and "chain" not in values:
        return _pulley(values)
    _require_cells(values, columns.NEEDED_BY_SPROCKET)
    _refuse_cells(values, [key for key in columns.PULLEY if key not in columns.SPROCKET], beside="chain")
    return sprocket(**_picked(values, [*columns.SPROCKET, *columns.BODY]), catalog=catalog)


def _pulley(values: Mapping[str, Any]) -> Wheel:
    """Returns a row's pulley. A toothed one shares the columns of the teeth and the clearance with a sprocket."""
    if _is_toothed_pulley(values):
        only_for_sprockets = [key for key in columns.SPROCKET if key not in columns.PULLEY]
        _refuse_cells(values, only_for_sprockets, beside="section")
    else:
        _require_cells(values, columns.NEEDED_BY_PULLEY)
        _refuse_cells(values, columns.SPROCKET, beside="section")
    return pulley(**_picked(values, [*columns.PULLEY, *columns.BODY]))


def _require_cells(values: Mapping[str, object], keys: Sequence[str]) -> None:
    for key in keys:
        if key not in values:
            raise InputError("empty_cell", column=key)


def _refuse_cells(values: Mapping[str, object], keys: Iterable[str], beside: str) -> None:
    for key in keys:
        if key in values:
            raise InputError("cell_not_for_part", column=key, other=beside)


def _picked(values: Mapping[str, Any], keys: Iterable[str]) -> dict[str, Any]:
    return {key: values[key] for key in keys if key in values}


def _free_name(name: str, row_number: int, taken: set[str]) -> str:
    """Returns the name, or if that is taken, the name with the row's number and as many x's as make it free."""
    suffix = f"_row{row_number}"
    while name.lower() in taken:  # Windows does not tell upper from lower case
        if suffix in name:
            name += "x"
        else:
            name = name[:_LONGEST_BEFORE_ROW] + suffix
    return name
