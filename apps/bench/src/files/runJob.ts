// Does one job in a process of its own, and prints what it measured: node runJob.js JOB LIBRARY ROWS CACHE
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { argv } from 'node:process';
import { extendColumns } from 'colonnade/columns';
import { exportCsv, exportXlsx, importRows, streamCsv, streamXlsx } from 'colonnade/files';
import ExcelJS from 'exceljs';
import Papa from 'papaparse';
import { readSheet } from 'read-excel-file/node';
import writeExcelFile from 'write-excel-file/node';
import { flightColumns } from '../flightColumns.ts';
import { toFlights, type Flight } from '../grid/Flight.ts';
import { liveBytes } from '../liveBytes.ts';

const [job = '', library = '', size = '', cache = ''] = argv.slice(2);
const count = Number(size);
const flights = toFlights(JSON.parse(await readFile(join(cache, 'flights-100000.json'), 'utf8')));
const columns = extendColumns(flightColumns(), { reference: { required: true, maxLength: 12 }, amount: { min: 0 } });
const ctx = { locale: 'en-US', timeZone: 'UTC' };
const headers = columns.map(({ id }) => id);
const file = (kind: string) => join(cache, `flights.${kind}`);

const withDates = () => flights.map((flight) => ({ ...flight, date: new Date(flight.date) }));

/** Made one at a time, so that any memory that grows is the writer's. */
function* manyFlights(): Generator<Flight> {
  for (let id = 0; id < count; id++) yield { ...flights[id % flights.length]!, id };
}

async function drain(stream: ReadableStream<Uint8Array>): Promise<number> {
  let bytes = 0;
  for (const reader = stream.getReader(); ;) {
    const { value } = await reader.read();
    if (!value) return bytes;
    bytes += value.length;
  }
}

/** By job and library: what sets it up, untimed, and gives the work. That gives the bytes written or the rows read. */
const jobs: Record<string, Record<string, () => Promise<() => Promise<number> | number>>> = {
  prepare: {
    Colonnade: async () => async () => {
      await writeFile(file('csv'), await (await exportCsv(columns, flights, { ...ctx, values: 'raw' })).bytes());
      await writeFile(file('xlsx'), await (await exportXlsx(columns, flights, ctx)).bytes());
      return count;
    },
  },
  'XLSX out': {
    Colonnade: async () => async () => (await exportXlsx(columns, flights, ctx)).size,
    async 'write-excel-file'() {
      const data = [headers, ...withDates().map((flight) => Object.values(flight))];
      return async () => (await writeExcelFile(data, { dateFormat: 'yyyy-mm-dd hh:mm' }).toBuffer()).length;
    },
    async exceljs() {
      const data = [headers, ...withDates().map((flight) => Object.values(flight))];
      return async () => {
        const book = new ExcelJS.Workbook();
        book.addWorksheet('Flights').addRows(data);
        return (await book.xlsx.writeBuffer()).byteLength;
      };
    },
  },
  'XLSX in': {
    async Colonnade() {
      const blob = new Blob([await readFile(file('xlsx'))]);
      return async () => (await importRows(columns, blob, ctx)).rows.length;
    },
    async 'read-excel-file'() {
      const bytes = await readFile(file('xlsx'));
      return async () => (await readSheet(bytes)).length - 1;
    },
  },
  'CSV out': {
    Colonnade: async () => async () => (await exportCsv(columns, flights, { ...ctx, values: 'raw' })).size,
    async 'Papa Parse'() {
      const data = withDates();
      return () => new Blob([Papa.unparse(data)]).size;
    },
  },
  'CSV in': {
    async Colonnade() {
      const blob = new Blob([await readFile(file('csv'))]);
      return async () => (await importRows(columns, blob, ctx)).rows.length;
    },
    async 'Papa Parse'() {
      const blob = new Blob([await readFile(file('csv'))]);
      return async () =>
        Papa.parse(await blob.text(), { header: true, dynamicTyping: true, skipEmptyLines: true }).data.length;
    },
  },
  'XLSX stream': { Colonnade: async () => () => drain(streamXlsx(columns, manyFlights(), ctx)) },
  'CSV stream': { Colonnade: async () => () => drain(streamCsv(columns, manyFlights(), { ...ctx, values: 'raw' })) },
};

const work = await jobs[job]![library]!();
const before = liveBytes();
let peak = before;
const watch = globalThis.gc && setInterval(() => (peak = Math.max(peak, liveBytes())), 100);
const start = performance.now();
const result = await work();
const ms = performance.now() - start;
clearInterval(watch);
if (job.endsWith(' in') ? result !== count : result < count) throw new Error(`${library} gave ${result} for ${job}.`);
console.log(JSON.stringify({ ms, mb: (peak - before) / 1e6 }));
