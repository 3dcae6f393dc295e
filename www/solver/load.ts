import init from "../wasm/relayline";
import wasmUrl from "../wasm/relayline_bg.wasm?url";
import { fromBase64 } from "./base64";
import { searchBytes } from "./memory";
import type { Request } from "./protocol";
import { SOLVER_FAULTS } from "./wording";
import SolverWorker from "./worker?worker&inline";

declare global {
  /** The wasm in base64. The one-file page has it from the start, and `assets/wasm.js` sets it. */
  var relaylineWasm: string | undefined;
}

let bytes: Uint8Array<ArrayBuffer> | undefined;

/** The page's own thread uses the wasm for input and output, and each worker is handed a copy. */
export async function loadWasm(): Promise<void> {
  // A page without an origin, on disk or in a sandboxed frame, may run scripts but not fetch files.
  const hasOrigin = origin !== "null" && location.protocol !== "file:";
  if (!hasOrigin && !globalThis.relaylineWasm) await runScript("assets/wasm.js");
  bytes = globalThis.relaylineWasm ? fromBase64(globalThis.relaylineWasm) : await download(wasmUrl);
  await init({ module_or_path: bytes });
}

async function download(url: string): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(SOLVER_FAULTS.solverStatus(response.status));
  return new Uint8Array(await response.arrayBuffer());
}

function runScript(src: string): Promise<unknown> {
  return new Promise((onload, reject) => {
    const onerror = (): void => reject(new Error(SOLVER_FAULTS.solverFile));
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}

/** A worker that is ready for requests. */
export function startWorker(): Worker {
  if (!bytes) throw new Error(SOLVER_FAULTS.noWorker);
  const worker = new SolverWorker();
  worker.postMessage({ kind: "start", bytes, searchBytes: searchBytes() } satisfies Request);
  return worker;
}
