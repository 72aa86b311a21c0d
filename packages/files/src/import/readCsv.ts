import { CsvReader } from './CsvReader';
import { findHeader, type IsKnown } from './findHeader';
import { importMessage } from './importMessages';
import { limitsOf, type ReadOptions } from './ImportOptions';
import { pacer } from '../pacer';
import type { Cells } from './Sheet';

const DELIMITERS = [',', ';', '\t', '|'];

/** The cells of CSV text. A `sep=` line is not counted as a row, since Excel does not show it. */
export async function readCsv(
  content: string,
  isKnown: IsKnown,
  options: ReadOptions,
): Promise<Cells & { delimiter: string }> {
  if (options.delimiter !== undefined && !/^[^"\r\n]$/.test(options.delimiter)) {
    throw new TypeError('Colonnade: delimiter must be one character, and not a quote or a line end.');
  }
  const whole = withoutFence(content);
  const [sepLine = '', declared] = /^"?sep=([^\r\n])"?[,;\t ]*(?:\r\n?|\n|$)/i.exec(whole) ?? [];
  const text = whole.slice(sepLine.length);
  const delimiter = options.delimiter ?? declared ?? findDelimiter(text.slice(0, 100_000), isKnown);
  const limit = limitsOf(options).cells;
  const pause = pacer(options.signal);
  const reader = new CsvReader(text, delimiter);
  while (!reader.done) {
    if (reader.read(10_000, limit).cells > limit) throw new Error(importMessage('fileOverCells', options, { limit }));
    await pause();
  }
  if (reader.unclosedLine !== undefined) {
    throw new Error(importMessage('fileQuoteUnclosed', options, { line: String(reader.unclosedLine) }));
  }
  return { rows: reader.rows, lines: reader.lines, delimiter };
}

/** CSV copied from a chat comes in a Markdown fence. Its opening stays as an empty row, so that lines keep their numbers. */
function withoutFence(text: string): string {
  const inner = text.startsWith('```') && text.trimEnd();
  return inner && inner.endsWith('\n```') ? inner.slice(0, -3).replace(/^```\w*/, '') : text;
}

/** The one that shows most known headers; then one that splits the header; then the one whose rows fit it best. */
function findDelimiter(start: string, isKnown: IsKnown): string {
  const trials = DELIMITERS.map((delimiter) => {
    const { rows } = new CsvReader(start, delimiter).read(5000);
    const { index, known } = findHeader(rows, isKnown);
    const width = rows[index]?.length ?? 0;
    const body = rows.slice(index, index + 100);
    const fit = body.filter((row) => row.length === width).length / (body.length || 1);
    return { delimiter, known, splits: Number(width > 1), fit, width };
  });
  trials.sort((a, b) => b.known - a.known || b.splits - a.splits || b.fit - a.fit || b.width - a.width);
  return trials[0]!.delimiter;
}
