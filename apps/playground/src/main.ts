import { render } from "lit-html";
import { open, openFiles, openLink, openPasted, openStored } from "./actions.ts";
import { EXAMPLES } from "./problem/examples.ts";
import { onUpdate, state, update } from "./state.ts";
import { page } from "./view/page.ts";

function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes("Files") ?? false;
}

const main = document.querySelector("main") as HTMLElement;
onUpdate((now) => render(page(now), main));

addEventListener("hashchange", openLink);
addEventListener("dragover", (event) => {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  if (!state().isDragging) update({ isDragging: true });
});
addEventListener("dragleave", (event) => {
  if (!event.relatedTarget) update({ isDragging: false });
});
addEventListener("drop", (event) => {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  update({ isDragging: false });
  openFiles([...(event.dataTransfer?.files ?? [])]);
});
addEventListener("paste", ({ target, clipboardData, defaultPrevented }) => {
  const text = clipboardData?.getData("text/plain");
  const isInField = target instanceof Element && target.matches("input, textarea");
  if (text?.trim() && !isInField && !defaultPrevented) openPasted(text, {});
});

if (!openLink() && !openStored()) open(EXAMPLES[0].source);
