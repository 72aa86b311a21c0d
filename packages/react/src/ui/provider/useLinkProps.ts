import { useContext, type MouseEvent } from 'react';
import { SettingsContext } from './settings';

/** An address that came from a record must not be able to run code. Browsers skip blanks and control characters in it. */
const runsCode = (href: string) => /^(javascript|vbscript|data):/i.test(href.replace(/[^!-~]/g, ''));

/** Makes the props of a real link. A plain click on one within the site goes to the provider's `navigate`. */
export function useLinkProps() {
  const { navigate } = useContext(SettingsContext);
  return (href: string) => ({
    href: runsCode(href) ? undefined : href,
    onClick(event: MouseEvent<HTMLAnchorElement>) {
      const isPlain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey || event.defaultPrevented);
      if (!navigate || !isPlain || event.currentTarget.origin !== location.origin) return;
      event.preventDefault();
      navigate(href);
    },
  });
}
