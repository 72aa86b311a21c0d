import type { ComponentType } from 'react';
import { AccountsPage } from './accounts/AccountsPage.tsx';
import { FlightsPage } from './flights/FlightsPage.tsx';
import { InvoicesPage } from './invoices/InvoicesPage.tsx';
import { OpenFilePage } from './open-file/OpenFilePage.tsx';
import { OverviewPage } from './overview/OverviewPage.tsx';
import { ReportsPage } from './reports/ReportsPage.tsx';
import { StrikesPage } from './strikes/StrikesPage.tsx';

interface PageEntry {
  path: string;
  /** The addresses that the page answers, where `path` is not the only one. */
  route?: string;
  title: string;
  /** An SVG path, stroked in a 20 by 20 box. */
  icon: string;
  Content: ComponentType;
}

/** The pages, in the order of the navigation. The first is the home page. */
export const pages: readonly [PageEntry, ...PageEntry[]] = [
  { path: '/', title: 'Overview', icon: 'M3 17h14M5.5 14V9M10 14V3.5M14.5 14V7', Content: OverviewPage },
  {
    path: '/invoices',
    title: 'Invoices',
    icon: 'M5 3h10v14l-2.5-1.5L10 17l-2.5-1.5L5 17zM8 7h4M8 10.5h4',
    Content: InvoicesPage,
  },
  { path: '/accounts', title: 'Accounts', icon: 'M3 4h8M5 4v12h3M5 10h3M11 10h6M11 16h6', Content: AccountsPage },
  { path: '/strikes', title: 'Wildlife strikes', icon: 'M17 3 3 9l5.5 2.5L11 17zM8.5 11.5 17 3', Content: StrikesPage },
  { path: '/flights', title: 'Flights', icon: 'M10 2.5v13M10 7l-7 5M10 7l7 5M7 17.5l3-2 3 2', Content: FlightsPage },
  {
    path: '/reports',
    route: '/reports/:name?',
    title: 'Reports',
    icon: 'M3 4h14v12H3zM3 8h14M8 4v12',
    Content: ReportsPage,
  },
  { path: '/open', title: 'Open a file', icon: 'M11.5 3H5v14h10V6.5zM10 14V9M8 11l2-2 2 2', Content: OpenFilePage },
];
