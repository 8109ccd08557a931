/// <reference path="./saxen.d.ts" />
import { Parser } from "saxen";

/** An attribute of the element that has just opened, by its name without a prefix. */
type Attribute = (name: string) => string | undefined;

/** Elements are named without their prefix. */
export interface Visitor {
  open(element: string, attribute: Attribute): void;
  text?(text: string): void;
  close?(element: string): void;
}

const withoutPrefix = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Walks a document without building it. A part that is missing is an empty one. */
export function walkXml(bytes: Uint8Array | undefined, visitor: Visitor): void {
  if (!bytes) return;
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  const parser = new Parser();
  parser.on("openTag", (tag, attributes, decode) => {
    visitor.open(withoutPrefix(tag), (name) => {
      const all = attributes() || {};
      const key = name === "id" ? Object.keys(all).find((other) => withoutPrefix(other) === name) : name;
      const value = all[key ?? name];
      return value && decode(value);
    });
  });
  parser.on("closeTag", (tag) => visitor.close?.(withoutPrefix(tag)));
  parser.on("text", (text, decode) => visitor.text?.(decode(text)));
  parser.on("cdata", (text) => visitor.text?.(text));
  parser.on("error", (error) => {
    throw error;
  });
  parser.parse(new TextDecoder(encoding).decode(bytes));
}
