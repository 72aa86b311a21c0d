import type { useTranslate } from '../../../ui/provider/useTranslate';

/** What a paste, fill or clear left undone. */
export interface Notice {
  sentences: string[];
  /** Cells that cannot be edited, by name. */
  skipped: string[];
}

const MOST_NAMED = 20;

export function noticeText(
  { sentences, skipped }: Notice,
  translate: ReturnType<typeof useTranslate>,
  locale: string,
): string {
  const more = skipped.length > MOST_NAMED ? [translate('andMore', { count: skipped.length - MOST_NAMED })] : [];
  const cells = [new Intl.ListFormat(locale).format(skipped.slice(0, MOST_NAMED)), ...more].join(' ');
  return [
    ...sentences,
    ...(skipped.length > 0 ? [translate('cellsSkipped', { count: skipped.length, cells })] : []),
  ].join(' ');
}
