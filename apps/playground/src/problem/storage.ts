// The user's own table outlives a reload. It is kept by the browser, for this tab alone.

import type { Draft } from "./draft.ts";
import { FORMS } from "./forms.ts";

/** A change to `Draft` that an older one would not meet takes a new key. */
const KEY = "equipath-draft-1";

export function storeDraft(draft: Draft): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(draft));
  } catch {
    // Where storage is forbidden or full, the page works on without it.
  }
}

export function storedDraft(): Draft | undefined {
  try {
    const draft: Draft = JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
    return Object.hasOwn(FORMS, draft.form) ? draft : undefined;
  } catch {
    return undefined;
  }
}
