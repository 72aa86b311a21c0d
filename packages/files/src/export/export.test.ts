import { columnsFor, defineEnum, defineValueType } from 'colonnade/columns';
import { exportCsv, exportXlsx, importRows, streamCsv, streamXlsx, toHtml } from 'colonnade/files';
import Papa from 'papaparse';
import { describe, expect, it, vi } from 'vitest';
import { inBatches } from './inBatches';

const col = columnsFor<Record<string, unknown>>();
const at = (id: string) => ({ accessor: (row: Record<string, unknown>) => row[id] as never });
const us = { locale: 'en-US', timeZone: 'UTC' };
const Status = defineEnum({ N: 'New', F: '=MAX(1,2)' });
const name = col.text('name', at('name'));
const amount = col.number('amount', at('amount'));
const columns = [
  name,
  amount,
  col.enum('status', Status, at('status')),
  col.date('day', at('day')),
  col.dateTime('time', at('time')),
  col.boolean('paid', { ...at('paid'), nullText: 'Unknown' }),
];
const row = { name: 'Ann', amount: 1234.5, status: 'N', day: '2024-03-01', time: 1_709_254_800_000, paid: true };
const lines = async (blob: Promise<Blob>) => (await (await blob).text()).split('\r\n').slice(0, -1);

describe('CSV', () => {
  it('starts with a byte-order mark, unless told not to', async () => {
    const blob = await exportCsv([name], []);
    expect([blob.type, blob.size]).toEqual(['text/csv;charset=utf-8', 9]);
    expect((await exportCsv([name], [], { bom: false, headers: false })).size).toBe(0);
  });

  it.each(['shown', 'raw'] as const)('quotes a leading ID, which Excel would take for SYLK (%s)', async (values) => {
    const ids = [col.text('name', { header: 'ID' }), col.number('amount')];
    const rows = [{ name: 'ID7', amount: 1 }];
    const file = exportCsv(ids, rows, { ...us, values, bom: false });
    expect(await lines(file)).toEqual(['"ID",Amount', 'ID7,1']);
    expect(await lines(exportCsv(ids, rows, { ...us, values, bom: false, headers: false }))).toEqual(['"ID7",1']);
    expect(await lines(exportCsv(ids, rows, { ...us, values }))).toEqual(['ID,Amount', 'ID7,1']);
    for (const each of [await file, new Blob(['ID,Amount\r\nID7,1\r\n'])]) {
      expect((await importRows(ids, each, us)).rows).toEqual(rows);
    }
  });

  it('writes shown values with the separator of the locale', async () => {
    expect(await lines(exportCsv(columns, [row], { locale: 'de-DE', timeZone: 'Asia/Shanghai' }))).toEqual([
      'Name;Amount;Status;Day;Time;Paid',
      'Ann;1.234,5;New;01.03.2024;"01.03.2024, 09:00";Yes',
    ]);
  });

  it('writes raw values alike in every locale, with every digit', async () => {
    const rows = [row, { amount: 1e21 }, { amount: '0.12345678901234567890' }];
    expect(await lines(exportCsv(columns, rows, { locale: 'de-DE', values: 'raw', headers: false }))).toEqual([
      'Ann,1234.5,N,2024-03-01,2024-03-01T01:00:00.000Z,true',
      ',1000000000000000000000,,,,',
      ',0.12345678901234567890,,,,',
    ]);
  });

  it('makes formulas inert in text, labels, headers and stray values, and leaves negative numbers alone', async () => {
    const risky = [{ ...name, header: '@x' }, amount, columns[2]!];
    const rows = [{ name: '=MAX(1,2)', amount: -42, status: 'F' }, { amount: '-1+A1' }];
    expect(await lines(exportCsv(risky, rows, us))).toEqual([
      "'@x,Amount,Status",
      `"'=MAX(1,2)",-42,"'=MAX(1,2)"`,
      ",'-1+A1,",
    ]);
  });

  it("makes a formula in a row's currency inert", async () => {
    const money = col.currency('amount', { ...at('amount'), currency: () => '+A1' });
    expect((await lines(exportCsv([money], [{ amount: -1 }], us)))[1]).toMatch(/^'-1/);
  });

  it.each([',', ';', '\t', '|', '.'])('quotes so that a reader gets the text back, with %j', async (delimiter) => {
    const texts = ['a"b', 'a\nb', 'a\r\nb', ' a ', 'a,;\t|.b', '😀'];
    const rows = texts.map((text) => ({ name: text, amount: 1.5 }));
    const blob = await exportCsv([name, amount], rows, { delimiter, values: 'raw', headers: false });
    const { data } = Papa.parse(await blob.text(), { delimiter, newline: '\r\n', skipEmptyLines: true });
    expect(data).toEqual(texts.map((text) => [text, '1.5']));
  });

  it('writes a blank as empty, and keeps a row that is one blank', async () => {
    expect(await lines(exportCsv(columns, [{}], { include: ['paid'] }))).toEqual(['Paid', '""']);
  });

  it("writes a user's own type as its text", async () => {
    const cents = defineValueType<number>({
      filter: 'range',
      format: (value) => `${value / 100} EUR`,
      parse: (text) => ({ ok: true, value: parseFloat(text) * 100 }),
    });
    const blob = exportCsv([col.custom('amount', cents, at('amount'))], [{ amount: 150 }], { values: 'raw' });
    expect(await lines(blob)).toEqual(['Amount', '1.5 EUR']);
  });

  it('refuses a delimiter that could not be read back', async () => {
    await expect(exportCsv(columns, [], { delimiter: '"' })).rejects.toThrow('one character');
  });
});

describe('columns', () => {
  const some = [name, { ...amount, hidden: true }, col.text('secret', { ...at('secret'), omit: ['export'] })];

  it('leaves out hidden columns unless included, and omitted ones always', async () => {
    expect(await lines(exportCsv(some, []))).toEqual(['Name']);
    expect(await lines(exportCsv(some, [], { include: ['secret', 'amount', 'name'] }))).toEqual(['Amount,Name']);
    await expect(exportXlsx(some, [], { include: ['secret'] })).rejects.toThrow('no columns');
  });

  it('tells repeated headers apart by group, and then by id', async () => {
    const city = (id: string, group?: string) => col.text(id, { ...at(id), header: 'City', group });
    expect(await lines(exportCsv([city('a', 'Billing'), city('b', 'Shipping'), city('c'), city('d')], []))).toEqual([
      'Billing City,Shipping City,c,d',
    ]);
  });
});

describe.each([
  ['CSV', exportCsv, streamCsv],
  ['XLSX', exportXlsx, streamXlsx],
])('%s rows', (_, toBlob, toStream) => {
  function endless() {
    const state = { given: 0, isEnded: false };
    async function* rows() {
      try {
        for (;;) yield { name: String(Math.sin(state.given++)) };
      } finally {
        state.isEnded = true;
      }
    }
    return { state, rows: rows() };
  }

  it('gives the same file from an array, an iterable and batches', async () => {
    const rows = Array.from({ length: 700 }, (_item, index) => ({ name: `n${index}` }));
    async function* batches() {
      yield* [rows.slice(0, 3), [], rows.slice(3)];
    }
    const sources = [rows, new Set(rows), inBatches(batches())];
    const [first, ...rest] = await Promise.all(sources.map(async (source) => (await toBlob([name], source)).text()));
    expect(rest).toEqual([first, first]);
  });

  it('reports progress up to the last row', async () => {
    const onProgress = vi.fn<(rowsDone: number) => void>();
    await toBlob([name], [row, row, row], { onProgress });
    expect(onProgress).toHaveBeenLastCalledWith(3);
  });

  it('takes rows only as the stream is read, and ends them on cancel', async () => {
    const { state, rows } = endless();
    const reader = toStream([name], rows).getReader();
    await toBlob([name], [row]);
    expect(state.given).toBe(0);
    for (let count = 0; count < 4; count++) await reader.read();
    const { given } = state;
    await toBlob([name], [row]);
    await reader.cancel();
    expect(given).toBeLessThan(100_000);
    expect(state).toEqual({ given, isEnded: true });
  });

  it("fails with the signal's reason, and ends the rows", async () => {
    const { state, rows } = endless();
    const stop = new AbortController();
    const options = { signal: stop.signal, onProgress: () => stop.abort(new Error('Enough')) };
    await expect(toBlob([name], rows, options)).rejects.toThrow('Enough');
    await expect.poll(() => state.isEnded).toBe(true);
    await expect(toBlob([name], [], options)).rejects.toThrow('Enough');
  });

  it('stops even while rows are awaited that never come', async () => {
    const stop = new AbortController();
    async function* stuck() {
      yield row;
      await new Promise(() => stop.abort(new Error('Enough')));
    }
    await expect(toBlob([name], stuck(), { signal: stop.signal })).rejects.toThrow('Enough');
  });

  it('fails when the rows do', async () => {
    async function* failing() {
      yield* Array.from({ length: 1000 }, () => row);
      throw new Error('Offline');
    }
    await expect(toBlob([name], failing())).rejects.toThrow('Offline');
  });

  it('names the row and column of an accessor that throws', async () => {
    const size = col.number('size', { accessor: (item) => String(item.name!.toString()).length });
    await expect(toBlob([name, size], [row, {}])).rejects.toThrow(/^Row 2, Size: /);
  });
});

describe('toHtml', () => {
  it('escapes captions, headers and cells', () => {
    expect(toHtml([{ ...name, header: '<i>' }], [{ name: '<b>&\n"' }], { caption: '<u>' })).toBe(
      '<table><caption>&#60;u&#62;</caption><thead><tr><th scope="col" style="text-align:start">&#60;i&#62;</th></tr></thead>' +
        '<tbody><tr><td>&#60;b&#62;&#38;<br>&#34;</td></tr></tbody></table>',
    );
  });
});
