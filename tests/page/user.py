"""Someone at the page, who finds each control by the words on the screen, and knows no syntax."""

import re
from pathlib import Path

from playwright.sync_api import expect

_PLAIN_VALUE = re.compile(r"[^@:]*")
_SEVERAL_SIZES = re.compile(r"\d ?[x×] ?\d")


class User:
    def __init__(self, page, within=None):
        self.page = page
        self._within = within or page

    def under(self, title):
        """Returns the same user, looking only at the controls under a title."""
        return User(self.page, self._within.get_by_role("group", name=title).first)

    def control(self, label):
        return self._within.get_by_label(label, exact=True).and_(self.page.locator("input, select"))

    def button(self, words):
        return self._within.get_by_role("button", name=re.compile(f"^{re.escape(words)}")).first

    def press(self, words):
        self.button(words).click()

    def unfold(self, title):
        self._within.locator("summary", has_text=title).first.click()

    def type(self, values):
        for label, text in values.items():
            assert _PLAIN_VALUE.fullmatch(text) and not _SEVERAL_SIZES.search(text), "that is a compound value"
            self.control(label).fill(text)
            self.control(label).blur()

    def choose(self, label, choice):
        self.control(label).select_option(label=choice)

    def pick(self, label, search, line):
        """Searches a list, and clicks a line of it."""
        self.control(label).fill(search)
        self.page.get_by_role("option", name=line).first.click()

    def download(self, words):
        """Presses a button or a link, and returns the file that it saves, under its own name."""
        pressable = self.button(words).or_(self.page.get_by_role("link", name=words))
        with self.page.expect_download() as started:
            pressable.click()
        path = Path(started.value.suggested_filename)
        started.value.save_as(path)
        return path

    def give_file(self, label, path):
        self.page.get_by_label(label, exact=True).first.set_input_files(path)

    @property
    def title(self):
        return self.page.get_by_role("heading", level=1)

    @property
    def verdict(self):
        return self.page.get_by_role("status")

    @property
    def refusal(self):
        return self.page.get_by_role("alert")

    def figure(self, label):
        """Returns the value of one of the key figures."""
        return self.page.locator("dl div", has=self.page.get_by_text(label, exact=True)).locator("dd")

    def sees(self, *parts):
        """Checks that each part lies wholly on the screen, with no scrolling."""
        for part in parts:
            expect(part).to_be_in_viewport(ratio=1)
