export type { GenerateSettings } from "./generate.ts";
export { families, generate } from "./generate.ts";
export type { Family } from "./recipe.ts";
