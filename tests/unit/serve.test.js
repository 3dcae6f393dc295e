// The npm package's server, on a site of two files.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { get } from "node:http";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { sandbox } from "./sandbox.js";

const CONTENT = "The message is at t. ".repeat(100);

/** Starts the server. The result asks it for a path, and leaves the body as it was sent. */
async function serve() {
  const box = sandbox();
  cpSync("package/serve.mjs", box.path("checkout/package/serve.mjs"));
  for (const name of ["index.html", "assets/solver.wasm"]) box.write(`checkout/dist/${name}`, CONTENT);
  const server = spawn(process.execPath, [box.path("checkout/package/serve.mjs")], { env: { PORT: "0" } });
  onTestFinished(() => void server.kill());
  const [address] = /http:\S+/.exec(await once(server.stdout, "data"));
  return async (path, encodings) => {
    const headers = encodings === undefined ? {} : { "accept-encoding": encodings };
    const [response] = await once(get(address + path, { headers }), "response");
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
  };
}

test("the server sends gzip to a client that accepts it", async () => {
  const ask = await serve();
  for (const encodings of ["gzip", "gzip, deflate, br, zstd", "br;q=0, GZIP ; q=0.5"]) {
    const { headers, body } = await ask("assets/solver.wasm", encodings);
    expect(headers, encodings).toMatchObject({
      "content-type": "application/wasm",
      "content-encoding": "gzip",
      vary: "accept-encoding",
    });
    expect(`${gunzipSync(body)}`).toBe(CONTENT);
  }
  expect((await ask("missing.js", "gzip")).status).toBe(404);
});

test("the server sends the plain file to any other client", async () => {
  const ask = await serve();
  for (const encodings of [undefined, "", "identity", "br", "gzip;q=0", "br, gzip; q=0.000, deflate"]) {
    const { headers, body } = await ask("", encodings);
    expect([headers["content-encoding"], `${body}`], encodings).toEqual([undefined, CONTENT]);
  }
});
