import type { RequestListener } from 'node:http';
import { extendColumns } from 'colonnade/columns';
import { createHandler, sqlSource, toNodeHandler } from 'colonnade/server';
import { sql, type Kysely } from 'kysely';
import { accountColumns } from '../accounts/accountColumns.ts';
import { isPaid, totalledInvoiceColumns } from '../invoices/invoiceColumns.ts';
import { loadMessages } from '../shell/loadMessages.ts';
import { strikeColumns } from '../strikes/strikeColumns.ts';
import type { Tables } from './Tables.ts';

/** Everything under `/api`. */
export function createApi(db: Kysely<Tables>, flights?: (request: Request) => Promise<Response>): RequestListener {
  const storedAccounts = sqlSource(db.selectFrom('accounts'), accountColumns);
  const accounts = createHandler({ source: storedAccounts, messages: loadMessages });

  // The shared column reaches its accounts over HTTP, with which a save's keys would go unchecked.
  const invoiceColumns = extendColumns(totalledInvoiceColumns, { accountId: { to: storedAccounts } });
  const invoices = createHandler({
    source(request: Request) {
      // A record's own page asks for it by id. The address may hold anything, so it is compared as text.
      const id = new URL(request.url).searchParams.get('id');
      const all = db.selectFrom('invoices').leftJoin('accounts as account', 'account.id', 'invoices.account_id');
      return sqlSource(id === null ? all : all.where(sql`invoices.id::text`, '=', id), invoiceColumns);
    },
    save: {
      db,
      table: 'invoices',
      // With no log-in, everyone is the same user.
      user: 'admin',
      add: true,
      editable: (invoice) => !isPaid(invoice),
      deletable: (invoice) => !isPaid(invoice),
    },
    messages: loadMessages,
  });

  const strikes = createHandler({
    source: sqlSource(db.selectFrom('strikes'), strikeColumns, { naming: 'asWritten' }),
    messages: loadMessages,
  });

  const routes = new Map([
    ['/api/accounts', accounts],
    ['/api/invoices', invoices],
    ['/api/strikes', strikes],
  ]);
  return toNodeHandler((request) => {
    const { pathname } = new URL(request.url);
    if (pathname === '/api/flights/place') return Response.json({ isInClickHouse: !!flights });
    const handler = pathname === '/api/flights' ? flights : routes.get(pathname);
    return handler?.(request) ?? Response.json({ message: 'Nothing is at this address.' }, { status: 404 });
  });
}
