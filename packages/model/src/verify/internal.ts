export { ZERO_TOLERANCE } from "./report.ts";
