/** Gambit takes only printable ASCII, with single spaces inside and no backslash. The rest travels as `&#233;`. */
export function toGambitLabel(name: string): string {
  const ascii = name.replace(
    /[^ -~]|\\|&(?=#)|^ | $| (?= )/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
  return `"${ascii.replaceAll('"', '\\"')}"`;
}

/** The inverse of `toGambitLabel`, for the text between the quotes. */
export function fromGambitLabel(label: string): string {
  return label
    .replace(/\\(["\\])/g, "$1")
    .replace(/&#(\d{1,5});/g, (whole, code) => (code <= 0xffff ? String.fromCharCode(code) : whole));
}
