/** A spreadsheet runs a cell that starts so as a formula, unless an apostrophe comes first. */
const FORMULA = /^'*[=+\-@\t\r]/;

export function disarmFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function restoreFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
