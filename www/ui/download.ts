export function download(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: `relayline-${name}` }).click();
  // Some browsers read the file only after asking the user where to put it.
  setTimeout(() => URL.revokeObjectURL(href), 120_000);
}
