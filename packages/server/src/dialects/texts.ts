/** Whether a database could hold this text at all. */
export const canHold = (text: string) => !text.includes('\0') && text.isWellFormed();

export const hexOf = (text: string) =>
  Array.from(new TextEncoder().encode(text), (byte) => byte.toString(16).padStart(2, '0')).join('');

export const DECIMAL = /^-?\d{1,1000}(\.\d{1,1000})?(e[+-]?\d{1,3})?$/;
export const CLOCK = String.raw`([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?`;
