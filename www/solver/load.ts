import leanUrl from "../wasm/lean.wasm?url";
import init from "../wasm/relayline";
import wholeUrl from "../wasm/relayline_bg.wasm?url";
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
let whole: typeof bytes;

/** The page's own thread uses the wasm for input and output, and each worker is handed a copy. */
export async function loadWasm(): Promise<void> {
  // A page without an origin, on disk or in a sandboxed frame, may run scripts but not fetch files.
  const hasOrigin = origin !== "null" && location.protocol !== "file:";
  if (!hasOrigin && !globalThis.relaylineWasm) await runScript("assets/wasm.js");
  if (globalThis.relaylineWasm) whole = fromBase64(globalThis.relaylineWasm);
  bytes = whole ?? (await download(leanUrl));
  await init({ module_or_path: bytes });
}

async function download(url: string, signal?: AbortSignal): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(url, { signal }).catch(() => {
    throw new Error(SOLVER_FAULTS.solverFile);
  });
  if (!response.ok) throw new Error(SOLVER_FAULTS.solverStatus(response.status));
  return new Uint8Array(await response.arrayBuffer());
}

function runScript(src: string): Promise<unknown> {
  return new Promise((onload, reject) => {
    const onerror = (): void => reject(new Error(SOLVER_FAULTS.solverFile));
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}

/** A worker that is ready for requests, other than errands. */
export const startWorker = (): Worker => startWith(bytes);

/** A hosted page fetches the code for errands, such as the file readers, when it first needs that. */
export async function startErrandWorker(signal: AbortSignal): Promise<Worker> {
  whole ??= await download(wholeUrl, signal);
  return startWith(whole);
}

function startWith(wasm: typeof bytes): Worker {
  if (!wasm) throw new Error(SOLVER_FAULTS.noWorker);
  const worker = new SolverWorker();
  worker.postMessage({ kind: "start", bytes: wasm, searchBytes: searchBytes() } satisfies Request);
  return worker;
}
