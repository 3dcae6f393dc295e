#!/usr/bin/env node
// `npx relayline`: serves the built site on this computer only.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const USAGE = `Serves the Relayline visualizer on 127.0.0.1 and prints its address.
Set PORT to choose the port. This program takes no arguments.`;
const USUAL_PORT = 5173;

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
  ".txt": "text/plain; charset=utf-8",
};

/** @type {(message: string, status: number) => never} */
function leave(message, status) {
  (status === 0 ? console.log : console.error)(message);
  process.exit(status);
}

const [argument, port] = [process.argv[2], process.env.PORT];
if (argument !== undefined) leave(USAGE, ["--help", "-h"].includes(argument) ? 0 : 2);
if (port && !(/^\d+$/.test(port) && Number(port) < 65_536))
  leave(`PORT is “${port}”, but must be a number up to 65535.`, 2);

const site = fileURLToPath(new URL("../dist", import.meta.url));
if (!existsSync(site))
  leave("The page is not built, since npm did not run the package's scripts. Run `npm run build` in its checkout.", 1);
const names = readdirSync(site, { recursive: true, encoding: "utf8" }).filter((name) => extname(name) in TYPES);
/** Only these paths are served, so no request can name another file. */
const files = new Map(names.map((name) => [`/${name.replaceAll("\\", "/")}`, join(site, name)]));

/** @param {string} encodings A list such as "br, gzip;q=0.5". The weight q=0 refuses an encoding. */
function acceptsGzip(encodings) {
  const [entry, weight = "1"] = /(?:^|,)\s*gzip\s*(?:;\s*q=([\d.]+))?\s*(?:,|$)/i.exec(encodings) ?? [];
  return entry !== undefined && Number(weight) > 0;
}

const server = createServer(({ url = "/", headers }, response) => {
  const file = files.get(url.replace(/\?.*/, "").replace(/^\/$/, "/index.html"));
  if (!file) return response.writeHead(404).end("Not found");
  const head = { "content-type": TYPES[extname(file)], vary: "accept-encoding" };
  const content = readFileSync(file);
  if (!acceptsGzip(`${headers["accept-encoding"] ?? ""}`)) return response.writeHead(200, head).end(content);
  return response.writeHead(200, { ...head, "content-encoding": "gzip" }).end(gzipSync(content));
});
server.on("error", (error) => {
  if (!port && "code" in error && error.code === "EADDRINUSE") server.listen(0, "127.0.0.1");
  else leave(`Relayline could not start: ${error.message}`, 1);
});
server.on("listening", () => {
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`Relayline is running at http://127.0.0.1:${address.port}/  (Ctrl+C stops it)`);
});
server.listen(Number(port || USUAL_PORT), "127.0.0.1");
