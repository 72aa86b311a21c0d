/** Joins items with commas. A backslash guards a comma or a backslash inside an item. */
export function joinList(items: readonly string[]): string {
  return items.map((item) => item.replace(/[\\,]/g, '\\$&')).join(',');
}
