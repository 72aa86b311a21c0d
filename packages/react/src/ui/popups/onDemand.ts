import { createElement, useEffect, useState, type ComponentType } from 'react';
import { useTranslate } from '../provider/settings';

/**
 * A component whose code is fetched when it is first rendered. Unlike `React.lazy` it suspends nothing, and a failed
 * fetch is shown in place and tried again on the next mount, rather than taking the page down.
 */
export function onDemand<Name extends string, Code extends Record<Name, ComponentType<never>>>(
  load: () => Promise<Code>,
  name: Name,
  /** For a finishing touch, whose absence needs no notice. */
  quietly?: 'quietly',
) {
  type Component = Code[Name];
  let loaded: Component | undefined;
  const fetchCode = async () => (loaded ??= (await load())[name]);

  function OnDemand(props: object) {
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
    if (state.failed && !quietly)
      return createElement('span', { className: 'colonnade-problem', role: 'alert' }, translate('popupFailed'));
    // The props were checked against Component where this was rendered.
    return state.component ? createElement(state.component as ComponentType<object>, props) : null;
  }

  const preload = () => void fetchCode().catch(() => {});
  // Standing in for Component keeps its type parameters, which a wrapper's own signature would lose.
  return Object.assign(OnDemand as ComponentType<never> as Component, { preload });
}
