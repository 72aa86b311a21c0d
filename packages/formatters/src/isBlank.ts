/** Whether a value stands for nothing: `null`, `undefined`, `''`, `NaN` or an invalid `Date`. `0` and `false` do not. */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'object') return value === null || (value instanceof Date && Number.isNaN(value.getTime()));
  return value === undefined || value === '' || Number.isNaN(value);
}
