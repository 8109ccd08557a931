// These bring in the CSV library, which is slow to load, so commands import this file on demand.
export { resultChunks, writeCsv } from "@equipath/formats";
