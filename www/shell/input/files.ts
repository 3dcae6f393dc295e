// Files that are dropped on the page, and cells or links that are pasted into it.

import { notice } from "../../state/notice";
import { embedded } from "../../state/view";
import { FAULTS, TITLES } from "../../state/wording";
import { openFile } from "../reading";
import { FILES } from "../wording/files";

function openOne(files: FileList): void {
  if (files.length > 1) notice.value = FAULTS.manyFiles(files.length);
  else if (files[0]) openFile(files[0]);
}

export function listenForFiles(): void {
  const holdsFiles = (event: DragEvent): boolean =>
    !embedded.value && (event.dataTransfer?.types.includes("Files") ?? false);

  addEventListener("dragover", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    document.body.dataset.dropping = FILES.drop;
  });
  addEventListener("dragleave", (event) => {
    if (!event.relatedTarget) delete document.body.dataset.dropping;
  });
  addEventListener("drop", (event) => {
    delete document.body.dataset.dropping;
    if (!event.dataTransfer || !holdsFiles(event)) return;
    event.preventDefault();
    openOne(event.dataTransfer.files);
  });

  addEventListener("paste", (event) => {
    if (!event.clipboardData || embedded.value || document.querySelector("dialog[open]")) return;
    const text = event.clipboardData.getData("text/plain");
    // A paste into a field stays there, if the field takes lists or the text is one cell. Anything else is read as a
    // file.
    const isInField = event.target instanceof HTMLInputElement && event.target.matches("[type=text], [type=number]");
    if (isInField && (event.target.matches("[data-takes-list]") || !/[\t\n]/.test(text.trim()))) return;
    event.preventDefault();
    // A spreadsheet also offers a picture of the cells, so text comes first.
    if (text.trim()) openFile(new File([text], TITLES.pasted));
    else openOne(event.clipboardData.files);
  });
}
