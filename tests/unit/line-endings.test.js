import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/setup/shell.mjs";
import { sandbox } from "./sandbox.js";

test("a checkout with core.autocrlf=true has LF in its source, and test data byte for byte", async () => {
  const box = sandbox();
  const files = {
    "src/lib.rs": "a\nb\n",
    ".ci/run": "a\nb\n",
    "docs/scan.png": "\0\r\n\n",
    "tests/data/small.jsonl": "a\nb\n",
    "tests/data/files/windows.csv": "a\r\nb\r\n",
    "tests/data/any/depth/mixed.csv": "a\r\nb\nc\r",
  };
  cpSync(join(root, ".gitattributes"), box.path("checkout/.gitattributes"));
  for (const [name, text] of Object.entries(files)) box.write(`checkout/${name}`, text);
  const git = (...args) => box.start("git", ["-c", "core.autocrlf=true", ...args], { PATH: process.env.PATH });
  await git("init");
  await git("add", ".");
  for (const name of Object.keys(files)) rmSync(box.path(`checkout/${name}`));
  await git("checkout", "--", ".");
  for (const [name, text] of Object.entries(files)) {
    expect(readFileSync(box.path(`checkout/${name}`), "utf8"), name).toBe(text);
  }
});
