import type { Account } from '../accounts/accountColumns.ts';
import { generateAccounts } from '../accounts/generateAccounts.ts';
import { seededRandom } from '../samples/seededRandom.ts';
import type { Invoice } from './invoiceColumns.ts';

const suppliers = [
  { name: 'Alder Freight', city: 'Leeds', currency: 'GBP', group: 'Freight' },
  { name: 'Ångpanna Verkstad', city: 'Malmö', currency: 'EUR', group: 'Maintenance' },
  { name: 'Bluestem Paper', city: 'Omaha', currency: 'USD', group: 'Office' },
  { name: 'Café Écluse', city: 'Orléans', currency: 'EUR', group: 'Hospitality' },
  { name: 'Cerámica Almez', city: 'Córdoba', currency: 'EUR', group: 'Materials' },
  { name: 'Fennel & Flint', city: 'Bristol', currency: 'GBP', group: 'Hospitality' },
  { name: 'Kaede Optics', city: 'Nagano', currency: 'JPY', group: 'Equipment' },
  { name: 'Mühlbach Metall', city: 'Köln', currency: 'EUR', group: 'Materials' },
  { name: 'Pier 9 Packaging', city: 'Oakland', currency: 'USD', group: 'Packaging' },
  { name: 'Pier 12 Storage', city: 'Tacoma', currency: 'USD', group: 'Premises' },
] as const;

const statuses = ['draft', 'approved', 'approved', 'held', 'paid', 'paid', 'paid', 'rejected'] as const;

const tags = ['audit', 'contract', 'disputed', 'import', 'project', 'urgent'];

const hour = 3_600_000;
const day = 24 * hour;
const firstDay = Date.UTC(2025, 0, 1);

/** Invented invoices, in the order received. The same seed gives the same invoices. */
export function generateInvoices(count: number, seed = 1): Omit<Invoice, 'id'>[] {
  const { random, pick } = seededRandom(seed);
  // Accounts and tags have draws of their own, so that they shift none of the other fields' values.
  const filing = seededRandom(~seed);
  const chart = generateAccounts();
  const choices = new Map(
    suppliers.map(({ group }) => [
      group,
      chart.filter(({ name }) => name === group).flatMap((top) => leavesOf(top, chart)),
    ]),
  );

  return Array.from({ length: count }, (_, index) => {
    const { currency, group, ...supplier } = pick<(typeof suppliers)[number]>(suppliers);
    const received = firstDay + (index + random()) * 7 * hour;
    const cents = Math.round(4000 * 500 ** random());
    const leaves = choices.get(group) ?? [];
    const account = filing.random() < 0.05 ? undefined : leaves[Math.floor(filing.random() * leaves.length)];
    return {
      number: `INV-${1001 + index}`,
      status: pick<Invoice['status']>(statuses),
      supplier: random() < 0.08 ? null : supplier,
      total: currency === 'JPY' ? cents : cents / 100,
      currency,
      discount: pick([null, null, null, 0.02, 0.05, 0.1]),
      dueOn: new Date(received + pick([14, 30, 60]) * day).toISOString().slice(0, 10),
      receivedAt: new Date(received).toISOString(),
      recurring: random() < 0.25,
      accountId: account?.id ?? null,
      account: account ? { name: account.name } : null,
      tags: tags.filter(() => filing.random() < 0.14),
    };
  });
}

function leavesOf(account: Account, chart: readonly Account[]): Account[] {
  const children = chart.filter(({ parentId }) => parentId === account.id);
  return children.length === 0 ? [account] : children.flatMap((child) => leavesOf(child, chart));
}
