"""The sizes of a chain's links, beyond those that shape its wheels."""

from collections.abc import Mapping
from typing import Any

from sprocketgen.catalog import data
from sprocketgen.catalog.chain import Chain


def link_sizes(chain: Chain) -> Mapping[str, Any]:
    """The chain's row of `profiles/tables/chain-links.toml`; empty if it has none."""
    table = data.read("tables/chain-links")
    sizes: Mapping[str, Any] = table.get(chain.name) or table.get(chain.base, {})
    return sizes
