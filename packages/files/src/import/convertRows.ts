import { parseCell, setCell, type Column, type ValueType } from '@colonnade/columns';
import {
  errorMessage,
  isDated,
  labelReader,
  localText,
  unitOf,
  withPath,
  type EditIssue,
} from '@colonnade/columns/internal';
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

/** A row on its way from the file. `index` is its place in the sheet. */
interface Draft<Row> {
  index: number;
  row: Row & Record<string, unknown>;
  issues: ImportIssue[];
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
  // A locale settles a column that its own cells do not, except where the file may be a raw one.
  const siblingsOf = ({ column, at }: Source<Row>) =>
    sources
      .filter((it) => (!options.locale || raw === 'possible') && it.at !== at && isAlike(it.column.type, column.type))
      .map((it) => it.at);
  const readers = await Promise.all(
    sources
      .filter(({ column }) => !column.type.reference)
      .toSorted((a, b) => stageOf(a.column) - stageOf(b.column))
      .map(async (source) => ({
        ...source,
        read: cellReader(source, await chooseReadings(source, sheet, raw, options, ctx, siblingsOf(source)), raw, ctx),
        write: writers.get(source.column.id),
      })),
  );
  const references = sources
    .filter(({ column }) => column.type.reference)
    .toSorted((a, b) => stageOf(a.column) - stageOf(b.column))
    .map((source) => ({
      ...source,
      read: labelReader(source.column, { ...ctx, signal: options.signal }, raw === 'sure'),
    }));
  const checkers = importable.flatMap((column) => {
    const check = match.includes(column.id) || column.validate ? ruleChecker(column, ctx) : undefined;
    return check ? [{ id: column.id, check }] : [];
  });

  const numbers = readers
    .filter(({ column, habits }) => column.type.kind === 'number' && !habits.isPercent)
    .map(({ column, at, read }) => ({ at, read: (cell: Cell | undefined) => fileNumber(column.type, read(cell)) }));
  const sumLabel = addsUpRows(sheet.rows, numbers, ctx);

  const cellOf = (index: number, { column, at }: Source<Row>) =>
    options.corrections?.get(sheet.lines[index]!)?.get(column.id) ?? sheet.rows[index]![at];

  function report({ index, issues }: Draft<Row>, column: string, code: string, message: string): void {
    const line = sheet.lines[index]!;
    const text = options.corrections?.get(line)?.get(column) ?? cellText(sheet.rows[index]![match.indexOf(column)]);
    // The rules of a column give only their own codes.
    issues.push({ line, column, text, message, code: code as ImportIssue['code'] });
  }

  /** Starts a row, which is refused as a whole if it is no record. */
  function start(index: number): Draft<Row> {
    const [cells, line] = [sheet.rows[index]!, sheet.lines[index]!];
    // The row is built from the columns that describe it.
    const draft: Draft<Row> = { index, row: create() as Draft<Row>['row'], issues: [] };
    if (cells.length > sheet.headers.length && cells.slice(sheet.headers.length).some(isFilled)) {
      const text = cells.slice(sheet.headers.length).map(cellText).join(sheet.csv?.delimiter);
      draft.issues.push({
        line,
        column: null,
        text,
        message: importMessage('fileRowTooLong', ctx),
        code: 'extraCells',
      });
    } else if (sumLabel && index === sheet.rows.length - 1 && !options.corrections?.has(line)) {
      const message = importMessage('fileRowIsTotal', ctx);
      draft.issues.push({ line, column: null, text: sumLabel, message, code: 'totalsRow' });
    }
    return draft;
  }

  function readCells(draft: Draft<Row>): void {
    for (const reader of readers) {
      const { column, read, write } = reader;
      const cell = cellOf(draft.index, reader);
      try {
        let value = read(cell, column.type.unit && unitOf(column, draft.row));
        if (value instanceof Unread && column.allowed) {
          const inRow = parseCell(column, cellText(cell), ctx, draft.row);
          if (inRow.ok) value = inRow.value;
        }
        if (value instanceof Unread) {
          const { between } = value;
          report(draft, column.id, between ? 'ambiguous' : 'type', value.message);
          if (between && !result.ambiguous.some((it) => it.column === column.id && it.readings === between)) {
            result.ambiguous.push({ column: column.id, readings: between, text: cellText(cell) });
          }
        } else if (write) write(draft.row, value);
        else draft.row = column.setter!(draft.row, value) as typeof draft.row;
      } catch (error) {
        report(draft, column.id, 'type', errorMessage(error));
      }
    }
  }

  /** If the source fails, so does the import: its rows are not at fault. */
  async function readReference(draft: Draft<Row>, source: (typeof references)[number]): Promise<void> {
    const { column } = source;
    const text = cellText(cellOf(draft.index, source));
    const read = await source.read(text, draft.row);
    if (!read.ok && text.trim() !== localText(column.nullText ?? '', ctx))
      return report(draft, column.id, 'type', read.message);
    const row = setCell({ ...column, labelAt: undefined }, draft.row, read.ok ? read.value : null);
    const label = read.record && column.type.reference!.labelOf(read.record);
    draft.row = (column.labelAt && label ? withPath(row, column.labelAt, label) : row) as typeof draft.row;
  }

  function checkRules(draft: Draft<Row>, waits: Promise<void>[]): void {
    for (const { id, check } of checkers) {
      if (draft.issues.some(({ column }) => column === id)) continue;
      const found = check(draft.row);
      if (!found) continue;
      const add = (list: EditIssue[]) =>
        list.forEach(({ code, message }) => report(draft, id, code ?? 'validate', message));
      if (found instanceof Promise) waits.push(found.then(add));
      else add(found);
    }
  }

  const pause = pacer(options.signal);
  const place = ({ column }: ImportIssue) => match.indexOf(column);
  for (let from = 0; from < total; from += BATCH) {
    const waits: Promise<void>[] = [];
    const batch = Array.from({ length: Math.min(BATCH, total - from) }, (_, offset) => start(from + offset));
    const records = batch.filter(({ issues }) => issues.length === 0);
    for (const draft of records) readCells(draft);
    for (const source of references) {
      await unlessAborted(Promise.all(records.map((draft) => readReference(draft, source))), options.signal);
    }
    for (const draft of records) checkRules(draft, waits);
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

const isAlike = (a: ValueType, b: ValueType) =>
  (a.kind === 'number' && b.kind === 'number') || (isDated(a) && isDated(b));

/** What depends on the rest of its row is read last: an amount in the row's currency, or a choice that the row narrows. */
const stageOf = <Row>({ type, setter, allowed, where }: Column<Row>) =>
  type.unit || allowed || where ? 2 : setter ? 1 : 0;
