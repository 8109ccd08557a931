/** Gambit takes only printable ASCII, with single spaces inside and no backslash. The rest travels as `&#233;`. */
export function toGambitLabel(name: string): string {
  const ascii = name.replace(
    /[^ -~]|\\|&(?=#)|^ | $| (?= )/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
  return `"${ascii.replaceAll('"', '\\"')}"`;
}

/** A name that Gambit would refuse as it stands, with its place after it: `bid&#;2`. Reading drops that. */
export function toPlacedLabel(name: string, place: number): string {
  return `${toGambitLabel(name).slice(0, -1)}&#;${place}"`;
}

/** Gives labels to things of which no two may have one name, unless it is empty. */
export function uniqueLabels(): (name: string | undefined) => string {
  const counts = new Map<string, number>();
  return (name) => {
    if (!name) return '""';
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count > 1 ? toPlacedLabel(name, count) : toGambitLabel(name);
  };
}

/** The inverse of those, for the text between the quotes. */
export function fromGambitLabel(label: string): string {
  return label
    .replace(/&#;\d+$/, "")
    .replace(/\\(["\\])/g, "$1")
    .replace(/&#(\d{1,5});/g, (whole, code) => (code <= 0xffff ? String.fromCharCode(code) : whole));
}
