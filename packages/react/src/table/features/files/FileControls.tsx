import { useState } from 'react';
import { IconButton, onDemand, usePopup, useTranslate } from '../../../ui';
import type { Feature } from '../../grid/Feature';
import type { TableState } from '../../state/store';
import type { SelectionState } from '../selection/useSelection';
import type { ExportJob } from './ExportMenu';
import { ImportDialog } from './ImportDialog';

const ExportMenu = onDemand(() => import('./ExportMenu'), 'ExportMenu');
// It comes with the menu, so that a job never waits for it.
const ExportProgress = onDemand(() => import('./ExportMenu'), 'ExportProgress');

/** How a table's exported file is made. */
export interface ExportSettings {
  /**
   * The file's name, to which `.xlsx` or `.csv` is added. By default the table's `label`.
   *
   * Characters that a file system refuses become spaces, and at most 60 are kept.
   */
  fileName?: string;
  /** The name of the workbook's sheet. By default the table's `label`. */
  sheetName?: string;
  /** Ends a workbook with a row of totals, for the columns that have a `total`. By default only for groups and trees. */
  totals?: boolean;
}

/** The props that give a table export and import. */
export interface FileOptions<Row> {
  /**
   * Adds a menu that saves the shown columns of the matching or the selected rows, for Excel or as CSV.
   *
   * The file uses the table's sort, locale and time zone.
   *
   * - Unsaved edits are not exported. The file holds the rows as you passed them, or as the source gives them.
   *   Custom cells are not used either: the column's own value is.
   * - A source is asked for the rows a batch at a time. Rows that change on the server meanwhile can be missed or
   *   repeated where it pages by offset.
   * - The table stays in use while a long export shows its progress. Cancel stops it, and so does unmounting. A failure
   *   shows its cause, with Retry. A table runs one export at a time.
   * - The file is built in the browser, which has to hold all of it.
   *
   * Groups, pivots and trees are written as the screen shows them. A handler does the same, with every group open.
   *
   * - Groups. Excel: An outline. Each group's name, size and subtotals are above its rows, and closed groups are
   *   collapsed. CSV: The records in order, with any hidden column that they are grouped by.
   * - Pivot. Excel: A line for each visible group with a column for each key, nested headers, and a last line of
   *   totals. CSV: The same, with headers such as "Amount / 2024".
   * - Tree. Excel: An outline with the first cell indented. Totals count collapsed rows. CSV: The rows, depth first,
   *   with the id and parent columns.
   * - The totals of groups and pivots are values, not formulas, with a line for each currency.
   * - Excel has 7 outline levels, and deeper rows stay at the seventh. An outline has no filter buttons.
   * - A workbook of groups and a pivot are refused if they are grouped by a column with `omit: ['export']`.
   * - An import reads a group's line as a row. To import the records again, export CSV.
   * - A handler exports at most 10,000 groups over all levels, and asks its source once or more for each. Past that it
   *   answers 413, or breaks off the download if the source gives no `groupCount`. It answers 501 if a reply's `served`
   *   lacks a part of the query.
   */
  exportable?: boolean | ExportSettings;
  /**
   * Adds a button that imports a file. Called with its valid rows once the user confirms; they hold only the columns
   * that the file has. Reject to keep the dialog open, with your error's message.
   *
   * A table with a `source` refetches after it succeeds. `ImportDialog` has the steps and limits.
   */
  onImport?: (rows: Row[]) => unknown;
}

export interface FileControlsProps<Row> {
  table: TableState<Row, FileOptions<Row>>;
  selected: SelectionState<Row>;
}

export function filesFeature<Row>(table: FileControlsProps<Row>['table'], selected: SelectionState<Row>): Feature<Row> {
  const { exportable, onImport } = table.options;
  return { slots: { toolbarEnd: (exportable || onImport) && <FileControls table={table} selected={selected} /> } };
}

/** The buttons that import and export. */
function FileControls<Row>({ table, selected }: FileControlsProps<Row>) {
  const translate = useTranslate();
  const importer = usePopup('dialog');
  const menu = usePopup('menu');
  const [job, setJob] = useState<ExportJob>();
  const { exportable, onImport, label } = table.options;
  return (
    <>
      {onImport && <IconButton icon="upload" label={translate('importButton')} {...importer.trigger} />}
      {onImport && importer.popup && (
        <ImportDialog
          label={label}
          columns={table.columns}
          onClose={importer.popup.onClose}
          onImport={async (rows) => {
            await onImport(rows);
            table.refresh();
          }}
        />
      )}
      {exportable && (
        <>
          <IconButton
            icon="download"
            label={translate('exportButton')}
            data-export
            onPointerEnter={ExportMenu.preload}
            {...menu.trigger}
          />
          {menu.popup && <ExportMenu table={table} selected={selected} job={job} onStart={setJob} {...menu.popup} />}
          {job && <ExportProgress job={job} onChange={setJob} />}
        </>
      )}
    </>
  );
}
