import { parseArgs } from 'node:util';
import { contenders } from './contenders.ts';
import { groupers, groupings } from './groups/groupers.ts';
import { steps } from './steps.ts';

// Object.keys forgets the keys' type.
const namesOf = <Name extends string>(record: Record<Name, unknown>) => Object.keys(record) as Name[];

const parts = ['flat', 'groups', 'live', 'node'] as const;
const everyone = namesOf({ ...contenders, ...groupers });

export type Options = ReturnType<typeof readOptions>;

export function readOptions(args: string[]) {
  const { values } = parseArgs({
    args,
    options: {
      parts: { type: 'string', default: parts.join() },
      rows: { type: 'string' },
      runs: { type: 'string', default: '3' },
      'peer-runs': { type: 'string' },
      only: { type: 'string', default: everyone.join() },
      steps: { type: 'string', default: steps.join() },
      groups: { type: 'string', default: namesOf(groupings).join() },
    },
  });
  const only = chosen('--only', values.only, everyone);
  return {
    parts: chosen('--parts', values.parts, parts),
    /** Without `--rows`, each part has sizes of its own. */
    sizes: values.rows?.split(',').map((text) => wholeNumber('--rows', text, 1000, 3_000_000)),
    runs: wholeNumber('--runs', values.runs, 1, 100),
    peerRuns: wholeNumber('--peer-runs', values['peer-runs'] ?? values.runs, 1, 100),
    grids: namesOf(contenders).filter((name) => only.includes(name)),
    groupers: namesOf(groupers).filter((name) => only.includes(name)),
    groupings: chosen('--groups', values.groups, namesOf(groupings)),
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
