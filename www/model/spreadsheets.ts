/** Excel reads UTF-8 only after a byte-order mark, and plain ASCII is better off without one. */
export const forSpreadsheets = (csv: string): string => (/[^\0-~]/.test(csv) ? `\uFEFF${csv}` : csv);
