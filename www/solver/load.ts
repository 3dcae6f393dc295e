import init from "../wasm/relayline";
import wasmUrl from "../wasm/relayline_bg.wasm?url";
import SolverWorker from "./worker?worker&inline";

/** Compiles the wasm once. The page's own thread uses it for input, and each worker is handed it. */
export async function loadWasm(): Promise<WebAssembly.Module> {
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`The server answered ${response.status} for the solver's file.`);
  const module = await WebAssembly.compile(await response.arrayBuffer());
  await init({ module_or_path: module });
  return module;
}

export const startWorker = (): Worker => new SolverWorker();
