import { useSyncExternalStore } from 'react';

/** State that changes outside React, such as the rows that have come from a source. */
export class Store<State> {
  protected state: State;
  private readonly listeners = new Set<() => void>();

  constructor(state: State) {
    this.state = state;
  }

  readonly getState = () => this.state;

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  protected setState(state: State): void {
    this.state = state;
    for (const listener of this.listeners) listener();
  }
}

export function useStore<State>({ subscribe, getState }: Store<State>): State {
  return useSyncExternalStore(subscribe, getState, getState);
}
