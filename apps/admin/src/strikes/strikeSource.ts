import { httpSource } from 'colonnade/query';
import type { Strike } from './strikeColumns.ts';

export const strikeSource = httpSource<Strike>('/api/strikes');
