import { formatCell, type Column } from '@colonnade/columns';
import { cellText } from '@colonnade/files/internal';
import type { Context } from '@colonnade/formatters';
import { useId } from 'react';
import { useColonnade } from '../../../ui';
import { useFileTranslate } from './useFileTranslate';
import type { Review } from './useReview';
import type { Mends } from './useUpload';

interface PreviewTableProps<Row> {
  review: Review<Row>;
  /** The columns that are filled, each with its position in the file. */
  shown: readonly { column: Column<Row>; header: string; at: number }[];
  lines: readonly number[];
  mends: Mends;
  isLocked: boolean;
  onMend: (line: number, position: number, text: string) => void;
}

/** Valid rows as the table would show them, and the others as the file has them, with a field in each bad cell. */
export function PreviewTable<Row>({ review, shown, lines, mends, isLocked, onMend }: PreviewTableProps<Row>) {
  const translate = useFileTranslate();
  const ctx = useColonnade();
  const id = useId();
  const { sheet, name } = review.upload;

  function rowAt(line: number) {
    const cells = sheet.rows[sheet.lines.indexOf(line)]!;
    const row = review.rows[review.lines.indexOf(line)];
    const issues = review.rejected.find((each) => each.line === line)?.issues ?? [];
    const unplaced = issues.filter((issue) => !shown.some(({ column }) => column.id === issue.column));
    return (
      <tr key={line}>
        <th scope="row" className="colonnade-table-cell" data-header={translate('importerLine')}>
          {line}
          {unplaced.length > 0 && (
            <span className="colonnade-importer-issue">{unplaced.map(({ message }) => message).join('\n')}</span>
          )}
        </th>
        {shown.map(({ column, header, at }) => {
          const text = mends.get(line)?.get(at) ?? cellText(cells[at]);
          const problem = issues.flatMap((issue) => (issue.column === column.id ? issue.message : [])).join('\n');
          const problemId = `${id}${line}-${at}`;
          const field = {
            className: 'colonnade-input',
            'aria-label': translate('importerCellName', { header, line: String(line) }),
            'aria-invalid': !!problem,
            'aria-describedby': problem ? problemId : undefined,
            dir: 'auto',
            value: text,
            readOnly: isLocked,
            onChange: ({ target }: { target: { value: string } }) => onMend(line, at, target.value),
          };
          return (
            <td
              key={at}
              className="colonnade-table-cell"
              data-header={header}
              data-align={column.align ?? column.type.align}
            >
              {!review.flagged.get(line)?.has(column.id) ? (
                <bdi>{(row && shownText(column, row, ctx)) ?? text}</bdi>
              ) : /[\r\n]/.test(cellText(cells[at])) ? (
                <textarea {...field} />
              ) : (
                <input {...field} autoComplete="off" list={column.type.choices && `${id}${at}`} />
              )}
              {problem && (
                <span id={problemId} className="colonnade-importer-issue">
                  {problem}
                </span>
              )}
            </td>
          );
        })}
      </tr>
    );
  }

  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, and may hold no control
    <section className="colonnade-importer-scroller" tabIndex={0} aria-label={name}>
      <table className="colonnade-table colonnade-importer-preview">
        <thead>
          <tr>
            <th scope="col" className="colonnade-table-cell">
              {translate('importerLine')}
            </th>
            {shown.map(({ column, header, at }) => (
              <th key={at} scope="col" className="colonnade-table-cell" data-align={column.align ?? column.type.align}>
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{lines.map(rowAt)}</tbody>
      </table>
      {shown.map(
        ({ column: { type }, at }) =>
          type.choices && (
            <datalist key={at} id={`${id}${at}`}>
              {type.choices(ctx).map(({ label }, place) => (
                <option key={place}>{label}</option>
              ))}
            </datalist>
          ),
      )}
    </section>
  );
}

/** A column's own format may throw on a row that lacks what the file lacks. */
function shownText<Row>(column: Column<Row>, row: Row, ctx: Context): string | undefined {
  try {
    return formatCell(column, row, ctx);
  } catch {
    return undefined;
  }
}
