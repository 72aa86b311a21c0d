import { parseArgs } from 'node:util';
import { contenders, type GridName } from './contenders.ts';
import { steps } from './steps.ts';

// Object.keys forgets the keys' type.
const gridNames = Object.keys(contenders) as GridName[];

export function readOptions(args: string[]) {
  const { values } = parseArgs({
    args,
    options: {
      rows: { type: 'string', default: '1000,100000,1000000' },
      runs: { type: 'string', default: '3' },
      only: { type: 'string', default: gridNames.join() },
      steps: { type: 'string', default: steps.join() },
    },
  });
  return {
    sizes: values.rows.split(',').map((text) => wholeNumber('--rows', text, 1000, 3_000_000)),
    runs: wholeNumber('--runs', values.runs, 1, 100),
    grids: chosen('--only', values.only, gridNames),
    steps: chosen('--steps', `mount,${values.steps.replace('paste', 'edit,paste')}`, steps),
  };
}

function wholeNumber(flag: string, text: string, min: number, max: number): number {
  const value = Number(text);
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw new Error(`${flag} takes whole numbers from ${min} to ${max}, not "${text}".`);
}

function chosen<Name extends string>(flag: string, list: string, known: readonly Name[]): Name[] {
  const names = list.split(',');
  const unknown = names.find((name) => !known.some((it) => it === name));
  if (unknown !== undefined) throw new Error(`${flag} has no "${unknown}". Choose from: ${known.join(', ')}.`);
  return known.filter((name) => names.includes(name));
}
