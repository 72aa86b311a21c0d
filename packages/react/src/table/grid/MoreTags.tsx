import { useRef } from 'react';
import { directionOf, scaleOf, useBrowserLayoutEffect, useColonnade, watchSizes } from '../../ui';

const COUNT_WIDTH = 30;

/** Ends a cell of tags. It puts those that do not fit out of sight, and shows how many they are. */
export function MoreTags() {
  const { locale } = useColonnade();
  const counter = useRef<HTMLSpanElement>(null);

  // After each render of its row, which may have other tags. The observer's first call comes after layout.
  useBrowserLayoutEffect(() => {
    const element = counter.current!;
    const cell = element.closest('td')!;
    return watchSizes([cell], () => {
      const tags = [...element.parentElement!.querySelectorAll(':scope > .colonnade-badge')];
      for (const tag of tags) tag.removeAttribute('data-spare');
      const [box, scale] = [cell.getBoundingClientRect(), scaleOf(cell)];
      const padding = parseFloat(getComputedStyle(cell).paddingInlineEnd);
      const roomAfter = (tag: Element) => {
        const { left, right } = tag.getBoundingClientRect();
        return (directionOf(cell) === 'rtl' ? left - box.left : box.right - right) / scale - padding;
      };
      const allFit = tags.length < 2 || roomAfter(tags.at(-1)!) > -1;
      const spare = allFit ? [] : tags.slice(1).filter((tag) => roomAfter(tag) < COUNT_WIDTH);
      for (const tag of spare) tag.setAttribute('data-spare', '');
      element.textContent = allFit ? '' : `+${spare.length.toLocaleString(locale)}`;
      element.title = spare.map((tag) => tag.textContent).join(', ');
    });
  });
  return <span ref={counter} className="colonnade-more-tags" aria-hidden />;
}
