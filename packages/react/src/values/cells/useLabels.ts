import { isBlankValue, type Reference } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { useEffect } from 'react';
import { Store, useStable, useStore } from '../../ui';

/** Counts the replies to look-ups. Whatever shows a label is drawn again at each, which is cheap and seldom. */
class Lookups extends Store<number> {
  /** By cache of records, why the last look-up failed. */
  readonly failures = new WeakMap<object, unknown>();
  readonly notify = () => this.setState(this.state + 1);
}

export const lookups = /* @__PURE__ */ new Lookups(0);

/** Asks a reference's source for the records with these keys, in one request with all others of the moment. */
export function wantLabels(reference: Reference, keys: readonly unknown[], ctx: ResolvedContext): void {
  import('./fetchLabels').then(({ fetchLabels }) => fetchLabels(reference, keys, ctx, lookups), console.error);
}

/** Has the labels of these keys looked up. Gives a number that changes when any have come. */
export function useLabels(reference: Reference | undefined, keys: readonly unknown[], ctx: ResolvedContext): number {
  const wanted = useStable(typeof reference?.to === 'function' ? keys.filter((key) => !isBlankValue(key)) : []);
  useEffect(() => {
    if (reference && wanted.length > 0) wantLabels(reference, wanted, ctx);
  }, [reference, wanted, ctx]);
  return useStore(lookups);
}
