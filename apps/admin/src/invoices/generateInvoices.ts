import type { Invoice } from './invoiceColumns.ts';

const suppliers = [
  { name: 'Alder Freight', city: 'Leeds', currency: 'GBP' },
  { name: 'Ångpanna Verkstad', city: 'Malmö', currency: 'EUR' },
  { name: 'Bluestem Paper', city: 'Omaha', currency: 'USD' },
  { name: 'Café Écluse', city: 'Orléans', currency: 'EUR' },
  { name: 'Cerámica Almez', city: 'Córdoba', currency: 'EUR' },
  { name: 'Fennel & Flint', city: 'Bristol', currency: 'GBP' },
  { name: 'Kaede Optics', city: 'Nagano', currency: 'JPY' },
  { name: 'Mühlbach Metall', city: 'Köln', currency: 'EUR' },
  { name: 'Pier 9 Packaging', city: 'Oakland', currency: 'USD' },
  { name: 'Pier 12 Storage', city: 'Tacoma', currency: 'USD' },
] as const;

const statuses = ['draft', 'approved', 'approved', 'held', 'paid', 'paid', 'paid', 'rejected'] as const;

const hour = 3_600_000;
const day = 24 * hour;
const firstDay = Date.UTC(2025, 0, 1);

/** Invented invoices, in the order received. The same seed gives the same invoices. */
export function generateInvoices(count: number, seed = 1): Omit<Invoice, 'id'>[] {
  const random = seededRandom(seed);
  const pick = <T>(items: readonly [T, ...T[]]) => items[Math.floor(random() * items.length)] ?? items[0];

  return Array.from({ length: count }, (_, index) => {
    const { currency, ...supplier } = pick<(typeof suppliers)[number]>(suppliers);
    const received = firstDay + (index + random()) * 7 * hour;
    const cents = Math.round(4000 * 500 ** random());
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
    };
  });
}

/** A linear congruential generator: numbers from 0 up to, but not including, 1. */
function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}
