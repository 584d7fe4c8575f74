"""Runs `sprocketgen serve` as its own process, and talks to it."""

import contextlib
import http.client
import json
import os
import signal
import subprocess
import sys
from urllib.parse import urlencode, urlsplit


class Server:
    def __init__(self, folder, port=0):
        self.folder = folder
        command = [sys.executable, "-m", "sprocketgen", "serve", "--no-browser", "--json", "--port", str(port)]
        self.process = subprocess.Popen(
            command,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            env=os.environ | {"TMPDIR": str(folder)},
            creationflags=subprocess.CREATE_NEW_PROCESS_GROUP if os.name == "nt" else 0,
        )
        self.address = json.loads("".join(iter(self.process.stdout.readline, "}\n")) + "}")["address"]
        self.port = urlsplit(self.address).port

    def request(self, path, body=None, **headers):
        with contextlib.closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)) as connection:
            content = json.dumps(body) if isinstance(body, dict) else body
            names = {name.replace("_", "-"): value for name, value in headers.items()}
            connection.request("GET" if body is None else "POST", path, content, names)
            response = connection.getresponse()
            return response.status, response.read()

    def ask(self, path, form, values, **more):
        return self.request(path, {"form": form, "values": values, **more})[1]

    def upload(self, kind, name, content):
        return json.loads(self.request(f"/upload/{kind}?{urlencode({'name': name})}", content)[1])["token"]

    def stop(self):
        """Presses Ctrl-C, or on Windows Ctrl-Break, which alone can be sent to one program. Returns its errors."""
        try:
            self.process.send_signal(signal.CTRL_BREAK_EVENT if os.name == "nt" else signal.SIGINT)
        except (OSError, SystemError):  # Windows sends it only through a console
            self.process.kill()
        return self.process.communicate(timeout=60)[1]
