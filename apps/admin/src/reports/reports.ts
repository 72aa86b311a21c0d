import type { Query } from 'colonnade/query';

export interface Report {
  path: string;
  title: string;
  description: string;
  data: 'strikes' | 'flights';
  /** What the report opens on. The address holds only what the user changes. */
  query: Query;
  /** How many levels are open at first. */
  expanded?: number;
}

export const reports: readonly Report[] = [
  {
    path: '/reports',
    title: 'Cost by species',
    description: 'What wildlife strikes cost, by the animal’s size and species.',
    data: 'strikes',
    query: {
      groupBy: [{ id: 'Wildlife Size' }, { id: 'Wildlife Species' }],
      sort: [{ id: 'Cost Total $', desc: true }],
      totalKinds: { 'Speed IAS in knots': 'none' },
    },
    expanded: 1,
  },
  {
    path: '/reports/cost-by-year',
    title: 'Cost by year and size',
    description: 'What wildlife strikes cost each year to July 2002, by the animal’s size.',
    data: 'strikes',
    query: {
      groupBy: [{ id: 'Flight Date', by: 'year' }],
      pivotBy: [{ id: 'Wildlife Size' }],
      totalKinds: { 'Speed IAS in knots': 'none' },
    },
  },
  {
    path: '/reports/routes',
    title: 'Miles by route',
    description: 'Miles flown and the average delay of a million flights, by airport and destination.',
    data: 'flights',
    query: {
      groupBy: [{ id: 'originAirport' }, { id: 'destinationAirport' }],
      sort: [{ id: 'distance', desc: true }],
      totalKinds: { delay: 'average' },
    },
  },
  {
    path: '/reports/delays',
    title: 'Delay by airport and month',
    description:
      'The average delay of a million flights, by the airport that they left and the month. March has only its first days.',
    data: 'flights',
    query: {
      groupBy: [{ id: 'originAirport' }],
      pivotBy: [{ id: 'date', by: 'month' }],
      totalKinds: { delay: 'average', distance: 'none' },
    },
  },
];
