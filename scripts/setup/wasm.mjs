import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { TARGET, wasmToolchain } from "./rust.mjs";
import { root, run, runPackage, unlessDone } from "./shell.mjs";

/** Compiles the solver, and writes it to www/wasm with its bindings and types. */
export function buildWasm() {
  const { cargo, env } = wasmToolchain();
  // A folder of its own, because the wasm compiler may not be the native one.
  const targetDir = resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "wasm");
  const library = ["--lib", "--crate-type", "cdylib", "--no-default-features", "--features", "wasm"];
  run(
    cargo,
    ["rustc", "--locked", "--profile", "wasm", ...library, "--target", TARGET, "--target-dir", targetDir],
    env,
  );

  const compiled = join(targetDir, TARGET, "wasm", "relayline.wasm");
  const folder = join(root, "www", "wasm");
  unlessDone(join(folder, ".built"), [compiled, fileURLToPath(import.meta.url)], () => {
    run("cargo", ["run", "--locked", "--package", "bindgen-runner", "--example", "bindgen", "--", compiled, folder]);
    const module = join(folder, "relayline_bg.wasm");
    // Inlining every function that has one caller compresses worse, and gains no speed.
    const passes = ["--one-caller-inline-max-function-size=0", "-O3", "--reorder-functions-by-name", "--strip-debug"];
    runPackage("binaryen", [...passes, module, "-o", module], {}, "wasm-opt");
  });
}
