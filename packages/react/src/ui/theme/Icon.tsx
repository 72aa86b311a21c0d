const PATHS = {
  search: 'M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0M10.3 10.3l3.2 3.2',
  close: 'M4.5 4.5l7 7M11.5 4.5l-7 7',
  down: 'M4.5 6.5L8 10l3.5-3.5',
  previous: 'M9.5 4.5L6 8l3.5 3.5',
  next: 'M6.5 4.5L10 8l-3.5 3.5',
  first: 'M11.5 4.5L8 8l3.5 3.5M4.5 4.5v7',
  last: 'M4.5 4.5L8 8l-3.5 3.5M11.5 4.5v7',
  ascending: 'M8 12.5v-9M4.5 7L8 3.5 11.5 7',
  descending: 'M8 3.5v9M4.5 9L8 12.5 11.5 9',
  filter: 'M2.5 4.5h11M4.5 8h7M6.5 11.5h3',
  columns: 'M2.5 3h11v10h-11zM6.2 3v10M9.8 3v10',
  more: 'M8 3.2v.6M8 7.7v.6M8 12.2v.6',
  bookmark: 'M4.5 2.5h7v11L8 10.5l-3.5 3z',
  spinner: 'M13 8a5 5 0 1 1-5-5',
  download: 'M8 2.5V10M5 7l3 3 3-3M3 11v2.5h10V11',
  upload: 'M8 10V2.5M5 5.5l3-3 3 3M3 11v2.5h10V11',
  warning: 'M8 2.5l6 11H2zM8 6.8v3M8 11.7v.1',
};

export type IconShape = readonly [name: string, path: string];

/** One of the icons above, or the shape of one from moreIcons.ts. */
export type IconName = keyof typeof PATHS | IconShape;

export function Icon({ name: icon }: { name: IconName }) {
  const [name, path] = typeof icon === 'string' ? [icon, PATHS[icon]] : icon;
  return (
    <svg className="colonnade-icon" data-icon={name} viewBox="0 0 16 16" width="16" height="16" aria-hidden>
      <path d={path} />
    </svg>
  );
}
