"""Seeded bad inputs to every command: does each remedy that a message suggests exist there, and work when pasted?

python benchmarks/remedies.py [ROUNDS] [FIRST_SEED]    lists those that do not; the tests keep a short run
"""

import contextlib
import random
import re
import shutil
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import click
from click.testing import CliRunner

from sprocketgen.cli import cli, console
from sprocketgen.words import WORDS, Message, as_flag, in_language

SAMPLES = Path(__file__).parent.parent / "samples"
JUNK = ["abc", "0", "-5", "99999", "1.450", "1.428", "3/4", "1 1/2", "2.5", "0.0001", "7 kVA"]
CHAINS = "08B;10B-2;35;60;16B-3;520;PR-19.05;PZ-12.7-22.5;PZ-31.75-93;KT1-100-150;2040;80-2B;40B-2;11B;custom;60H-2"
CHAINS += ";08B double cut;40B19;#40B"
BORES = "8;20H7;30;45;70;1610;3535;1in;1-1/2in;hex:30;square:60;d:20x9;6x23x27;6x23x26x14;bush:2517;bush:9999;25Z7;25P9"
BODY = {
    "--bore": BORES, "--keyway": "", "--finished": "", "--key": "din;asme;30x3;8;7;rectangular", "--key-fit": "P9;H7",
    "--hub": "auto;auto;45x30;200x40;40x3;45;2x1in", "--hub-sides": "2;3", "--back-hub": "40x8;300",
    "--set-screws": "1;2;3", "--set-screw-size": "M4;M20;M7;1/2-13", "--chamfer": "auto;1;4;12", "--fillet": "auto;2;9",
    "--windows": "1;6;24",
    "--holes": "3xM8@22;4x10@62;12x12@40;6x8@300;4x9cbore15x30@55;4x6csk40@60;4x9cbore8x2@60;4x1/2@60;4x8",
    "--spoke-width": "3;60", "--web": "0.5;3;40", "--material": "gang;wood",
}  # fmt: skip
RIM = {
    "CHAIN": CHAINS, "-z": "3;7;9;11;13;19;21;45;19.5", "--strands": "2;4;9", "--form": "ansi;gost591;tcvn1789",
    "--gap": "min;big", "--angles": "table", "--tip-diameter": "30;500", "--thickness": "0.2;30",
    "--clearance": "0.2;3", "--double-cut": "", "--pitch": "12.7", "--roller": "12;4", "--inner-width": "5",
}  # fmt: skip
CUTTING = {
    "-f": "gcode;gcode;svg;dwg", "--kerf": "0.2;9", "--process": "laser", "--tool-diameter": "6;30", "--tabs": "40",
    "--tab-width": "40", "--tab-height": "20", "--pass-depth": "0.02", "--depth": "300", "--feed": "9 rpm",
}  # fmt: skip
DUTY = {
    "--power": "0.2;3;7.5;40;400;1/2;1.500W", "--speed": "20;100;300;1450;2900;1,450", "--ratio": "1;2;5;9;0.4;1:3",
    "--driven-speed": "50", "--torque": "100", "--centre-distance": "60;400;3000", "--min-centre-distance": "900",
    "--max-centre-distance": "300", "--max-diameter": "120;300", "--bore1": BORES,
    "--bore2": "4;20;30;45;600;1in;3/4in", "--hub1": "40x20;300x50", "--hub2": "50x22;auto",
    "--material": "gang;wood;POM", "--keyway": "", "--shifts": "3", "--load": "shock;heavy",
    "--method": "catalogue;textbook", "--prime-mover": "engine",
}  # fmt: skip
A_DUTY = {"--power": "2", "--speed": "300", "--ratio": "2"}
# Each command's sound input, and the values that are tried in its options. An empty value is a bare flag.
COMMANDS = {
    "info": ({"CHAIN": "08B", "-z": "21", "--bore": "20"}, RIM | BODY),
    "make": ({"CHAIN": "08B", "-z": "21", "--bore": "20", "-f": "gcode"}, RIM | BODY | CUTTING),
    "pulley": (
        {"SECTION": "B", "-d": "160", "--bore": "30", "-f": "svg"},
        BODY | {
            "SECTION": "Z;SPB;6PK;3L;5L;8M;K;Q", "-d": "20;60;400;3in", "--grooves": "2;70", "--body": "solid;webbed",
        },
    ),
    "design chain": (
        A_DUTY,
        DUTY | {
            "--chain": CHAINS, "--type": "silent;roller", "--series": "iso;ansi;bush", "--strands": "1;2;4",
            "--z1": "9;11;25;80", "--z2": "9;40;130", "--links": "12;60;101", "--lubrication": "periodic;none",
            "--rating-speed": "50;123", "--method": "strength;catalogue", "--motor": "100L;none;K160S4;Q",
        },
    ),
    "design belt": (
        A_DUTY | {"--speed": "1450"},
        DUTY | {
            "--section": "Z;B;SPA;PJ;PK;4L;3V;A-52;3xB;Q", "--type": "narrow;ribbed", "--d1": "12;63;200",
            "--d2": "50;400", "--length": "300;2000", "--belts": "1;4", "--slip": "2", "--rated-power": "1",
            "--service-factor": "1.2", "--motor": "100L;none;4A112M4;Q",
        },
    ),
    "design conveyor": (
        {"--pull": "12", "--chain-speed": "18"},
        {
            "--pull": "60;400", "--chain-speed": "1 m/s;2 m/s", "--chains": "2", "-z": "4;5;40", "--chain": CHAINS,
            "--max-diameter": "200;600", "--bore": BORES, "--hub": "90x30;900x90", "--material": "wood",
        },
    ),
    "centres": (
        {"CHAIN": "08B", "--z1": "19", "--z2": "38", "--centre-distance": "400"},
        {
            "CHAIN": CHAINS, "--z1": "4;5;90", "--z2": "4;21", "--centre-distance": "50;2in", "--links": "7;90",
            "--slack": "20%",
        },
    ),
    "identify": (
        {"-z": "19", "--tip-diameter": "81.5"},
        {"-z": "3;5", "--tip-diameter": "9", "--root-diameter": "90", "--tooth-width": "7", "--strands": "5"},
    ),
    "chains": ({"PATTERN": "08B"}, {"PATTERN": CHAINS, "--units": "cm", "--catalog": "none.toml"}),
    "check": (
        {"FILE": "wheel.dxf", "--chain": "08B"},
        {
            "--chain": CHAINS, "--form": "ansi;tcvn1789", "--units": "m", "--tolerance": "9", "--pitch": "12.7",
            "--overlay": "a.gif",
        },
    ),
    "layout": (
        {"FILE": "layout.toml"},
        {"FILE": "parts.csv;odd.toml", "-f": "dwg;svg", "--kerf": "19", "--sheet": "A5"},
    ),
    "batch": (
        {"FILE": "parts.csv", "-f": "svg", "-j": "1"},
        {"FILE": "layout.toml", "-f": "dwg", "--kerf": "25", "--encoding": "nope", "-j": "70", "--scale": "1:0"},
    ),
    "serve": ({"--port": "70000"}, {"--port": "80.5"}),
}  # fmt: skip
NEVER_JUNK = ("FILE", "--port", "--material", "--encoding", "--catalog", "--overlay")
# The fields of a message that hold a value to type, and those that hold several.
OFFERS = (
    "most",
    "least",
    "below",
    "above",
    "fewer",
    "more",
    "whole",
    "decimal",
    "inches",
    "horsepower",
    "slower",
    "faster",
)
LISTS = ("choices", "nearest")
# What these give is a size that the input would need, and no value for one of its options.
NO_OFFERS = ("bush_needs_hub", "no_key", "text_too_long", "stopped_by")
# Refusals that do not begin with the option whose value they offer.
ABOUT = {
    **dict.fromkeys(("unknown_chain", "hub_style_in_name", "ambiguous_chain"), ("CHAIN", "PATTERN", "--chain")),
    **dict.fromkeys(("no_room_for_web", "hub_too_short_for_screws"), ("--hub",)),
    **{
        "too_many_strands": ("--strands", "CHAIN", "--chain"),
        "too_few_links": ("--links",),
        "no_printed_angle": ("-z",),
    },
    **{"pulley_too_small": ("-d", "--d"), "out_of_proportion": ("--roller",), "form_does_not_fit": ("--form",)},
}
SYNTAX = ("holes_syntax", "hub_syntax", "bore_syntax", "key_syntax", "word_left_over")
# These mend how a value is written, or bring it within the limits of any part: whether it fits this one comes next.
SPELLINGS = (
    "not_a_choice", "ambiguous_mark", "thousands_mark", "not_whole", "fraction_needs_unit", "unknown_fit",
    "spline_unknown", "hub_style_in_name", "unknown_chain", "too_small", "too_large",
)  # fmt: skip
OTHER_SIZES = (("hub_too_short", "hub_too_large"), ("holes_break_in", "holes_too_deep"))  # within the same value
# These refuse an option whatever its value.
UNRELATED = ("option_needs", "only_for_custom", "give_one_of", "bush_has_own_screws", "needs_round_bore", "turned_part")


class Outcome(NamedTuple):
    status: int
    error: Message | None
    advice: list[Message]
    printed: str


def run(command, given):
    words = [word for flag, value in given.items() for word in words_of(flag, value)]
    complaints, said = [], []

    def told(message, lang):
        said.append(message)
        return in_language(message, lang)

    complain = console.Console.complain
    with (
        mock.patch("sprocketgen.page.server.serve"),  # a port that is accepted would be served for ever
        mock.patch.object(console, "in_language", told),
        mock.patch.object(console.Console, "complain", lambda *both: complaints.append(both[1]) or complain(*both)),
    ):
        result = CliRunner().invoke(cli, [*command.split(), *words], catch_exceptions=False)
    advice = (
        [message for message in said if message.key in ("change_works", "in_wheel")] if result.exit_code == 1 else []
    )
    return Outcome(
        result.exit_code,
        next(iter(complaints), Message("word_left_over", value="")) if result.exit_code == 2 else None,
        advice,
        result.stderr,
    )


def words_of(flag, value):
    """A remedy is pasted without quotes, so a space in it parts words as a shell would."""
    return [*([flag] if flag.startswith("-") else []), *value.split()]


def bad_input(command, seed):
    chance = random.Random(f"{command} {seed}")
    sound, tried = COMMANDS[command]
    given = dict(sound)
    if "--hub-sides" in tried and chance.random() < 0.5:
        given |= chance.choice(
            [{"--hub": "auto"}, {"--finished": ""}]
        )  # so that the faults of a hub's features are met
    for flag in chance.sample(list(tried), chance.randint(1, min(6, len(tried)))):
        is_junk = tried[flag] and flag not in NEVER_JUNK and chance.random() < 0.08
        given[flag] = chance.choice(JUNK if is_junk else tried[flag].split(";"))
    if command.startswith("design") and chance.random() < 0.1:
        given |= {"-f": "svg", "-o": "out"}
    return given


def flags_of(command):
    """Each flag of the command, with all the flags of the same option."""
    found = cli
    for name in command.split():
        found = found.get_command(click.Context(found), name)
    return {flag: param.opts for param in found.params for flag in param.opts}


def parts_of(message):
    yield message
    for value in message.values.values():
        yield from parts_of(value) if isinstance(value, Message) else ()


def fault_in(message):
    """What tells one fault from another: its words, and the option that they begin with."""
    inner = next(part for part in parts_of(message) if part.key not in ("in_wheel", "at_line", "in_file", "in_row"))
    words = "holes_too_deep" if str(inner.values.get("into")) == "the other face" else inner.key
    return words, next(iter(message.options_named()), None)


def offered_values(message):
    for part in (part for part in parts_of(message) if part.key not in NO_OFFERS):
        for field, value in part.values.items():
            if field in OFFERS or (field, part.key) in (("thread", "largest_screw"), ("number", "hub_style_in_name")):
                yield f"{round(value, 4):.10g}" if isinstance(value, float) else str(value).removesuffix(" UNC")
            elif field in LISTS:
                yield re.sub(r" \(.*|\.0$", "", str(value[0]))


def offered_flags(message, known):
    """The flags that it spells out with their values, such as `--type silent`; and those that it says to leave out."""
    changes, index = {}, message.values.get("index", "")
    for part in parts_of(message):
        spelt = " ".join([WORDS[part.key][0], *(str(part.values.get(field)) for field in ("needed", "flags", "words"))])
        if part.key == "option_needs":
            spelt = str(part.values["needed"])  # what stands before it is the option that was given
        for flag, value in re.findall(r"(--[\w-]+)=(\S*[^\s.,])", spelt):
            shown = Message("as_said", words=part.values.get(value.partition("{")[2][:-1], "")).text()
            changes[f"{flag}{index}" if f"{flag}{index}" in known else flag] = re.sub("{.*}", shown, value)
    told = re.findall(
        r"[Ll]eave out ((?:--[\w-]+(?:, )?)+)|(--[\w-]+) left out|Leave (--[\w-]+) out", in_language(message, "en")
    )
    return changes, re.findall(r"--[\w-]+", str(told))


class Refusal:
    """One bad input to a command, and what the command said of it."""

    def __init__(self, command, seed):
        self.command, self.given, self.known = command, bad_input(command, seed), flags_of(command)
        self.first = run(command, self.given)

    def trials(self):
        """Each remedy as a few words, and whether it works."""
        for flag in set(re.findall(r"(?<![\w'-])--[a-z][a-z0-9-]*[a-z0-9]", self.first.printed)):
            if flag not in self.known:
                yield f"{flag} is no flag of this command", False
        for value in offered_values(self.first.error) if self.first.error else ():
            yield value, any(self.is_cleared(each, is_a_value=True) for each in self.pastings(value))
        for message in [self.first.error] if self.first.error else self.first.advice:
            changes, left_out = offered_flags(message, self.known)
            # A layout's advice is for its file.
            if (changes or left_out) and self.command != "layout":
                kept = {flag: value for flag, value in self.given.items() if flag not in map(self.as_given, left_out)}
                changed = kept | {self.as_given(flag): value for flag, value in changes.items()}
                yield f"{changes}, without {left_out}", self.is_heeded(changed, message)

    def as_given(self, flag):
        return next((each for each in self.known.get(flag, ()) if each in self.given), flag)

    def faulty(self, message):
        """The flags whose value a refusal is about."""
        words, key = fault_in(message)
        index = message.values.get("index", "")
        flags = ABOUT.get(words) or [as_flag(key) if key else "SECTION"]
        if any(part.key == "largest_screw" for part in parts_of(message)):
            flags = [*flags, "--set-screw-size"]
        flags = (self.as_given(f"{flag}{index}" if f"{flag}{index}" in self.known else flag) for flag in flags)
        return [flag for flag in flags if flag in self.known or flag in self.given]

    def pastings(self, value):
        """The input with the value in place of the faulty option's, or of one size within it."""
        for flag in self.faulty(self.first.error):
            old = self.given.get(flag, "")
            yield self.given | {flag: Path(old).stem + value if value.startswith(".") else value}
            for size in re.finditer(r"M?\d[\d./-]*(?:in)?", old):
                yield self.given | {flag: old[: size.start()] + value + old[size.end() :]}

    def is_heeded(self, changed, message):
        """Advice on a drive promises one that passes; advice on a key, only that this key holds."""
        if self.first.error:
            return self.is_cleared(changed, is_a_value=False)
        after = run(self.command, changed)
        of_that_wheel = [each for each in after.advice if each.values.get("index") == message.values.get("index")]
        has_key_fault = any(part.key == "key_fails" for each in of_that_wheel for part in parts_of(each))
        return after.status == 0 or (message.key == "in_wheel" and after.status == 1 and not has_key_fault)

    def is_cleared(self, changed, is_a_value):
        """A value that is refused again for its size has not worked, whatever the words."""
        after = run(self.command, changed).error
        if after is None:
            return True
        (words, flag), (new_words, new_flag) = fault_in(self.first.error), fault_in(after)
        if (new_words, new_flag) == (words, flag) or (new_words in SYNTAX and new_flag in (flag, None)):
            return False
        is_another_size = (words, new_words) in OTHER_SIZES
        return not is_a_value or new_flag != flag or words in SPELLINGS or new_words in UNRELATED or is_another_size


def tried(command, seeds):
    """How many remedies worked, and an account of each that did not."""
    worked, failures = 0, []
    for seed in seeds:
        refusal = Refusal(command, seed)
        line = " ".join([command, *(word for pair in refusal.given.items() for word in words_of(*pair))])
        for remedy, works in refusal.trials():
            worked += works
            if not works:
                failures.append(f"{remedy}\n    {line}\n    {refusal.first.printed!r}")
    return worked, failures


def copy_samples():
    for name in ("layout.toml", "parts.csv"):
        shutil.copy(SAMPLES / name, ".")
    shutil.copy(SAMPLES / "08B-1_z19.cut.dxf", "wheel.dxf")
    odd = (SAMPLES / "layout.toml").read_text("utf-8").replace("bore = 40", 'bore = 12\nmaterial = "wood"')
    Path("odd.toml").write_text(odd.replace("speed", 'lubrication = "periodic"\nspeed'), "utf-8")


def report(rounds, first, command):
    """A command with few options gets fewer rounds."""
    seeds = range(first, first + (rounds if len(COMMANDS[command][1]) > 8 else rounds // 8))
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        copy_samples()
        worked, failures = tried(command, seeds)
    return "\n".join([*failures, f"{command}: {len(seeds)} inputs, {worked} remedies worked, {len(failures)} did not"])


def main(rounds=500, first=0):
    with ProcessPoolExecutor() as pool:
        for text in pool.map(partial(report, rounds, first), COMMANDS):
            print(text, flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
