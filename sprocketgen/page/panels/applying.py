"""When an option applies, for those that depend on an earlier one. A control that does not apply is not shown."""

from collections.abc import Callable, Collection
from typing import Any

from sprocketgen import profiles
from sprocketgen.catalog import chains
from sprocketgen.catalog.chain import ChainFamily, tooth_forms
from sprocketgen.design.toothed.request import OF_FRICTION_BELTS, TOOTHED_PINS
from sprocketgen.options import belt_drive, body, centres, chain, chain_drive, duty, files, pulley
from sprocketgen.options.choices import Method, Process, PulleyBody
from sprocketgen.options.record import Option
from sprocketgen.page.panels import bores
from sprocketgen.page.panels.panel import Panel

_MILLING = (
    files.TOOL_DIAMETER, files.DEPTH, files.PASS_DEPTH, files.PLUNGE_FEED,
    files.TABS, files.TAB_WIDTH, files.TAB_HEIGHT,
)  # fmt: skip


def applies(panel: Panel, option: Option[Any]) -> bool:
    """Returns whether an option could shape the answer, given the values so far."""
    condition = _CONDITIONS.get(option)
    return condition is None or condition(panel)


def _is_measured(panel: Panel) -> bool:
    return chains.is_custom(panel.values.get(chain.CHAIN.key, ""))


def _is_roller_chain(panel: Panel) -> bool:
    return panel.chain is None or panel.chain.form.family == ChainFamily.ROLLER


def _options_of_tooth_form(panel: Panel) -> Collection[str]:
    """Returns the keys of the options that belong to the tooth form in use."""
    chains_own = panel.chain.form if panel.chain else chains.custom_form()
    return profiles.options_of_form(tooth_forms().get(panel.value(chain.FORM), chains_own))


def _is_single_roller_chain(panel: Panel) -> bool:
    return _is_roller_chain(panel) and not panel.value(chain.STRANDS)


def _may_be_rated_by_ansi(panel: Panel) -> bool:
    method = panel.value(chain_drive.METHOD)
    return method == Method.CATALOGUE or (not method and panel.value(chain_drive.SERIES) != "pr")


def _is_milling(panel: Panel) -> bool:
    return panel.value(files.PROCESS) in ("", Process.MILL)


def _is_toothed(panel: Panel) -> bool:
    return panel.is_toothed


def _is_not_toothed(panel: Panel) -> bool:
    return not panel.is_toothed


def _has_flanges(panel: Panel) -> bool:
    return panel.value(pulley.FLANGES) != "0"


def _may_be_split(panel: Panel) -> bool:
    return not _has_flanges(panel) if panel.is_toothed else _is_single_roller_chain(panel)


_CONDITIONS: dict[Option[Any], Callable[[Panel], bool]] = {
    **dict.fromkeys(chain.MEASURED.options, _is_measured),
    chain.DOUBLE_CUT: lambda panel: panel.chain is not None and panel.chain.double_cut is not None,
    chain.DOUBLE_SINGLE: _is_single_roller_chain,
    chain.SPLIT: _may_be_split,
    chain.FORM: lambda panel: _is_roller_chain(panel) and not panel.is_toothed,
    chain.GAP: lambda panel: chain.GAP.key in _options_of_tooth_form(panel),
    chain.ANGLES: lambda panel: chain.ANGLES.key in _options_of_tooth_form(panel),
    body.BEARING_STOP: bores.is_a_bearing,
    body.SPOKE_WIDTH: lambda panel: panel.value(body.WINDOWS) not in ("", "0"),
    body.WEB: lambda panel: panel.value(pulley.BODY) != PulleyBody.SOLID,
    duty.MOTOR: lambda panel: panel.value(duty.PRIME_MOVER) != "engine",
    chain_drive.SERIES: lambda panel: panel.value(chain_drive.TYPE) != "silent",
    chain_drive.EDITION: _may_be_rated_by_ansi,
    chain_drive.BREAKING_LOAD: lambda panel: bool(panel.value(chain_drive.CHAIN)),
    chain_drive.RATING_SPEED: lambda panel: panel.value(chain_drive.METHOD) in ("", Method.TEXTBOOK),
    **dict.fromkeys((pulley.FLANGE_FORM, pulley.FLANGE_DIAMETER), _has_flanges),
    **dict.fromkeys((centres.SLACK, centres.ODD, belt_drive.METHOD, *OF_FRICTION_BELTS), _is_not_toothed),
    **dict.fromkeys(TOOTHED_PINS, _is_toothed),
    belt_drive.LOAD_FACTOR: lambda panel: panel.value(belt_drive.METHOD) != Method.CATALOGUE and not panel.is_toothed,
    belt_drive.SERVICE_FACTOR: lambda panel: panel.value(belt_drive.METHOD) != Method.TEXTBOOK,
    **dict.fromkeys(_MILLING, _is_milling),
    **dict.fromkeys((files.LEAD_IN, files.PIERCE_TIME), lambda panel: not _is_milling(panel)),
}
