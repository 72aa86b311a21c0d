// Run by checkPackage.ts in a user's project, on the system's Node, which may be too old to run TypeScript.
import assert from 'node:assert/strict';
import { columnsFor, formatCell } from 'colonnade/columns';
import 'colonnade/formatters';
import { queryRows } from 'colonnade/query';

await assert.rejects(import('react'), { code: 'ERR_MODULE_NOT_FOUND' });

const total = columnsFor().number('total');
const { rows } = queryRows([total], [{ total: 2000 }, { total: 1000 }], { sort: [{ id: 'total' }] });
assert.equal(formatCell(total, rows[0], { locale: 'de-DE' }), '1.000');
