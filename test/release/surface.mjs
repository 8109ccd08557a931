// How a build's surface is read. Recording a release and testing today's code share it.
import { createHash } from "node:crypto";

/** Each flag of a command's help, by its long name, with its whole entry on one line. */
export function flagsIn(help) {
  const entries = help.match(/^ {2}-.*(\n {6,}\S.*)*/gm) ?? [];
  return Object.fromEntries(
    entries.map((entry) => [entry.match(/--[\w-]+/)[0], entry.trim().replace(/\s+/g, " ")]),
  );
}

/** What a script relies on in a flag's entry. */
export function describeFlag(entry) {
  const [, short, value] = entry.match(/^(?:(-\w), )?--[\w-]+( <)?/);
  const choices = entry.match(/choices: (.*?)(, default|\))/)?.[1];
  return {
    short,
    takesValue: value !== undefined,
    choices: choices && JSON.parse(`[${choices}]`),
    default: entry.match(/default: "?([\w.-]+)"?\)/)?.[1],
  };
}

/** The hash of a plain problem, whatever the order of its fields. */
export function hashOf(plain) {
  const fields = Object.entries(plain).sort(([a], [b]) => (a < b ? -1 : 1));
  return createHash("sha256").update(JSON.stringify(fields)).digest("hex").slice(0, 16);
}
