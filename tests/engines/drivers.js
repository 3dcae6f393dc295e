// Starts WebKit or Firefox, and gives a function that sends it WebDriver's commands.
// Both know the same commands. WebKit takes them over HTTP. Firefox takes them over its own Marionette socket, which
// saves geckodriver: the usual libraries need that program, and Debian 12 does not ship it.

import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";

const HOST = "127.0.0.1";

/** Marionette's name for each command, and its route in HTTP. */
const ROUTES = {
  Navigate: () => "POST /url",
  ExecuteScript: () => "POST /execute/sync",
  PerformActions: () => "POST /actions",
  ReleaseActions: () => "DELETE /actions",
  ElementSendKeys: ({ id }) => `POST /element/${id}/value`,
  SetWindowRect: () => "POST /window/rect",
  TakeScreenshot: () => "GET /screenshot",
};

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** `features` switches parts of WebKit on or off, as `MiniBrowser --features=help` lists them. */
async function webkit(processes, features = []) {
  let display = "";
  processes
    .start(process.env.XVFB, ["-displayfd", "1", "-screen", "0", "1600x1400x24", "-nolisten", "tcp"])
    .on("data", (text) => (display += text));
  const DISPLAY = await processes.whenReady(() => `:${/^(\d+)\n/.exec(display)[1]}`);
  const port = await freePort();
  processes.start(process.env.WEBKIT_DRIVER, [`--host=${HOST}`, `--port=${port}`], {
    DISPLAY,
    NO_AT_BRIDGE: "1",
  });

  async function request(method, path, body) {
    const signal = AbortSignal.timeout(60_000);
    const options = { method, signal, body: method === "POST" ? JSON.stringify(body) : undefined };
    const { value } = await (await fetch(`http://${HOST}:${port}${path}`, options)).json();
    if (value?.error) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  await processes.whenReady(() => request("GET", "/status"));
  const args = ["--automation", ...features.map((feature) => `--features=${feature}`)];
  const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": { args } } };
  const { sessionId } = await request("POST", "/session", { capabilities });
  return (command, parameters = {}) => {
    const [method, path] = ROUTES[command](parameters).split(" ");
    return request(method, `/session/${sessionId}${path}`, parameters);
  };
}

/** Marionette switches off updates, telemetry and the like. These stop the rest of Firefox's own traffic. */
const FIREFOX_SETTINGS = {
  "marionette.port": 0,
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.trr.mode": 5,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "app.normandy.enabled": false,
  "dom.push.connection.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "browser.region.network.url": "",
  "browser.newtabpage.enabled": false,
  "browser.startup.page": 0,
};

async function firefox(processes) {
  const profile = processes.home;
  const lines = Object.entries(FIREFOX_SETTINGS).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  writeFileSync(join(profile, "user.js"), lines.join("\n"));
  processes.start(process.env.FIREFOX, ["--headless", "--marionette", "--no-remote", "--profile", profile], {
    MOZ_HEADLESS_WIDTH: "1600",
    MOZ_HEADLESS_HEIGHT: "1400",
    MOZ_REMOTE_SETTINGS_DEVTOOLS: "1",
  });
  const socket = await processes.whenReady(async () => {
    const socket = connect(Number(readFileSync(join(profile, "MarionetteActivePort"), "utf8")), HOST);
    await once(socket, "connect");
    return socket;
  });
  const messages = messagesOf(socket);
  // The first one is a greeting.
  await messages.next();

  let count = 0;
  async function send(command, parameters = {}) {
    const id = ++count;
    const text = JSON.stringify([0, id, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(text)}:${text}`);
    const { value: [, answered, fault, result] = [] } = await messages.next();
    if (answered !== id) throw new Error(`Firefox did not answer ${command}:\n${processes.log}`);
    if (fault) throw new Error(`${command}: ${fault.error}: ${fault.message}`);
    return result?.value;
  }

  await send("NewSession");
  return send;
}

/** A message of Marionette is its length in bytes, a colon, and JSON. */
async function* messagesOf(socket) {
  let bytes = Buffer.alloc(0);
  for await (const chunk of socket) {
    bytes = Buffer.concat([bytes, chunk]);
    for (let colon = bytes.indexOf(":"); colon >= 0; colon = bytes.indexOf(":")) {
      const end = colon + 1 + Number(bytes.subarray(0, colon).toString());
      if (bytes.length < end) break;
      yield JSON.parse(bytes.subarray(colon + 1, end).toString());
      bytes = bytes.subarray(end);
    }
  }
}

export const DRIVERS = { webkit, firefox };
