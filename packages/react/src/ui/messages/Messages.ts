import type { RuleMessages } from '@colonnade/columns/internal';
import type { exportMessages, importMessages, workbookMessages } from '@colonnade/files/internal';
import type { Message } from '@colonnade/formatters';
import type { FormatMessages } from '@colonnade/formatters/internal';
import type { httpMessages, serverMessages } from '@colonnade/query/internal';
import type { fileMessages } from './fileMessages';
import type { uiMessages } from './uiMessages';

/** What exports, imports and their dialogs say. */
type FileMessages = typeof fileMessages & typeof exportMessages & typeof importMessages & typeof workbookMessages;
/** What the handler and its client say. */
type HttpMessages = typeof httpMessages & typeof serverMessages;

/** The key of every message in the English catalogues. */
type MessageKey =
  | keyof FormatMessages
  | keyof RuleMessages
  | keyof typeof uiMessages
  | keyof FileMessages
  | keyof HttpMessages;

/**
 * Every built-in string, by key: what parsers, rules, components, exports, imports and the server say. Keys added after
 * 0.1.0 are optional and fall back to English. `Required<Messages>` asks for them all.
 */
export type Messages = Record<RequiredMessageKey, Message> &
  Partial<Record<Exclude<MessageKey, RequiredMessageKey>, Message>>;

/** The keys of 0.1.0. This list never grows: one more required key would break every app's own translation. */
// oxfmt-ignore
type RequiredMessageKey =
  | 'yes' | 'no' | 'notNumber' | 'wrongCurrency' | 'notDate' | 'noSuchDay' | 'notGregorian' | 'skippedTime'
  | 'notBoolean' | 'notOption' | 'ambiguousOption' | 'notDuration' | 'notBytes' | 'required' | 'type' | 'min' | 'max'
  | 'minDate' | 'maxDate' | 'minLength' | 'maxLength' | 'minItems' | 'maxItems' | 'pattern' | 'invalid' | 'wholeNumber'
  | 'tooManyDigits' | 'notEditable' | 'rowGone' | 'conflict' | 'checkFailed' | 'search' | 'searchTable' | 'clearSearch'
  | 'loading' | 'popupFailed' | 'choose' | 'clear' | 'noOptions' | 'cancel' | 'close' | 'retry' | 'save' | 'noRows'
  | 'totalSum' | 'totalAverage' | 'totalMin' | 'totalMax' | 'totalCount' | 'cellFailed' | 'columnMenu'
  | 'sortAscending' | 'sortDescending' | 'clearSort' | 'filterColumn' | 'moveLeft' | 'moveRight' | 'pinLeft'
  | 'pinRight' | 'unpin' | 'fitColumn' | 'hideColumn' | 'sortedAscending' | 'sortedDescending' | 'notSorted'
  | 'columnWidth' | 'columnPosition' | 'details' | 'detailsOf' | 'actions' | 'rowChanges' | 'cellsCopied'
  | 'tooManyCells' | 'cellsNotLoaded' | 'noMatches' | 'showAllRows' | 'rowsFailed' | 'rowsNotLoaded' | 'pages'
  | 'rowsPerPage' | 'rowRange' | 'rowRangeOpen' | 'rowCount' | 'pageOf' | 'pageOpen' | 'rowCountOpen' | 'firstPage'
  | 'previousPage' | 'nextPage' | 'lastPage' | 'addFilter' | 'filterBy' | 'filterByActive' | 'filterChip'
  | 'removeFilter' | 'clearFilters' | 'filterSaysNot' | 'filterSaysNoneOf' | 'filterSaysMore' | 'filterSaysContains'
  | 'filterSaysStartsWith' | 'filterSaysBetween' | 'filterSaysAtLeast' | 'filterSaysAtMost' | 'filterSaysFrom'
  | 'filterSaysUntil' | 'filterSaysBlank' | 'filterSaysNotBlank' | 'filterSaysNothing' | 'filterSaysAnything'
  | 'filterChooseColumn' | 'filterSearchColumns' | 'filterNoColumns' | 'filterCondition' | 'filterRemoveCondition'
  | 'filterContains' | 'filterStartsWith' | 'filterIs' | 'filterIsNot' | 'filterIsAnyOf' | 'filterIsNoneOf'
  | 'filterIsBetween' | 'filterIsBlank' | 'filterIsNotBlank' | 'filterValue' | 'filterFrom' | 'filterTo'
  | 'filterBackwards' | 'filterUnusable' | 'filterCalendar' | 'filterValues' | 'filterSearchValues' | 'filterValueRows'
  | 'filterMoreValues' | 'filterToday' | 'filterYesterday' | 'filterLast7Days' | 'filterLast30Days' | 'filterThisMonth'
  | 'filterLastMonth' | 'filterThisYear' | 'filterLastYear' | 'columns' | 'shownColumns' | 'searchColumns'
  | 'noMatchingColumns' | 'showAllColumns' | 'resetLayout' | 'density' | 'densityCompact' | 'densityNormal'
  | 'densityComfortable' | 'views' | 'noViews' | 'viewName' | 'saveView' | 'overwriteNamedView' | 'overwriteView'
  | 'renameView' | 'deleteView' | 'newViewName' | 'viewNameMissing' | 'viewNameTaken' | 'viewSaved' | 'viewOverwritten'
  | 'viewDeleted' | 'viewRestored' | 'undoViewChange' | 'viewsNotKept' | 'selectRow' | 'selectPageRows'
  | 'selectAllRows' | 'selectAllMatching' | 'selectAllUncounted' | 'selectedCount' | 'selectedUncounted'
  | 'selectedUncountedExcept' | 'selectedRowCount' | 'selectedNone' | 'selectionClear' | 'selectionShowTools'
  | 'selectionFailed' | 'bulkBar' | 'bulkMenu' | 'rowMenu' | 'actionConfirmRow' | 'actionConfirmRows'
  | 'actionConfirmUncounted' | 'actionConfirmTitle' | 'actionPending' | 'actionFailedRow' | 'actionFailedBulk'
  | 'actionFailedUnknown' | 'actionUnavailable' | 'actionDismiss' | 'undo' | 'redo' | 'addRow' | 'newRow' | 'delete'
  | 'discard' | 'deleteRow' | 'restoreRow' | 'discardRow' | 'removeNewRow' | 'discardIssue' | 'unsavedRows'
  | 'issueCount' | 'saving' | 'saved' | 'saveFailed' | 'saveRefused' | 'leaveWarning' | 'editWorking' | 'cellName'
  | 'andMore' | 'rowNotInView' | 'cellsSkipped' | 'pastePastLastRow' | 'pastePastLastColumn' | 'rowsNotDeleted'
  | 'pasteNotText' | 'rangeFailed' | 'pickDate' | 'repeatedTime' | 'formUnshownIssue' | 'importButton' | 'exportButton'
  | 'exportMatchingExcel' | 'exportMatchingCsv' | 'exportSelectedExcel' | 'exportSelectedCsv' | 'exportProgress'
  | 'exportProgressOf' | 'exportDone' | 'exportFailed' | 'importerTitle' | 'importerDropHint' | 'importerChooseFile'
  | 'importerOneFile' | 'importerEmptyExcel' | 'importerEmptyCsv' | 'importerSheet' | 'importerFileHeader'
  | 'importerTarget' | 'importerTargetOf' | 'importerSkipColumn' | 'importerLeftOut' | 'importerNeeded'
  | 'importerNoneMapped' | 'importerReading' | 'importerDayFirst' | 'importerMonthFirst' | 'importerDecimalPoint'
  | 'importerDecimalComma' | 'importerFraction' | 'importerPercentage' | 'importerBack' | 'importerNext'
  | 'importerChecking' | 'importerReady' | 'importerRejected' | 'importerOnlyProblems' | 'importerLine'
  | 'importerCellName' | 'importerDownloadRejected' | 'importerRejectedName' | 'importerConfirm' | 'importerFailed'
  | 'importerDiscardQuestion' | 'exportCellFailed' | 'exportTextTooLong' | 'exportTooManyColumns' | 'exportTooLarge'
  | 'exportNoColumns' | 'exportSheetName' | 'exportListsSheetName' | 'exportTotalLabel' | 'fileIsEmpty'
  | 'fileIsNoTable' | 'fileOverSize' | 'fileOverCells' | 'fileNotInEncoding' | 'fileQuoteUnclosed' | 'fileLacksSheet'
  | 'fileSheetContinues' | 'fileColumnUnknown' | 'fileColumnRepeated' | 'fileColumnMissing' | 'fileColumnUnnamed'
  | 'fileRowTooLong' | 'fileRowIsTotal' | 'fileCellError' | 'fileDecimalUnclear' | 'fileDateOrderUnclear'
  | 'filePercentUnclear' | 'fileRejectedLine' | 'fileRejectedReasons' | 'fileRejectedReason' | 'workbookOldFormat'
  | 'workbookEncrypted' | 'workbookCutOff' | 'workbookDamaged' | 'workbookOtherFormat' | 'workbookNotFound'
  | 'workbookTooLarge' | 'workbookTooManyCells' | 'workbookBadReference' | 'workbookUnknownSheet' | 'workbookNoResult'
  | 'templateBadStart' | 'templateTooManyRows' | 'templateTooManyColumns' | 'templateCellInUse' | 'templateCellMerged'
  | 'templateCellInArray' | 'templateTableHeader' | 'templateTableTotals' | 'templateTablesOverlap'
  | 'serverUnreachable' | 'serverStatus' | 'serverUnreadable' | 'serverFailed' | 'serverSearchTooLong'
  | 'serverTooManyFilters' | 'serverListTooLong' | 'serverBadFilterValue' | 'serverBodyTooLarge'
  | 'serverTooManyChanges' | 'serverSavesOff' | 'serverCannotAdd' | 'serverCannotDelete' | 'serverOutOfScope'
  | 'serverValueTaken' | 'serverRowTaken' | 'serverRowIncomplete' | 'serverRowNotAllowed' | 'serverValueUnknown'
  | 'serverRowUnknown' | 'serverRowInUse' | 'serverValueUnfit' | 'serverRowUnfit';
