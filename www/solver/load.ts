import init from "../wasm/relayline";
import wasmUrl from "../wasm/relayline_bg.wasm?url";
import SolverWorker from "./worker?worker&inline";

let compiled: WebAssembly.Module | undefined;

/** Compiles the wasm once. The page's own thread uses it for input, and each worker is handed it. */
export async function loadWasm(): Promise<void> {
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`The server answered ${response.status} for the solver's file.`);
  compiled = await WebAssembly.compile(await response.arrayBuffer());
  await init({ module_or_path: compiled });
}

export function compiledWasm(): WebAssembly.Module {
  if (!compiled) throw new Error("The solver is not loaded yet.");
  return compiled;
}

export const startWorker = (): Worker => new SolverWorker();
