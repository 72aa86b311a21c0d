/** Joins items with commas. A backslash guards a comma or a backslash inside an item. */
export function joinList(items: readonly string[]): string {
  return items.map((item) => item.replace(/[\\,]/g, '\\$&')).join(',');
}

export function splitList(text: string): string[] {
  if (text === '') return [];
  return [...`${text},`.matchAll(/((?:\\.|[^,])*),/gs)].map(([, item]) => item!.replace(/\\(.)/gs, '$1'));
}
