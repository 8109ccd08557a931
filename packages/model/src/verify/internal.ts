export { largestMissOf, missesAt } from "../kinds/lcp/verify.ts";
export { largest } from "./report.ts";
export { withoutRounding } from "./rounding.ts";
