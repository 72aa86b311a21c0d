import { DataTable, useUrlQuery } from 'colonnade';
import { accountColumns } from './accountColumns.ts';
import './accounts.css';
import { accountSource } from './accountSource.ts';

export function AccountsPage() {
  const link = useUrlQuery(accountColumns, { defaultQuery: { sort: [{ id: 'id' }] } });
  return (
    <>
      <p className="lead">An invented chart of accounts. Open an account to load those under it.</p>
      <DataTable
        className="accounts full-height"
        label="Accounts"
        columns={accountColumns}
        source={accountSource}
        tree={{ parentId: 'parentId' }}
        paging="scroll"
        {...link}
        storageKey="accounts"
        // The tree is drawn in the first column.
        defaultLayout={{ order: ['name', 'id'], shown: { parentId: false } }}
        exportable
      />
    </>
  );
}
