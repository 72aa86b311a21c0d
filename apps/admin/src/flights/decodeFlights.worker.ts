import { parquetMetadata, parquetReadObjects } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import url from 'vega-datasets/data/flights-3m.parquet?url';
import type { FlightBatch, FlightMessage } from './FlightMessage.ts';

const FLIGHTS = 1_000_000;
const BATCH = 20_000;
const COLUMNS = ['date', 'delay', 'distance', 'origin', 'destination'];

const send = (message: FlightMessage) => postMessage(message);

async function download(): Promise<ArrayBuffer> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  const total = Number(response.headers.get('content-length')) || undefined;
  let bytes = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      bytes += chunk.length;
      send({ type: 'downloading', bytes, total });
      controller.enqueue(chunk);
    },
  });
  return new Response(response.body?.pipeThrough(counter)).arrayBuffer();
}

async function decode(file: ArrayBuffer): Promise<void> {
  const metadata = parquetMetadata(file);
  const total = Math.min(FLIGHTS, Number(metadata.num_rows));
  let rowStart = 0;
  // A row group is decompressed whole, so asking for less at a time would repeat the work.
  for (const group of metadata.row_groups) {
    if (rowStart === total) break;
    const rowEnd = Math.min(total, rowStart + Number(group.num_rows));
    const records = await parquetReadObjects({ file, metadata, compressors, columns: COLUMNS, rowStart, rowEnd });
    for (let start = 0; start < records.length; start += BATCH) {
      send({ type: 'batch', batch: toBatch(records.slice(start, start + BATCH)), total });
    }
    rowStart = rowEnd;
  }
}

function toBatch(records: Record<string, unknown>[]): FlightBatch {
  const airports = new Map<string, number>();
  function indexOf(code: string): number {
    if (!airports.has(code)) airports.set(code, airports.size);
    return airports.get(code)!;
  }
  return {
    dates: new Float64Array(records.map(({ date }) => Number(date))),
    delays: new Int32Array(records.map(({ delay }) => Number(delay))),
    distances: new Int32Array(records.map(({ distance }) => Number(distance))),
    origins: new Uint16Array(records.map(({ origin }) => indexOf(String(origin)))),
    destinations: new Uint16Array(records.map(({ destination }) => indexOf(String(destination)))),
    airports: [...airports.keys()],
  };
}

const reasonOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

download()
  .then((file) =>
    decode(file).catch((error: unknown) => {
      throw new Error(`The file is damaged: ${reasonOf(error)}.`);
    }),
  )
  .then(
    () => send({ type: 'done' }),
    (error: unknown) => send({ type: 'failed', message: reasonOf(error) }),
  );
