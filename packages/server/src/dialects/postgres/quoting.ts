export const quoteName = (name: string) => `"${name.replaceAll('"', '""')}"`;

/** For names from the catalogue. What a request holds goes as a parameter. */
export const quoteText = (text: string) => `E'${text.replace(/['\\]/g, '$&$&')}'`;

/** A list as the text of an array, so that it is one parameter and means the same to every driver. */
export const arrayText = (items: readonly (string | null)[]) =>
  `{${items.map((item) => (item === null ? 'NULL' : `"${item.replace(/["\\]/g, '\\$&')}"`)).join(',')}}`;
