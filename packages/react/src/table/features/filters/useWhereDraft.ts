import { encodeQuery, type Condition, type Filter } from '@colonnade/query';
import { foldCondition, MOST_NESTED } from '@colonnade/query/internal';
import { useState } from 'react';
import { useLateOwner } from '../../../ui';
import type { FilterForm } from './FilterForm';

interface Part {
  key: number;
  isNegated?: boolean;
}

/** A row of the editor. It has no `filter` while it is incomplete. */
export interface DraftRow extends Part {
  id: string;
  filter?: Filter | undefined;
}

export interface DraftGroup extends Part {
  match: 'all' | 'any';
  parts: readonly DraftPart[];
  /** A group that came empty has a meaning, whereas one that the user has yet to fill is incomplete. */
  cameEmpty?: boolean;
}

export type DraftPart = DraftRow | DraftGroup;

let lastKey = 0;

export const newRow = (id: string, filter?: Filter): DraftRow => ({ key: ++lastKey, id, filter });

export const newGroup = (match: DraftGroup['match'], parts: readonly DraftPart[]): DraftGroup => ({
  key: ++lastKey,
  match,
  parts,
  cameEmpty: parts.length === 0,
});

function draftOf(where: Condition | undefined, firstId: string | undefined): DraftGroup {
  if (!where) return { ...newGroup('all', firstId === undefined ? [] : [newRow(firstId)]), cameEmpty: false };
  const root = foldCondition<DraftPart>(where, {
    filter: (filter) => newRow(filter.id, filter),
    all: (parts) => newGroup('all', parts),
    any: (parts) => newGroup('any', parts),
    not: (part) => ({ ...part, isNegated: !part.isNegated }),
  });
  return 'parts' in root ? root : newGroup('all', [root]);
}

/** What the complete rows come to. */
function conditionOf(part: DraftPart): Condition | undefined {
  const plain = 'parts' in part ? joined(part) : part.filter;
  return plain && part.isNegated ? { not: plain } : plain;
}

function joined({ match, parts, cameEmpty }: DraftGroup): Condition | undefined {
  const complete = parts.flatMap((part) => conditionOf(part) ?? []);
  if (complete.length === 1 || (complete.length === 0 && !cameEmpty)) return complete[0];
  return match === 'all' ? { all: complete } : { any: complete };
}

const depthOf = (part: DraftPart): number =>
  (part.isNegated ? 1 : 0) + ('parts' in part ? Math.max(0, ...part.parts.map((each) => 1 + depthOf(each))) : 0);

// Compared as links, because an owner may echo them through one.
const signature = (where: Condition | undefined) => String(encodeQuery({ where }));

/** Holds the editor's rows, complete or not, until the query's owner sets a `where` of its own. */
export function useWhereDraft(
  where: Condition | undefined,
  firstId: string | undefined,
  onChange: (where: Condition | undefined) => void,
) {
  const { overrules, send } = useLateOwner(signature(where));
  // `forms` has what each row's fields hold, by the row's key, so that it outlasts the popup.
  const start = () => ({ root: draftOf(where, firstId), forms: new Map<number, FilterForm>(), overrules });
  const [state, setState] = useState(start);
  if (state.overrules !== overrules) setState(start());

  function setRoot(root: DraftGroup) {
    if (depthOf(root) > Math.max(MOST_NESTED, depthOf(state.root))) return;
    setState({ ...state, root });
    const next = conditionOf(root);
    if (signature(next) === signature(conditionOf(state.root))) return;
    send(() => signature(next));
    onChange(next);
  }

  return { root: state.root, forms: state.forms, setRoot };
}

export type WhereDraft = ReturnType<typeof useWhereDraft>;
