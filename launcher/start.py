"""Installs sprocketgen into `.venv` on first use, and opens its page. With `terminal`, it opens a command prompt.

`open-page.bat` runs this with whichever Python it finds, so it keeps to the standard library of Python 3.6.
"""

import os
import signal
import subprocess
import sys
from pathlib import Path
from typing import Dict, List, Optional

Command = List[str]

HERE = Path(os.path.abspath(__file__)).parent
PROJECT = HERE.parent
ENVIRONMENT = PROJECT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = [str(SCRIPTS / "python")]
RECEIPT = ENVIRONMENT / "installed-from.txt"  # written last, so that an install that was cut short is done again

VERSIONS = ("3.13", "3.12", "3.11", "3.14")  # those of `requires-python`, in the order in which they are preferred
UNFIT_PLATFORMS = ("win32", "win-arm", "mingw")  # the solid kernel is not built for these
DESCRIBE_YOURSELF = (
    "import sys, sysconfig;"
    "print('%d.%d' % sys.version_info[:2], sysconfig.get_platform(), sysconfig.get_config_var('Py_GIL_DISABLED') or 0)"
)

INSTALLING = """Installing sprocketgen. This happens once, needs the internet and 2 GB of disk, and takes some minutes.
Đang cài đặt sprocketgen. Việc này chỉ làm một lần, cần có mạng và 2 GB ổ đĩa, mất khoảng vài phút."""
INSTALL_FAILED = """The install failed, for the reason above. Check the internet connection and the free disk space.
If a path was too long, move this folder to a short one, such as C:\\sprocketgen. Then open this file again.
Cài đặt không thành công, lý do ở phía trên. Hãy kiểm tra kết nối mạng và dung lượng ổ đĩa còn trống.
Nếu đường dẫn quá dài, hãy chuyển thư mục này đến chỗ ngắn hơn, như C:\\sprocketgen. Sau đó mở lại tệp này."""
TERMINAL_IS_READY = """Type or paste a sprocketgen command here. `sprocketgen --help` lists them.
Hãy gõ hoặc dán lệnh sprocketgen vào đây. `sprocketgen --help --lang vi` liệt kê các lệnh."""


def main(arguments: List[str]) -> int:
    """Returns the exit status."""
    if not is_installed():
        python = PYTHON if has_environment() else best_python()
        if python is None:
            say((HERE / "no-python.txt").read_text("utf-8"))
            return 1
        say(INSTALLING)
        if not install(python):
            say(INSTALL_FAILED)
            return 1
    if arguments == ["terminal"]:
        say(TERMINAL_IS_READY)
        os.environ["PATH"] = str(SCRIPTS) + os.pathsep + os.environ.get("PATH", "")
        run_to_its_end([os.environ.get("COMSPEC", "sh")])
        return 0
    return run_to_its_end([*PYTHON, "-m", "sprocketgen", "serve", *arguments])


def is_installed() -> bool:
    """Whether the environment works, and was installed from this folder with today's dependencies."""
    return RECEIPT.exists() and RECEIPT.read_bytes() == receipt() and fitting_version(PYTHON) is not None


def has_environment() -> bool:
    """Whether `.venv` is whole, and has a Python that fits. If so, it is kept, with anything else that is in it."""
    if fitting_version(PYTHON) is None:
        return False
    return subprocess.call([*PYTHON, "-c", "import pip"], stderr=subprocess.DEVNULL) == 0


def receipt() -> bytes:
    """Returns all that an install depends on. The source is not in it, since that is run from where it lies."""
    return os.fsencode(PROJECT) + b"\n" + (PROJECT / "pyproject.toml").read_bytes()


def install(python: Command) -> bool:
    """Makes the environment with this Python, unless it is the environment's own, and fills it. Returns its success."""
    if python != PYTHON and subprocess.call([*python, "-m", "venv", "--clear", str(ENVIRONMENT)]) != 0:
        return False
    if subprocess.call([*PYTHON, "-m", "pip", "install", "--editable", str(PROJECT)]) != 0:
        return False
    RECEIPT.write_bytes(receipt())
    return True


def best_python() -> Optional[Command]:
    """Returns the command of the installed Python that fits best, or None if none fits."""
    candidates = [[sys.executable], ["python"]]
    for version in VERSIONS:
        candidates += [["py", f"-{version}"], [f"python{version}"]]
    by_version: Dict[Optional[str], Command] = {}
    for python in candidates:
        by_version.setdefault(fitting_version(python), python)
    for version in VERSIONS:
        if version in by_version:
            return by_version[version]
    return None


def fitting_version(python: Command) -> Optional[str]:
    """Returns a Python's version, such as "3.12", if it runs and the solid kernel is built for it."""
    try:
        description = subprocess.check_output([*python, "-c", DESCRIBE_YOURSELF], stderr=subprocess.DEVNULL)
        version, platform, free_threading = description.decode().split()
    except (OSError, ValueError, subprocess.CalledProcessError):
        return None
    if version not in VERSIONS or platform.startswith(UNFIT_PLATFORMS) or free_threading != "0":
        return None
    return version


def run_to_its_end(command: Command) -> int:
    """Returns the command's exit status. Ctrl-C is left to the command, which may have to tidy up."""
    process = subprocess.Popen(command)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    return process.wait()


def say(text: str) -> None:
    """Prints in UTF-8, which a Windows console takes whatever its code page."""
    sys.stdout.buffer.write(f"\n{text.strip()}\n\n".encode())
    sys.stdout.flush()


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
