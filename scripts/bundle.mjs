// Writes the site to dist/, with its one-file form, and the npm library to lib/.

import { createHash } from "node:crypto";
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { root, runPackage } from "./setup/shell.mjs";

const DIST = join(root, "dist");
const FONT_LICENCE = join(root, "node_modules/@fontsource-variable/inter/LICENSE");

/** @type {(ending: string) => string} */
const asset = (ending) =>
  join(DIST, "assets", readdirSync(join(DIST, "assets")).find((name) => name.endsWith(ending)) ?? "");

export async function bundle() {
  await build({ root, logLevel: "warn" });
  const [wasm, script] = [readFileSync(asset(".wasm")), readFileSync(asset(".js"), "utf8")];
  const outdated = readFileSync(join(DIST, "outdated.js"), "utf8");
  const setWasm = `globalThis.relaylineWasm="${gzipSync(wasm).toString("base64")}";`;
  // Vite marks its script as a module from another origin, though it is built as a classic one.
  const page = readFileSync(join(DIST, "index.html"), "utf8")
    .replace('type="module"', "defer")
    .replaceAll(" crossorigin", "");
  writeFileSync(join(DIST, "index.html"), page);
  writeFileSync(join(DIST, "relayline.html"), oneFile(page, [outdated, setWasm + script]));
  writeFileSync(join(DIST, "assets", "wasm.js"), setWasm);
  copyFileSync(FONT_LICENCE, join(DIST, "assets", "inter-licence.txt"));
  await bundleLibrary(wasm.toString("base64"));
}

/** @type {(page: string, codes: string[]) => string} */
function oneFile(page, codes) {
  /** @type {(type: string, ending: string) => string} */
  const dataUrl = (type, ending) => `data:${type};base64,${readFileSync(asset(ending), "base64")}`;
  /** @type {(text: string) => string} */
  const hash = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  // Either sequence would change where the browser ends a script. The browser drops "\r" before it checks the hash.
  const scripts = codes.map((code) => code.replace(/<(?=\/script|!--)/gi, "\\x3C").replaceAll("\r\n", "\n"));
  const tags = scripts.map((script) => `<script>${script}</script>\n`).join("");
  const style = readFileSync(asset(".css"), "utf8").replace(
    /url\([^)]*\.woff2\)/,
    `url(${dataUrl("font/woff2", ".woff2")})`,
  );
  const policy = `default-src 'none'; script-src ${scripts.map(hash).join(" ")} 'wasm-unsafe-eval'; worker-src blob:; style-src ${hash(style)}; font-src data:; img-src data:`;
  const licences = [join(root, "LICENSE"), FONT_LICENCE].map((file) => readFileSync(file, "utf8").replaceAll("--", ""));
  return page
    .replace(/<script.*<\/script>/, () => `<meta http-equiv="Content-Security-Policy" content="${policy}">`)
    .replace(/\s*<script.*<\/script>/, "")
    .replace(/<link rel="stylesheet".*>/, () => `<style>${style}</style>`)
    .replace(/href=".*\.svg"/, () => `href="${dataUrl("image/svg+xml", ".svg")}"`)
    .replace("</body>", () => `${tags}<!--\n${licences.join("\n")}-->\n</body>`);
}

/** @param {string} wasm in base64 */
async function bundleLibrary(wasm) {
  const lib = { entry: "package/index.ts", formats: /** @type {["es"]} */ (["es"]), fileName: "index" };
  await build({
    root,
    configFile: false,
    logLevel: "warn",
    define: { WASM: JSON.stringify(wasm) },
    build: { outDir: "lib", lib, minify: false },
  });
  runPackage("typescript", ["--project", "package"]);
  copyFileSync(join(root, "lib/types/package/index.d.ts"), join(root, "lib/index.d.ts"));
  rmSync(join(root, "lib/types"), { recursive: true });
}
