const PLAIN = /[^\t\r\n]*/y;

/** Reads the cells that a spreadsheet put on the clipboard. */
export function readTsv(text: string): string[][] {
  const rows: string[][] = [[]];
  for (let at = 0; ; at++) {
    const cell = quotedAt(text, at) ?? plainAt(text, at);
    rows.at(-1)!.push(cell.text);
    at = text.startsWith('\r\n', cell.end) ? cell.end + 1 : cell.end;
    if (text[at] === '\t') continue;
    // Excel ends its last row too, and that starts no new one.
    if (at >= text.length - 1) return rows;
    rows.push([]);
  }
}

function plainAt(text: string, start: number) {
  PLAIN.lastIndex = start;
  return { text: PLAIN.exec(text)![0], end: PLAIN.lastIndex };
}

/** Spreadsheets quote only a cell that needs it. Any other quotation mark, as in `"Best" buy`, is the cell's own. */
function quotedAt(text: string, start: number) {
  if (text[start] !== '"') return undefined;
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  const inner = text.slice(start + 1, close);
  if (close < 0 || !/^[\t\r\n]?$/.test(text.charAt(close + 1)) || !/["\t\r\n]/.test(inner)) return undefined;
  return { text: inner.replaceAll('""', '"').replaceAll('\r\n', '\n'), end: close + 1 };
}
