import type { Column } from '@colonnade/columns';
import { columnsById, isUsedIn } from '@colonnade/columns/internal';
import { streamCsv, streamXlsx } from '@colonnade/files';
import { CSV_TYPE, inBatches, XLSX_TYPE } from '@colonnade/files/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import type { Query } from '@colonnade/query';
import { criteriaOf, splitList, translateServer, withTotalKinds } from '@colonnade/query/internal';
import { attachment } from './attachment';
import { batchesOf } from './batchesOf';
import { groupedExport, isGrouped } from './groupedExport';
import type { HandlerSource } from './HandlerOptions';
import { namedColumn } from './readQuery';
import { echo, Refusal } from './Refusal';
import { PRIVATE_HEADERS } from './replies';

/** Every row that matches. */
export interface ExportedRows<Row> {
  columns: readonly Column<Row>[];
  /** These columns, ready to look up the labels of their references. */
  labelled(columns: readonly Column<Row>[]): readonly Column<Row>[];
  query: Query;
  /** Reads from the source, within the request's transaction if it has one. */
  read<Item>(reader: (source: HandlerSource<Row>) => AsyncIterable<Item>): AsyncGenerator<Item, void>;
  /** Whether they can be read only until the handler returns, as in a transaction that the app opened around it. */
  endsWithRequest(): Promise<boolean>;
}

const MOST_MIB_HELD = 128;

interface ChunkReader {
  read(): Promise<{ done: true } | { done?: false; value: Uint8Array }>;
  cancel(): Promise<unknown>;
}

interface Export {
  request: Request;
  params: URLSearchParams;
  fileName: string;
  ctx: ResolvedContext;
  report: (error: unknown) => void;
}

function oneOf<const Choice extends string>(params: URLSearchParams, name: string, choices: readonly Choice[]): Choice {
  const text = params.get(name) ?? choices[0]!;
  const choice = choices.find((it) => it === text);
  if (!choice) throw new Refusal(400, `Colonnade: ${name} is "${echo(text)}", and must be ${choices.join(' or ')}.`);
  return choice;
}

/** Streams every row that matches as a file. */
export async function exportReply<Row>(
  source: ExportedRows<Row>,
  { request, params, fileName, ctx, report }: Export,
): Promise<Response> {
  const format = oneOf(params, '_export', ['csv', 'xlsx']);
  const values = oneOf(params, '_values', ['shown', 'raw']);
  const { query } = source;
  const totalled = withTotalKinds(source.columns, query.totalKinds);
  const byId = columnsById(totalled);
  const listed = params.get('_columns');
  const columns = (
    listed === null
      ? totalled.filter(({ hidden }) => !hidden)
      : [...new Set(splitList(listed))].map((id) => namedColumn(byId, id, '_columns lists'))
  ).filter((column) => isUsedIn(column, 'export'));
  if (columns.length === 0) throw new Refusal(400, 'Colonnade: there are no columns to export.');

  const labelled = (some: readonly Column<Row>[]) =>
    format === 'csv' && values === 'raw' ? some : source.labelled(some);
  const written = labelled(columns);

  const type = format === 'csv' ? CSV_TYPE : XLSX_TYPE;
  const headers = { ...PRIVATE_HEADERS, 'content-type': type, 'content-disposition': attachment(fileName, format) };
  if (request.method === 'HEAD') return new Response(null, { headers });

  const isHeld = await source.endsWithRequest();
  const stop = new AbortController();
  const signal = AbortSignal.any([request.signal, stop.signal]);
  const options = { ...ctx, signal };

  /** The first item is asked for before the status is sent, so that a query that cannot run is no broken download. */
  async function begin<Item>(items: AsyncGenerator<Item, void>) {
    const first = await items.next();
    const end = () => void items.return().catch(() => {});
    signal.addEventListener('abort', end);
    if (signal.aborted) end();
    return first;
  }

  async function flatFile() {
    const batches = source.read((from) => batchesOf(from, criteriaOf(query), options));
    const first = await begin(batches);
    async function* all() {
      if (!first.done) yield first.value;
      yield* batches;
    }
    const settings = { ...options, include: columns.map(({ id }) => id), values };
    const stream = (format === 'csv' ? streamCsv : streamXlsx)(written, inBatches(all()), settings);
    return { reader: stream.getReader(), close: () => batches.return() };
  }

  async function groupedFile() {
    const file = { format, query, shown: columns, labelled, values, options };
    const chunks = source.read((from) => groupedExport(from, file));
    await begin(chunks);
    const close = () => chunks.return();
    return { reader: { read: () => chunks.next(), cancel: close }, close };
  }

  const { reader, close } = await (isGrouped(query) ? groupedFile() : flatFile());
  if (isHeld) return new Response(await readWhole(reader).finally(close), { headers });
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        try {
          const next = await reader.read();
          signal.throwIfAborted();
          if (next.done) controller.close();
          else controller.enqueue(next.value);
        } catch (error) {
          if (!signal.aborted) report(error);
          stop.abort();
          // An error, never an end: the host then breaks the connection, and the download fails.
          controller.error(new Error(translateServer('serverFailed', ctx)));
        }
      },
      cancel: (reason) => stop.abort(reason),
    },
    { highWaterMark: 0 },
  );
  return new Response(body, { headers });
}

async function readWhole(reader: ChunkReader): Promise<Blob> {
  const parts: Blob[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    parts.push(new Blob([next.value.slice()]));
    size += next.value.length;
    if (size <= MOST_MIB_HELD * 2 ** 20) continue;
    await reader.cancel();
    throw new Refusal(
      413,
      `Colonnade: this file passes ${MOST_MIB_HELD} MiB, the limit for a source that is built on a transaction. ` +
        "Export fewer rows, or use the handler's `transaction` option, which has no limit.",
    );
  }
  return new Blob(parts);
}
