import { columnOf, lastColumn, lastRow, lettersOf } from '../workbook/cellReference';

const quoted = String.raw`"[^"]*"|'[^']*'|\[(?:'.|[^\[\]']|\[(?:'.|[^\]'])*\])*\]`;
const [letters, digits] = [String.raw`\$?[A-Z]{1,3}`, String.raw`\$?\d+`];
const reference = `${letters}${digits}|${letters}:${letters}|${digits}:${digits}`;
const tokens = new RegExp(String.raw`${quoted}|(?<![\p{L}\d_.$])(${reference})(?![\p{L}\d_.(!\[])`, 'gu');

/** A formula as it reads when copied so many rows down and columns across. */
export function shiftFormula(formula: string, down: number, across: number): string {
  return formula.replace(tokens, (token, found?: string) => {
    if (!found || columnOf(found) > lastColumn) return token;
    return found.replace(/\$?(?:[A-Z]+|\d+)/g, (part) => {
      if (part.startsWith('$')) return part;
      const column = columnOf(part);
      return column ? lettersOf(wrap(column + across, lastColumn)) : String(wrap(Number(part) + down, lastRow));
    });
  });
}

const wrap = (place: number, last: number) => ((place - 1 + last) % last) + 1;

/** Whether a formula may read another sheet: it has a sheet's name, a defined name, a table or INDIRECT. */
export function readsElsewhere(formula: string): boolean {
  const rest = formula.replace(tokens, (token) => (token.startsWith('[') ? '!' : ''));
  return /INDIRECT/i.test(rest) || /[!\p{L}]/u.test(rest.replace(/[\w.]+\(|\b(TRUE|FALSE)\b/g, ''));
}
