const PATHS = {
  search: 'M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0M10.3 10.3l3.2 3.2',
  close: 'M4.5 4.5l7 7M11.5 4.5l-7 7',
  check: 'M3.5 8.5l3 3 6-7',
  down: 'M4.5 6.5L8 10l3.5-3.5',
  previous: 'M9.5 4.5L6 8l3.5 3.5',
  next: 'M6.5 4.5L10 8l-3.5 3.5',
  first: 'M11.5 4.5L8 8l3.5 3.5M4.5 4.5v7',
  last: 'M4.5 4.5L8 8l-3.5 3.5M11.5 4.5v7',
  ascending: 'M8 12.5v-9M4.5 7L8 3.5 11.5 7',
  descending: 'M8 3.5v9M4.5 9L8 12.5 11.5 9',
  plus: 'M8 3.5v9M3.5 8h9',
  filter: 'M2.5 4.5h11M4.5 8h7M6.5 11.5h3',
  columns: 'M2.5 3h11v10h-11zM6.2 3v10M9.8 3v10',
  group: 'M2.5 3.5h11M6 8h7.5M6 12.5h7.5M3 6v6.5',
  total: 'M12 3.5H4L8.5 8 4 12.5h8',
  more: 'M8 3.2v.6M8 7.7v.6M8 12.2v.6',
  grip: 'M6 3.7v.6M10 3.7v.6M6 7.7v.6M10 7.7v.6M6 11.7v.6M10 11.7v.6',
  pin: 'M6 2.5h4M6.5 2.5v4l-2 3h7l-2-3v-4M8 9.5v4',
  fit: 'M2.5 3.5v9M13.5 3.5v9M5 8h6M6.5 6.5L5 8l1.5 1.5M9.5 6.5L11 8 9.5 9.5',
  hide: 'M2 8c3.5-5 8.5-5 12 0-3.5 5-8.5 5-12 0M3 13L13 3',
  left: 'M12.5 8h-9M7 4.5L3.5 8 7 11.5',
  right: 'M3.5 8h9M9 4.5L12.5 8 9 11.5',
  bookmark: 'M4.5 2.5h7v11L8 10.5l-3.5 3z',
  trash: 'M3 4.5h10M6.5 4.5v-2h3v2M4.5 4.5l.5 9h6l.5-9',
  refresh: 'M13 8a5 5 0 1 1-1.5-3.6M12 2v2.8H9.2',
  spinner: 'M13 8a5 5 0 1 1-5-5',
  edit: 'M3 13l.6-3L11 2.6 13.4 5 6 12.4zM9.5 4.1l2.4 2.4',
  calendar: 'M3 4h10v9H3zM3 7h10M5.5 2.5v2M10.5 2.5v2',
  undo: 'M5.5 3.5l-3 3 3 3M2.5 6.5h7a3.2 3.2 0 0 1 0 6.5H7',
  redo: 'M10.5 3.5l3 3-3 3M13.5 6.5h-7a3.2 3.2 0 0 0 0 6.5H9',
  download: 'M8 2.5V10M5 7l3 3 3-3M3 11v2.5h10V11',
  upload: 'M8 10V2.5M5 5.5l3-3 3 3M3 11v2.5h10V11',
  warning: 'M8 2.5l6 11H2zM8 6.8v3M8 11.7v.1',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg className="colonnade-icon" data-icon={name} viewBox="0 0 16 16" width="16" height="16" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
