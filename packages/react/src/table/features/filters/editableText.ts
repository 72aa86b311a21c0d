import type { Column } from '@colonnade/columns';
import { editText } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';

export const editableText = <Row>(column: Column<Row>, operand: unknown, ctx: ResolvedContext) =>
  editText(column, operand, ctx, undefined, 'operand');
