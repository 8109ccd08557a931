// `@equipath/model/internal`, for the other packages of this workspace. Any release may change it.
export type { ProblemKind } from "./kind.ts";
export { kindOf, kinds, whyInexact } from "./kinds/list.ts";
export * from "./verify/internal.ts";
