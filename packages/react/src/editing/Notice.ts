import type { useSay } from '../messages/useSay';

/** What a paste, fill or clear left undone. */
export interface Notice {
  sentences: string[];
  /** Cells that cannot be edited, by name. */
  skipped: string[];
}

const MOST_NAMED = 20;

export function noticeText({ sentences, skipped }: Notice, say: ReturnType<typeof useSay>, locale: string): string {
  const more = skipped.length > MOST_NAMED ? [say('andMore', { count: skipped.length - MOST_NAMED })] : [];
  const cells = [new Intl.ListFormat(locale).format(skipped.slice(0, MOST_NAMED)), ...more].join(' ');
  return [...sentences, ...(skipped.length > 0 ? [say('cellsSkipped', { count: skipped.length, cells })] : [])].join(
    ' ',
  );
}
