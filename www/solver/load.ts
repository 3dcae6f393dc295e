// Loads the solver's WebAssembly file, and starts workers with it.

import init from "../wasm/relayline";
import url from "../wasm/relayline_bg.wasm?url";
import { fromBase64 } from "./base64";
import { searchBytes } from "./memory";
import type { PageMessage } from "./protocol";
import { SOLVER_FAULTS } from "./wording";
import SolverWorker from "./worker?worker&inline";

declare global {
  /** The wasm, gzipped and in base64. The one-file page has it from the start, and `assets/wasm.js` sets it. */
  var relaylineWasm: string | undefined;
}

type Bytes = Uint8Array<ArrayBuffer>;

let bytes: Bytes | undefined;

/**
 * Loads the wasm for the page's own thread, which needs it to read and write instances. Each worker gets a copy of its
 * bytes.
 */
export async function loadWasm(): Promise<void> {
  // The browser may have cached a bad answer, so a second try goes past its cache.
  bytes = await load("default").catch(() => load("reload"));
}

async function load(cache: RequestCache): Promise<Bytes> {
  // A page without an origin, on disk or in a sandboxed frame, may run scripts but not fetch files.
  const hasOrigin = origin !== "null" && location.protocol !== "file:";
  const wasm = hasOrigin && !globalThis.relaylineWasm ? await download(cache) : await fromScript(cache);
  await init({ module_or_path: wasm }).catch((error: unknown) => {
    // Many hosts answer a missing file with their index page, and call that a success.
    throw WebAssembly.validate(wasm) ? error : new Error(SOLVER_FAULTS.wrongFile);
  });
  return wasm;
}

async function download(cache: RequestCache): Promise<Bytes> {
  const fail = (): never => {
    throw new Error(SOLVER_FAULTS.solverFile);
  };
  const response = await fetch(url, { cache }).catch(fail);
  if (!response.ok) throw new Error(SOLVER_FAULTS.solverStatus(response.status));
  return new Uint8Array(await response.arrayBuffer().catch(fail));
}

/** Gets the wasm from a script, for a page that may not fetch files. */
async function fromScript(cache: RequestCache): Promise<Bytes> {
  if (!globalThis.relaylineWasm) {
    // Only a new address takes a script past the cache.
    const src = `assets/wasm.js${cache === "reload" ? `?${Date.now()}` : ""}`;
    await new Promise((end) =>
      document.head.append(Object.assign(document.createElement("script"), { src, onload: end, onerror: end })),
    );
  }
  if (!globalThis.relaylineWasm) throw new Error(SOLVER_FAULTS.solverFile);
  const packed = new Blob([fromBase64(globalThis.relaylineWasm)]).stream();
  return new Uint8Array(await new Response(packed.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
}

export function startWorker(): Worker {
  if (!bytes) throw new Error(SOLVER_FAULTS.noWorker);
  const worker = new SolverWorker();
  worker.postMessage({ kind: "start", bytes, searchBytes: searchBytes() } satisfies PageMessage);
  return worker;
}
