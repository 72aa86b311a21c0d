import Papa from 'papaparse';
import url from 'vega-datasets/data/birdstrikes.csv?url';
import { strikeColumns, type Strike } from './strikeColumns.ts';

export async function loadStrikes(signal: AbortSignal): Promise<Strike[]> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);

  const { data, errors, meta } = Papa.parse<Strike>(await response.text(), {
    header: true,
    delimiter: ',',
    skipEmptyLines: true,
    dynamicTyping: { 'Cost Other': true, 'Cost Repair': true, 'Cost Total $': true, 'Speed IAS in knots': true },
  });
  const missing = strikeColumns.find(({ id }) => !meta.fields?.includes(id));
  if (missing) throw new Error(`The file has no "${missing.id}" column.`);
  if (errors[0]) throw new Error(`The file is damaged. ${errors[0].message}.`);
  return data;
}
