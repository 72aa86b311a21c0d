import type { Column } from '@colonnade/columns';
import { errorMessage, unitOf, type EditIssue } from '@colonnade/columns/internal';
import { resolveContext } from '@colonnade/formatters/internal';
import { addsUpRows } from './addsUpRows';
import { cellReader, Unread } from './cellReader';
import { chooseReadings, type ReadingPair, type Source } from './chooseReadings';
import { countTotalsRows } from './countTotalsRows';
import { headerIssues } from './headerIssues';
import type { ImportIssue } from './ImportIssue';
import { importMessage } from './importMessages';
import type { ImportOptions } from './ImportOptions';
import { importableColumns, type ColumnMatch } from './matchColumns';
import { fileNumber } from '../fileNumbers';
import { pacer, unlessAborted } from '../pacer';
import { rawLikeness } from './rawLikeness';
import { rowWriter } from './rowWriter';
import { ruleChecker } from './ruleChecker';
import { cellText, isFilled, type Cell, type Sheet } from './Sheet';
import { parserHabits } from './parserHabits';

/** What {@link convertRows} takes. Settle an ambiguous column with `readings`. */
export interface ConvertOptions extends ImportOptions {
  /** By line, then by column id, text that replaces the file's. It is read as the rest of its column is. */
  corrections?: ReadonlyMap<number, ReadonlyMap<string, string>> | undefined;
}

/** A row that was not imported. */
export interface RejectedLine {
  line: number;
  /** The file's own texts, by position, before any correction. */
  texts: string[];
  issues: ImportIssue[];
}

/** What {@link convertRows} gives. */
export interface Conversion<Row> {
  /** The valid rows. There are none while a required column is missing. */
  rows: Row[];
  /** The line of each valid row. */
  lines: number[];
  rejected: RejectedLine[];
  /** Missing, unknown and repeated columns. */
  headerIssues: ImportIssue[];
  /** The columns that read two ways, each with its first such cell. */
  ambiguous: { column: string; readings: ReadingPair; text: string }[];
}

// Also the most rows whose asynchronous rules run at once.
const BATCH = 200;

/** Stage 4: parses and checks every row, in slices between the page's other tasks. */
export async function convertRows<Row>(
  columns: readonly Column<Row>[],
  sheet: Sheet,
  match: ColumnMatch,
  options: ConvertOptions = {},
): Promise<Conversion<Row>> {
  const ctx = resolveContext({ locale: options.locale, timeZone: options.timeZone, messages: options.messages });
  const result: Conversion<Row> = {
    rows: [],
    lines: [],
    rejected: [],
    ambiguous: [],
    headerIssues: headerIssues(columns, sheet, match, options),
  };
  const importable = importableColumns(columns, options);
  const sources = importable
    .filter(({ id }) => match.includes(id))
    .map((column): Source<Row> => ({ column, at: match.indexOf(column.id), habits: parserHabits(column.type, ctx) }));
  if (sources.length === 0 || result.headerIssues.some(({ code }) => code === 'missingColumn')) return result;

  const total = sheet.rows.length - countTotalsRows(columns, sheet, match, ctx);
  const raw = rawLikeness(sheet, sources, ctx);
  const { create, writers } = rowWriter(sources.filter(({ column }) => !column.setter).map(({ column }) => column.id));
  const readers = await Promise.all(
    // An amount is read last, when the row holds its currency.
    sources
      .toSorted((a, b) => stageOf(a.column) - stageOf(b.column))
      .map(async (source) => ({
        ...source,
        read: cellReader(source, await chooseReadings(source, sheet, raw, options, ctx), raw, ctx),
        write: writers.get(source.column.id),
      })),
  );
  const checkers = importable.flatMap((column) => {
    const check = match.includes(column.id) || column.validate ? ruleChecker(column, ctx) : undefined;
    return check ? [{ id: column.id, check }] : [];
  });

  const numbers = readers
    .filter(({ column, habits }) => column.type.kind === 'number' && !habits.isPercent)
    .map(({ column, at, read }) => ({ at, read: (cell: Cell | undefined) => fileNumber(column.type, read(cell)) }));
  const sumLabel = addsUpRows(sheet.rows, numbers, ctx);

  function convert(index: number, waits: Promise<void>[]) {
    const cells = sheet.rows[index]!;
    const line = sheet.lines[index]!;
    const corrected = options.corrections?.get(line);
    const issues: ImportIssue[] = [];
    const report = (column: string, code: string, message: string) => {
      const text = corrected?.get(column) ?? cellText(cells[match.indexOf(column)]);
      // The rules of a column give only their own codes.
      issues.push({ line, column, text, message, code: code as ImportIssue['code'] });
    };
    // The row is built from the columns that describe it.
    let row = create() as Row & Record<string, unknown>;

    if (cells.length > sheet.headers.length && cells.slice(sheet.headers.length).some(isFilled)) {
      const text = cells.slice(sheet.headers.length).map(cellText).join(sheet.csv?.delimiter);
      issues.push({ line, column: null, text, message: importMessage('fileRowTooLong', ctx), code: 'extraCells' });
      return { row, issues };
    }
    if (sumLabel && index === sheet.rows.length - 1 && !corrected) {
      issues.push({
        line,
        column: null,
        text: sumLabel,
        message: importMessage('fileRowIsTotal', ctx),
        code: 'totalsRow',
      });
      return { row, issues };
    }
    for (const { column, at, read, write } of readers) {
      const cell = corrected?.get(column.id) ?? cells[at];
      try {
        const value = read(cell, column.type.unit && unitOf(column, row));
        if (value instanceof Unread) {
          report(column.id, value.between ? 'ambiguous' : 'type', value.message);
          if (
            value.between &&
            !result.ambiguous.some((it) => it.column === column.id && it.readings === value.between)
          ) {
            result.ambiguous.push({ column: column.id, readings: value.between, text: cellText(cell) });
          }
        } else if (write) write(row, value);
        else row = column.setter!(row, value) as typeof row;
      } catch (error) {
        report(column.id, 'type', errorMessage(error));
      }
    }
    for (const { id, check } of checkers) {
      if (issues.some(({ column }) => column === id)) continue;
      const found = check(row);
      if (!found) continue;
      const add = (list: EditIssue[]) => list.forEach(({ code, message }) => report(id, code ?? 'validate', message));
      if (found instanceof Promise) waits.push(found.then(add));
      else add(found);
    }
    return { row, issues };
  }

  const pause = pacer(options.signal);
  const place = ({ column }: ImportIssue) => match.indexOf(column);
  for (let from = 0; from < total; from += BATCH) {
    const waits: Promise<void>[] = [];
    const batch: ReturnType<typeof convert>[] = [];
    for (let index = from; index < Math.min(total, from + BATCH); index++) batch.push(convert(index, waits));
    if (waits.length > 0) await unlessAborted(Promise.all(waits), options.signal);
    batch.forEach(({ row, issues }, offset) => {
      const line = sheet.lines[from + offset]!;
      if (issues.length > 0) {
        const texts = Array.from(sheet.rows[from + offset]!, cellText);
        result.rejected.push({ line, texts, issues: issues.toSorted((a, b) => place(a) - place(b)) });
      } else {
        result.rows.push(row);
        result.lines.push(line);
      }
    });
    const done = from + batch.length;
    if (done === total || done % (BATCH * 10) === 0 || waits.length > 0) options.onProgress?.({ done, total });
    await pause();
  }
  return result;
}

const stageOf = <Row>({ type, setter }: Column<Row>) => (type.unit ? 2 : setter ? 1 : 0);
