import { columnsFor } from 'colonnade/columns';
import { exportCsv, exportXlsx, toHtml } from 'colonnade/files';
import { expectTypeOf, it } from 'vitest';

const col = columnsFor<{ name: string; supplier: { city: string } }>();
const columns = [col.text('name'), col.text('supplier.city')];

it('checks ids and rows against the columns', () => {
  expectTypeOf(exportCsv(columns, [], { include: ['supplier'] })).toEqualTypeOf<Promise<Blob>>();
  // @ts-expect-error -- no such column
  void exportXlsx(columns, [], { exclude: ['nmae'] });
  // @ts-expect-error -- other rows
  toHtml(columns, [{ name: 1 }]);
});
