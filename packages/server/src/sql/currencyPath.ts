import type { Column } from '@colonnade/columns';

/** The field that a column's `currency` function returns, found by handing it a row that notes what is read. */
export function currencyPath<Row>({ id, currency }: Column<Row>): string {
  const read: string[] = [];
  let last: object;
  const spy = (path: string[]): object =>
    (last = new Proxy(
      {},
      {
        get(_, key) {
          const deeper = [...path, String(key)];
          read.push(deeper.join('.'));
          return spy(deeper);
        },
      },
    ));
  try {
    // The spy stands in for any row.
    const result: unknown = typeof currency === 'function' && currency(spy([]) as Row);
    const path = read.at(-1);
    if (result === last! && path && read.every((step) => `${path}.`.startsWith(`${step}.`))) return path;
  } catch {
    // It does more than read, which the error below explains.
  }
  throw new Error(
    `Colonnade: the currency of "${id}" is not simply a field of the row. ` +
      `Name the field that holds its code: currency: { ${JSON.stringify(id)}: 'currencyCode' }.`,
  );
}
