import { useEffect, useState, type KeyboardEvent, type ReactNode } from 'react';
import { IconButton, takeKey, useTranslate } from '../ui';

/** A toolbar's tools. On a narrow screen the styles fold them into a panel, which the button before them opens. */
export function ToolbarEnd({ children }: { children: ReactNode }) {
  const translate = useTranslate();
  const [opener, setOpener] = useState<HTMLElement>();

  useEffect(() => {
    if (!opener) return undefined;
    const page = opener.ownerDocument;
    // What a tool opens is in the toolbar too, and hands the focus back to that tool.
    const isOwn = (target: EventTarget) =>
      target === opener ||
      target === opener.nextElementSibling ||
      (target as Partial<Element>).matches?.('.colonnade-positioner');
    const leave = (event: Event) => event.composedPath().some(isOwn) || setOpener(undefined);
    for (const type of ['pointerdown', 'focusin']) page.addEventListener(type, leave);
    return () => ['pointerdown', 'focusin'].forEach((type) => page.removeEventListener(type, leave));
  }, [opener]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !opener) return;
    takeKey(event);
    opener.focus();
    setOpener(undefined);
  }

  const shared = { 'data-takes-escape': opener && '', onKeyDown };
  return (
    <>
      <IconButton
        icon="more"
        label={translate('moreTools')}
        aria-expanded={!!opener}
        data-more
        onClick={({ currentTarget }) => setOpener(opener ? undefined : currentTarget)}
        {...shared}
      />
      <div className="colonnade-toolbar-end" role="presentation" {...shared}>
        {children}
      </div>
    </>
  );
}
