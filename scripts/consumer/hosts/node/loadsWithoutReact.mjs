// Run by checkSetUp.ts in a user's project, on the system's Node, which may be too old to run TypeScript.
import assert from 'node:assert/strict';
import { columnsFor, formatCell } from 'colonnade/columns';
import { exportCsv } from 'colonnade/files';
import 'colonnade/formatters';
import { de } from 'colonnade/languages/de';
import { queryRows } from 'colonnade/query';

for (const peer of ['react', 'kysely']) await assert.rejects(import(peer), { code: 'ERR_MODULE_NOT_FOUND' });

const total = columnsFor().number('total');
const { rows } = queryRows([total], [{ total: 2000 }, { total: 1000 }], { sort: [{ id: 'total' }] });
assert.equal(formatCell(total, rows[0], { locale: 'de-DE' }), '1.000');
assert.match(await (await exportCsv([total], rows, { locale: 'de-DE', messages: de })).text(), /^Total\r\n1\.?000\r\n/);
