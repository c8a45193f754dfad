"""The main journey in Firefox, through Marionette, and in WebKitGTK, through its WebDriver."""

import base64
import json
import os
import subprocess
import sys
import tempfile
import time
import urllib.request
from pathlib import Path

from marionette_driver.marionette import Marionette


def patiently(attempt, what):
    for _ in range(150):
        try:
            if result := attempt():
                return result
        except OSError:
            pass
        time.sleep(0.2)
    raise AssertionError(f"gave up waiting for {what}")


class Firefox:
    def __init__(self, folder):
        settings = {
            "marionette.port": 8394,
            "app.normandy.enabled": False,
            "app.shield.optoutstudies.enabled": False,
            "services.settings.server": "data:,#remote-settings-dummy/v1",
        }
        Path(folder, "user.js").write_text(
            "".join(f"user_pref({json.dumps(pair)[1:-1]});" for pair in settings.items())
        )
        # Without this, Firefox ignores the setting that keeps it from calling home.
        os.environ["MOZ_REMOTE_SETTINGS_DEVTOOLS"] = "1"
        self.process = subprocess.Popen(
            ["firefox-esr", "--marionette", "--profile", folder], stderr=subprocess.DEVNULL
        )
        self.client = Marionette("127.0.0.1", port=8394)
        self.client.raise_for_port(timeout=60)
        self.client.start_session()
        self.client.set_window_rect(width=1440, height=950)

    def go(self, url):
        self.client.navigate(url)

    def run(self, script):
        return self.client.execute_script(script, sandbox=None)

    def act(self, actions):
        self.client._send_message("WebDriver:PerformActions", actions)

    def choose(self, selector, file):
        self.client.find_element("css selector", selector).send_keys(file)

    def screenshot(self):
        return self.client.screenshot(full=False)

    def close(self):
        self.client.delete_session()
        self.process.terminate()
        self.process.wait()


class WebKit:
    def __init__(self, _folder):
        self.process = subprocess.Popen(
            ["WebKitWebDriver", "--port=8395"], stderr=subprocess.DEVNULL
        )
        self.url = "http://127.0.0.1:8395"
        self.url += (
            "/session/"
            + patiently(lambda: self.call("/session", {"capabilities": {}}), "WebKit")["sessionId"]
        )
        self.call("/window/rect", {"width": 1440, "height": 950})

    def call(self, path, body=None, method=None):
        request = urllib.request.Request(
            self.url + path, None if body is None else json.dumps(body).encode(), method=method
        )
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
            return json.load(response)["value"]

    def go(self, url):
        self.call("/url", {"url": url})

    def run(self, script):
        return self.call("/execute/sync", {"script": script, "args": []})

    def act(self, actions):
        self.call("/actions", actions)

    def choose(self, selector, file):
        [element] = self.call("/element", {"using": "css selector", "value": selector}).values()
        self.call(f"/element/{element}/value", {"text": file})

    def screenshot(self):
        return self.call("/screenshot")

    def close(self):
        self.call("", method="DELETE")
        self.process.terminate()


def journey(browser, site, folder):
    def sees(text):
        patiently(
            lambda: text in browser.run("return document.querySelector('#app').textContent"), text
        )

    def centre(element):
        return browser.run(
            f"const element = {element}; element.scrollIntoView({{block: 'nearest'}});"
            "const r = element.getBoundingClientRect(); return [r.x + r.width / 2, r.y + r.height / 2]"
        )

    def stroke(start, end):
        move = [
            {"type": "pointerMove", "x": round(x), "y": round(y), "duration": 30}
            for x, y in (start, end)
        ]
        steps = [
            move[0],
            {"type": "pointerDown", "button": 0},
            move[1],
            {"type": "pointerUp", "button": 0},
        ]
        browser.act(
            {
                "actions": [
                    {
                        "type": "pointer",
                        "id": "mouse",
                        "parameters": {"pointerType": "mouse"},
                        "actions": steps,
                    }
                ]
            }
        )
        time.sleep(0.15)

    def press(name):
        at = centre(
            f"[...document.querySelectorAll('button')].find(b => (b.getAttribute('aria-label') ?? b.textContent) === '{name}')"
        )
        stroke(at, at)

    def type_key(value):
        steps = [{"type": kind, "value": value} for kind in ("keyDown", "keyUp")]
        browser.act({"actions": [{"type": "key", "id": "keyboard", "actions": steps}]})

    def sees_mu(*components):
        cells = "[...document.querySelectorAll('tr.current .mu')].map(cell => cell.textContent)"
        patiently(lambda: browser.run(f"return {cells}") == list(components), f"μ = {components}")

    browser.go(site)
    sees_mu("0", "1", "0", "−1")
    press("Next step")
    sees("[1,2] takes red")
    Path(f"target/{type(browser).__name__}.png").write_bytes(base64.b64decode(browser.screenshot()))
    press("More")
    press("Last step")
    sees("step 5 of 5")
    press("New")
    for place in [(520, 400), (320, 280), (320, 520), (720, 280), (720, 520)]:
        stroke(place, place)
    # E takes the Edge tool.
    type_key("e")
    for ends in [(1, 2), (2, 3), (3, 1), (1, 4), (4, 5), (5, 1)]:
        stroke(*(centre(f"document.querySelector('[data-id=\"{node}\"] .disc')") for node in ends))
    sees("Lay it straight")
    press("More")
    press("Last step")
    sees_mu("3", "0", "0", "0")
    # These drivers cannot reach the downloads folder, so the file is taken from the link that the page clicks.
    browser.run(
        "HTMLAnchorElement.prototype.click = async function () { window.file = await (await fetch(this.href)).text(); }"
    )
    press("Export JSON")
    Path(folder, "game.json").write_text(
        patiently(lambda: browser.run("return window.file"), "the export")
    )
    browser.go(site + "#example=example-27")
    sees("Figure 11")
    press("Details")
    press("Find all: Nash")
    sees("exactly 213 Nash equilibria")
    browser.choose("input[type=file]", str(Path(folder, "game.json")))
    sees("Lay it straight")
    browser.go(site + "#screen=20&lesson=grades")
    sees("The measure μ")
    press("cycle 4")
    sees("into three cases")
    browser.go(Path("dist/coordgame.html").resolve().as_uri() + "#example=example-1")
    sees("Example 1")
    press("Details")
    press("Find one: Nash")
    sees("No Nash equilibrium exists")


if __name__ == "__main__":
    for kind in (Firefox, WebKit):
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
            driver = kind(scratch)
            try:
                journey(driver, sys.argv[1], scratch)
            finally:
                driver.close()
        print(f"{kind.__name__}: the journey passes")
