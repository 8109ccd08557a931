export { missesAt } from "../kinds/lcp/verify.ts";
export { withoutRounding } from "./rounding.ts";
