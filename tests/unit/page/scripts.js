// The page and its worker as functions of their globals. Each call gives a state of its own, in milliseconds.

import { compileFunction } from "node:vm";
import { build } from "vite";

async function compile(entry) {
  const plugin = {
    name: "without-assets",
    enforce: "pre",
    load: (id) =>
      id.endsWith("?worker&inline") ? "export default Worker" : /\.css$|\?url$/.test(id) ? "export default ''" : null,
  };
  const lib = { entry, formats: ["iife"], name: "exported" };
  const [{ output }] = await build({
    configFile: false,
    logLevel: "error",
    plugins: [plugin],
    build: { lib, write: false, minify: false },
  });
  const code = `${output[0].code}\nreturn typeof exported === "object" && exported;`;
  let run;
  return (globals) => {
    run ??= compileFunction(code, ["globalThis", "self", ...Object.keys(globals)], { filename: entry });
    return run(globals, globals, ...Object.values(globals));
  };
}

export const runPage = await compile("tests/unit/page/entry.js");
export const runWorker = await compile("www/solver/worker.ts");
