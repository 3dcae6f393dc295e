import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, TWO_AGENTS, test } from "./app.js";

const POLICY = /^default-src .*$/m.exec(readFileSync("docs/sharing.md", "utf8"))[0];
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** A plain static host with the site in a sub-folder, under the documented policy, and one page of a course. */
const hosted = test.extend({
  host: async ({ browserName: _ }, use) => {
    const host = { course: "" };
    const server = createServer(({ url }, response) => {
      const file = url
        .replace(/\?.*/, "")
        .replace(/^\/week\/4\//, "dist/")
        .replace(/\/$/, "/index.html");
      if (url === "/course") response.writeHead(200, { "content-type": "text/html" }).end(host.course);
      else if (!file.startsWith("dist/")) response.writeHead(404).end();
      else if (host.answerWasm && /wasm(\.js)?$/.test(file)) host.answerWasm(response, file);
      else
        response
          .writeHead(200, {
            "content-type": TYPES[extname(file)] ?? "application/octet-stream",
            "content-security-policy": POLICY,
          })
          .end(readFileSync(file));
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    await use(Object.assign(host, { address: `http://127.0.0.1:${server.address().port}` }));
    server.closeAllConnections();
    server.close();
  },
});

hosted("the site works from a sub-folder under the strict policy, and offers the one file", async ({ page, host }) => {
  const complaints = [];
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  await page.goto(`${host.address}/week/4/`);
  await expect(page.getByTestId("verdict")).toHaveAttribute("data-verdict", "feasible");
  for (const name of ["PNG", "Download Relayline as one file"]) {
    await page.getByRole("button", { name: "File", exact: true }).click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByText(name, { exact: true }).click(),
    ]);
    expect(statSync(await download.path()).size).toBeGreaterThan(50_000);
  }
  expect(complaints).toEqual([]);
});

hosted("the snippet works in a frame that only allows scripts, and leaves its page alone", async ({ page, host }) => {
  await page.goto(`${host.address}/week/4/#${TWO_AGENTS}&view=deliver`);
  await page.getByRole("button", { name: "Share" }).click();
  const snippet = await page.getByRole("textbox", { name: /^HTML/ }).inputValue();
  expect(snippet).toContain('sandbox="allow-scripts"');
  host.course = `<input autofocus><div style="height: 900px"></div>${snippet}`;
  await page.goto(`${host.address}/course`);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByTestId("verdict")).toHaveAttribute("data-verdict", "feasible");
  await expect(page.locator("input")).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await frame.getByRole("button", { name: "Last step" }).click();
  await expect(frame.getByTestId("narration")).toContainText("The message is at t = 4");
});

test("the one file is under 1.5 MiB, and works from disk with no network", async ({ page, context }) => {
  expect(statSync("dist/relayline.html").size).toBeLessThan(1.5 * 2 ** 20);
  const [requests, complaints] = [[], []];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  await context.setOffline(true);
  await page.goto(pathToFileURL("dist/relayline.html").href);
  await expect(page.getByTestId("verdict")).toHaveAttribute("data-verdict", "feasible");
  await page.locator("input[type=file]").setInputFiles("tests/data/files/beyond-2-53.json");
  await expect(page.getByTestId("verdict")).toContainText("1 short");
  expect([requests.length, complaints]).toEqual([1, []]);
});

test("the first load is under 650 KB with gzip, and after it the page needs no network", async ({
  app,
  page,
  context,
}) => {
  const loaded = [];
  page.on("request", (request) => request.url().startsWith("http") && loaded.push(new URL(request.url()).pathname));
  await app.open();
  // GitHub Pages and package/serve.mjs send gzip, and no Brotli.
  const sizes = loaded.map((path) => gzipSync(readFileSync(`dist${path === "/" ? "/index.html" : path}`)).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(650_000);

  await context.setOffline(true);
  await app.pick("tests/data/files/beyond-2-53.json");
  await expect(app.verdict).toContainText("1 short");
  await app.generate(4, 9);
  await expect(app.verdict).toContainText("of 4 agents");
  await app.type("Name of a1", "Zoë");
  expect((await app.download("PNG")).length).toBeGreaterThan(1000);
  expect(loaded.slice(sizes.length).filter((path) => !path.endsWith(".svg"))).toEqual([]);
});

hosted("a bad answer for the wasm gives a plain message, and a retry that works", async ({ page, host }) => {
  const cached = { "cache-control": "max-age=3600" };
  const indexPage = (response) =>
    response.writeHead(200, { ...cached, "content-type": "text/html" }).end("<!doctype html>");
  const start = (file) => readFileSync(file).subarray(0, 99_999);
  const retry = page.getByRole("button", { name: "Try again" });
  host.answerWasm = indexPage;
  await page.goto(`${host.address}/week/4/`);
  await expect(page.getByRole("alert")).toContainText("something else in its place");
  for (const [answer, cause] of [
    [(response) => response.writeHead(404, cached).end(), "answered 404"],
    [(response) => response.destroy(), "Check the network"],
    [(response, file) => response.writeHead(200, cached).end(start(file)), "a part of the solver's file"],
    [(response, file) => response.writeHead(200).write(start(file), () => response.destroy()), "Check the network"],
    [indexPage, "something else in its place"],
  ]) {
    host.answerWasm = answer;
    await retry.click();
    await expect(page.getByRole("alert")).toContainText(cause);
  }
  host.answerWasm = undefined;
  await retry.click();
  await expect(page.getByTestId("verdict")).toHaveAttribute("data-verdict", "feasible");

  host.answerWasm = indexPage;
  host.course = `<iframe sandbox="allow-scripts" width="900" height="600" src="/week/4/#embed=1"></iframe>`;
  await page.goto(`${host.address}/course`);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("alert")).toContainText("could not be loaded");
  host.answerWasm = undefined;
  await frame.getByRole("button", { name: "Try again" }).click();
  await expect(frame.getByTestId("verdict")).toHaveAttribute("data-verdict", "feasible");
});

test("the whole site works from disk too", async ({ page }) => {
  await page.goto(pathToFileURL("dist/index.html").href);
  await expect(page.getByTestId("verdict")).toHaveAttribute("data-verdict", "feasible");
});
