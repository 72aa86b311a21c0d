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
