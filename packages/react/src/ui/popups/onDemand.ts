import { createElement, useEffect, useState, type ComponentType } from 'react';
import { windowOf } from '../hooks/dom';
import { useTranslate } from '../provider/settings';
import type { Anchored } from './usePopup';

/**
 * A component whose code is fetched when it is first rendered. Unlike `React.lazy` it suspends nothing, and a failed
 * fetch is shown in place and tried again on the next mount or when the connection is back, rather than taking the page
 * down. A popup that has yet to come is called off by Escape, Tab or a press elsewhere: it would take the focus from
 * whatever the user has gone on to.
 */
export function onDemand<Name extends string, Code extends Record<Name, ComponentType<never>>>(
  load: () => Promise<Code>,
  name: Name,
  /** For a part whose absence needs no notice, or that has no room for one. */
  quietly?: 'quietly',
) {
  type Component = Code[Name];
  let loaded: Component | undefined;
  const fetchCode = async () => (loaded ??= (await load())[name]);

  function OnDemand(props: Partial<Anchored>) {
    const translate = useTranslate();
    const [state, setState] = useState<{ component?: Component; failed?: boolean }>({ component: loaded });
    useEffect(() => {
      if (state.component || state.failed) return;
      fetchCode().then(
        (component) => setState({ component }),
        (error: unknown) => {
          console.error(error);
          setState({ failed: true });
        },
      );
    }, [state]);
    const { anchor, onClose } = props;
    useEffect(() => {
      if (state.component) return undefined;
      const view = anchor ? windowOf(anchor) : window;
      const listening = new AbortController();
      const options = { signal: listening.signal, capture: true };
      // Nothing may open by itself, long after it was asked for.
      if (!onClose) view.addEventListener('online', () => setState({}), options);
      if (anchor) {
        view.addEventListener('keydown', ({ key }) => (key === 'Escape' || key === 'Tab') && onClose?.(), options);
        view.addEventListener('pointerdown', (event) => event.composedPath().includes(anchor) || onClose?.(), options);
      }
      return () => listening.abort();
    }, [state, anchor, onClose]);
    if (state.failed && !quietly)
      return createElement('span', { className: 'colonnade-problem', role: 'alert' }, translate('popupFailed'));
    // The props were checked against Component where this was rendered.
    return state.component ? createElement(state.component as ComponentType<object>, props) : null;
  }

  const preload = () => void fetchCode().catch(() => {});
  // Standing in for Component keeps its type parameters, which a wrapper's own signature would lose.
  return Object.assign(OnDemand as ComponentType<never> as Component, { preload });
}
