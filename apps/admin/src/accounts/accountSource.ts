import { httpSource } from 'colonnade/query';
import type { Account } from './accountColumns.ts';

export const accountSource = httpSource<Account>('/api/accounts');
