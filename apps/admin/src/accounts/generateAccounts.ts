import { seededRandom } from '../samples/seededRandom.ts';
import type { Account } from './accountColumns.ts';

/** Each level is one digit of an account's number, so none may have more than nine members. */
const chart: Record<string, Record<string, string[]>> = {
  Assets: {
    Cash: ['Current account', 'Deposits', 'Petty cash'],
    Receivables: ['Trade debtors', 'Prepayments', 'Tax refunds due'],
    Stock: ['Raw stock', 'Work in progress', 'Finished goods'],
    Equipment: ['Machinery', 'Instruments', 'Vehicles', 'Furniture', 'Computers'],
  },
  Liabilities: {
    Payables: ['Trade creditors', 'Accruals', 'Wages due'],
    Taxes: ['Sales tax', 'Payroll tax', 'Customs duty'],
    Borrowing: ['Bank loans', 'Leases'],
  },
  Equity: {
    Capital: ['Shares', 'Reserves', 'Retained earnings'],
  },
  Income: {
    Sales: ['Wholesale', 'Retail', 'Online sales', 'Exports'],
    Services: ['Installation', 'Support plans', 'Hire fees'],
  },
  Expenses: {
    Materials: ['Sheet metal', 'Castings', 'Ceramics', 'Fasteners', 'Coatings'],
    Freight: ['Road freight', 'Sea freight', 'Air freight', 'Couriers'],
    Packaging: ['Cartons', 'Pallets', 'Labels'],
    Premises: ['Rent', 'Storage', 'Electricity', 'Water', 'Cleaning'],
    Maintenance: ['Repairs', 'Spare parts', 'Calibration'],
    Office: ['Stationery', 'Printing', 'Postage', 'Software'],
    Hospitality: ['Catering', 'Café supplies', 'Events'],
    Staff: ['Wages', 'Training', 'Travel'],
  },
};

const sites = ['Central', 'East', 'Harbour', 'North', 'Overseas', 'South', 'West'];

/** An invented chart of accounts, four levels deep, with each parent before its children. */
export function generateAccounts(seed = 1): Account[] {
  const { random } = seededRandom(seed);
  const accounts: Account[] = [];
  function add(name: string, parentId: number | null, step: number, index: number): number {
    const id = (parentId ?? 0) + step * (index + 1);
    accounts.push({ id, name, parentId });
    return id;
  }

  for (const [classIndex, [className, groups]] of Object.entries(chart).entries()) {
    const classId = add(className, null, 1000, classIndex);
    for (const [groupIndex, [groupName, names]] of Object.entries(groups).entries()) {
      const groupId = add(groupName, classId, 100, groupIndex);
      for (const [index, name] of names.entries()) {
        const id = add(name, groupId, 10, index);
        for (const [siteIndex, site] of sites.entries())
          if (random() < 0.55) add(`${name} (${site})`, id, 1, siteIndex);
      }
    }
  }
  return accounts;
}
