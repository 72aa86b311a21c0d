import { useInsertionEffect, useRef, useState } from 'react';
import { useEvent } from './useEvent';

/** It may be made again on a later value, so it must say what to set, not what to flip. */
type Change<Value> = (last: Value) => Value;
type Same<Value> = (a: Value, b: Value) => boolean;

interface Exchange<Value> {
  /** The owner's value as it was last seen. */
  seen: Value;
  unanswered: readonly { change: Change<Value>; sent: Value; at: number }[];
  overrules: number;
}

/** A slow owner looks just like one that refuses, so a change that has waited this long counts as refused. */
const PATIENCE_MS = 3000;

function withAnswer<Value>(exchange: Exchange<Value>, value: Value, same: Same<Value>): Exchange<Value> {
  const { seen, unanswered, overrules } = exchange;
  if (Object.is(seen, value) || same(seen, value)) return { ...exchange, seen: value };
  const at = unanswered.findIndex(({ sent }) => same(sent, value));
  // A value that was never sent is the owner's own, and overrules what is waiting.
  if (at < 0) return { seen: value, unanswered: [], overrules: overrules + 1 };
  return { seen: value, unanswered: unanswered.slice(at + 1), overrules };
}

/** Keeps track of changes to a value whose owner, such as a router, may echo one only after the next was made. */
export function useLateOwner<Value>(value: Value, same: Same<Value> = Object.is) {
  const exchange = useRef<Exchange<Value>>({ seen: value, unanswered: [], overrules: 0 });
  const [, redraw] = useState<object>();
  // oxlint-disable-next-line react/refs -- `send` redraws whenever it changes the ref.
  const { unanswered, overrules } = withAnswer(exchange.current, value, same);
  useInsertionEffect(() => {
    exchange.current = withAnswer(exchange.current, value, same);
  });

  const waiting = () => exchange.current.unanswered.filter(({ at }) => performance.now() - at < PATIENCE_MS);
  const expected = useEvent(() => waiting().reduce((last, { change }) => change(last), value));
  const send = useEvent((change: Change<Value>) => {
    const [earlier, sent] = [waiting(), change(expected())];
    // The value in force gets no echo that could be noticed.
    const isNews = earlier.length > 0 || !same(sent, value);
    exchange.current.unanswered = isNews ? [...earlier, { change, sent, at: performance.now() }] : [];
    redraw({});
    return sent;
  });

  return {
    /** What an input should show: the last value sent while the owner has yet to echo it, and else the owner's. */
    latest: unanswered.length > 0 ? unanswered.at(-1)!.sent : value,
    /** How often the owner has set a value of its own. */
    overrules,
    /** For event handlers: the value once the owner has echoed the changes that it has not refused. */
    expected,
    /** Makes a change on the expected value, and returns the result for the caller to hand to the owner. */
    send,
  };
}

/** State that the caller may own (`given`) or leave to us (`initial`). Either way `onChange` is called on each change. */
export function useControlled<Value>(
  given: Value | undefined,
  initial: Value | (() => Value),
  onChange: ((value: Value) => void) | undefined,
  same?: Same<Value>,
) {
  const [own, setOwn] = useState(initial);
  const value = given === undefined ? own : given;
  const { expected, send } = useLateOwner(value, same);
  const update = useEvent((change: Change<Value>) => {
    const next = send(change);
    if (given === undefined) setOwn(next);
    onChange?.(next);
  });
  return { value, expected, update };
}
