"""Turns a row into a checked part and the settings of its files."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from sprocketgen.batch import columns, side_columns
from sprocketgen.batch.parts_list import Row
from sprocketgen.catalog import belts
from sprocketgen.catalog.chains import Catalog
from sprocketgen.errors import InputError
from sprocketgen.export.formats import Rendering, read_formats
from sprocketgen.options.crossed import sorted_out
from sprocketgen.options.files import NAME, SETTINGS, UNITS, Options
from sprocketgen.options.record import Values
from sprocketgen.parts.inch_doubts import inch_doubts
from sprocketgen.parts.pulley import pulley
from sprocketgen.parts.sprocket import sprocket
from sprocketgen.parts.wheel import Wheel
from sprocketgen.reading import notations
from sprocketgen.words import Message


class Job(NamedTuple):
    """A row's part, and how its files are to be written."""

    wheel: Wheel
    settings: Values
    formats: tuple[str, ...]
    warnings: list[Message]


def job_for(row: Row, formats: tuple[str, ...], options: Options, catalog: Catalog, taken: set[str]) -> Job:
    """A row's own cells win over the command's options. `taken` holds the names of earlier rows, and gains this one."""
    values, of_the_cells = side_columns.folded_in(row.values)
    values = sorted_out(values)
    if "holes" in values:
        values["holes"] = notations.hole_circles(values["holes"])
    if given := _picked(values, columns.HUB):
        for key in columns.HUB:
            if key not in given:
                raise InputError("empty_cell", column=key)
        if "hub" in values:
            raise InputError("cell_not_for_part", column="hub", other="hub_diameter")
        values["hub"] = (given["hub_diameter"], given["hub_length"])
    wheel = _wheel(values, catalog)
    settings = Values(SETTINGS, {**options, **values})
    chosen = read_formats(values["format"]) if "format" in values else formats
    rendering = Rendering(wheel, settings)
    name = rendering.name
    # Windows does not tell upper from lower case.
    while name.lower() in taken:
        name = f"{name[:60]}_row{row.number}" if f"_row{row.number}" not in name else f"{name}x"
    taken.add(name.lower())
    warnings = [*rendering.warnings, *inch_doubts(wheel, values, settings[UNITS] == "in"), *wheel.warnings]
    warnings += of_the_cells
    return Job(wheel, settings.changed({NAME: name}), chosen, warnings)


def is_chain_or_belt(catalog: Catalog, name: str) -> bool:
    """Whether a cell names a chain or a belt, however badly; a group's title does not."""
    for find in (catalog.find, belts.find):
        try:
            find(name)
        except InputError as error:
            if error.message.key in ("unknown_chain", "not_a_choice", "text_too_long"):
                continue
        return True
    return name.lower().startswith("custom")


def _wheel(values: Mapping[str, Any], catalog: Catalog) -> Wheel:
    is_pulley = "section" in values and "chain" not in values
    own, others = (columns.PULLEY, columns.SPROCKET) if is_pulley else (columns.SPROCKET, columns.PULLEY)
    for key in list(own)[:2]:
        if key not in values:
            raise InputError("empty_cell", column=key)
    for key in _picked(values, others):
        raise InputError("cell_not_for_part", column=key, other=next(iter(own)))
    arguments = _picked(values, (*own, *columns.BODY))
    return pulley(**arguments) if is_pulley else sprocket(**arguments, catalog=catalog)


def _picked(values: Mapping[str, Any], keys: Iterable[str]) -> dict[str, Any]:
    return {key: values[key] for key in keys if key in values}
