// `@equipath/model/internal`, for the other packages of this workspace. Any release may change it.
export type { ProblemKind } from "./kind.ts";
export { examineTreeInSlices } from "./kinds/extensive/exact.ts";
export { exactSequenceFormInSlices } from "./kinds/extensive/exact-form.ts";
export { checkUnknowns } from "./kinds/lcp/parse.ts";
export { kindOf, kinds, pointFields, whyInexact } from "./kinds/list.ts";
export { derivedIn, headingOf, setValueAt } from "./layout.ts";
export type { ByKind, OfKind } from "./problem.ts";
export * from "./verify/internal.ts";
