/** What the readers accept, beyond the model's limits on shapes and numbers. */
export const FILE_LIMITS = {
  /** Bytes of a text file: just under the longest string that V8 can hold. */
  textBytes: 500_000_000,
  /** Lists and objects inside one another, in JSON. A problem needs four. */
  depth: 64,
  /** Items of one JSON list, and lists and objects in all, outside a problem's matrices. */
  jsonItems: 10_000_000,
  /** Bytes that a workbook unpacks to. A sheet of 2000 × 2000 doubles takes about 200 million. */
  workbookBytes: 400_000_000,
  /** Bytes that an .npz file unpacks to: the most entries, each with a row and a column. */
  arraysBytes: 2_000_000_000,
  /** Cells of a workbook or of a table in text, empty ones included: each is a string in memory. */
  tableCells: 25_000_000,
  /** Lines of a table in text: two tables of the most rows, with room for titles. */
  tableLines: 2_100_000,
} as const;
