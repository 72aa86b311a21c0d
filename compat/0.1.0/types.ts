// Each export as it was released, beside the same name in the build under test. Written by record.ts.
import type { StandardSchemaV1, StandardTypedV1 } from '@standard-schema/spec';
import type { Expression, Kysely, SelectQueryBuilder } from 'kysely';
import type { CSSProperties, JSX, ReactElement, ReactNode, RefAttributes, TableHTMLAttributes } from 'react';
import type { Lost, None } from '../Lost.ts';
import type { columns, Order } from './app.ts';
import type { Align, ChangeSet, Column, ColumnOptions, ColumnSelection, ColumnSelector, ColumnUse, Enum, EnumMember, EnumMemberDetails, EnumOption, EnumValue, FieldChange, FilterKind, LocalText, RuleCode, Tone, TotalKind, UnreadText, ValueType, applyChanges, ChangeIssue, ColumnBuilder, columnsFor, columnsFromSchema, defineEnum, defineValueType, enumOptions, extendColumns, formatCell, formatHeader, fromEnum, inferColumns, InferOptions, parseCell, SaveError, SaveIssue, selectColumns, setCell, validateCell, validateChanges, ValidateChangesOptions, validateRow, validateRowAsync, ValidationIssue, ValueTypeDefinition } from 'colonnade/columns';
import type { BulkAction, BulkTarget, CellProps, CellRenderer, CellRenderers, ColonnadeProvider, ColonnadeProviderProps, DataTable, DataTableGrid, DataTableOptions, DataTablePager, DataTableProps, DataTableState, DataTableToolbar, Density, EditorProps, EditorRenderer, EditorRenderers, EnumSelect, EnumSelectProps, ExportSettings, Field, FieldProps, ImportDialog, ImportDialogProps, Layout, Messages, RecordForm, RecordFormProps, RecordView, RecordViewProps, RowAction, RowId, RowSelection, Side, UrlQuery, UrlQueryOptions, useColonnade, useDataTable, useUrlQuery } from 'colonnade';
import type { Context, Message, ParseResult, ResolvedContext, BytesOptions, CurrencyOptions, DateOptions, DurationOptions, EnumFormatOptions, formatBoolean, formatBytes, formatCurrency, formatDate, formatDateTime, formatDuration, formatEnum, formatNumber, formatPercent, formatRelativeTime, formatText, NumberOptions, parseBoolean, parseBytes, parseCurrency, parseDate, parseDateTime, parseDuration, parseEnum, parseNumber, parsePercent, parseRelativeTime, parseText, RelativeTimeOptions } from 'colonnade/formatters';
import type { Filter, Op, Query, QueryResult, RowSource, Sort, SourceOptions, SourceReply, Total, ValueCount, decodeQuery, encodeQuery, ExportUrlOptions, HttpError, HttpSource, httpSource, HttpSourceOptions, queryRows } from 'colonnade/query';
import type { Table, TableProps } from 'colonnade/static';
import type { TanStackColumn, TanStackColumnGroup, TanStackOptions, toTanStackColumns, toTanStackSearch } from 'colonnade/tanstack';
import type { en } from 'colonnade/languages/en';
import type { de } from 'colonnade/languages/de';
import type { fr } from 'colonnade/languages/fr';
import type { es } from 'colonnade/languages/es';
import type { pt } from 'colonnade/languages/pt';
import type { ja } from 'colonnade/languages/ja';
import type { zh } from 'colonnade/languages/zh';
import type { ar } from 'colonnade/languages/ar';
import type { CsvOptions, exportCsv, ExportOptions, ExportRows, exportXlsx, HtmlOptions, ImportIssue, ImportLimits, ImportOptions, ImportResult, importRows, InferredRows, inferRows, Reading, ReadOptions, streamCsv, streamXlsx, toHtml, XlsxOptions, XlsxTemplate } from 'colonnade/files';
import type { createHandler, createSavesTable, HandlerLimits, HandlerOptions, HandlerSource, PerRequest, SaveOptions, sqlIndexes, SqlIndexOptions, sqlSetup, SqlSetupError, SqlSetupOptions, SqlSource, sqlSource, SqlSourceOptions, TableValues, toNodeHandler, UnservedColumnError } from 'colonnade/server';

declare type ReleasedAlign = 'start' | 'center' | 'end';
declare interface ReleasedBulkAction<Row> extends Action<BulkTarget<Row>> {
    onSelect: (target: BulkTarget<Row>) => unknown;
}
declare interface ReleasedBulkTarget<Row> {
    count: number | undefined;
    rows: () => Promise<Row[]>;
    selection: RowSelection;
}
declare interface ReleasedCellProps<Row, Value = unknown> {
    column: Column<Row>;
    row: Row;
    text: string;
    value: Value;
}
declare type ReleasedCellRenderer<Row, Value = unknown> = (props: CellProps<Row, Value>) => ReactNode;
declare type ReleasedCellRenderers<Row, C extends SomeColumn> = { readonly [Each in C as Each['id']]?: CellRenderer<Row, ColumnValue<Each>>; };
declare interface ReleasedChangeSet<Row> {
    added: {
        id: RowId;
        row: Row;
    }[];
    deleted: RowId[];
    edited: {
        id: RowId;
        fields: Record<string, FieldChange>;
    }[];
    key: string;
}
declare function ReleasedColonnadeProvider(input: ColonnadeProviderProps): JSX.Element;
declare interface ReleasedColonnadeProviderProps extends Settings {
    children?: ReactNode;
}
declare interface ReleasedColumn<Row, Id extends string = string, Value = unknown> extends Readonly<AnyColumnOptions<Row>> {
    readonly enum?: Enum;
    readonly get: (row: Row) => Value;
    readonly id: Id;
    readonly type: ValueType;
}
declare interface ReleasedColumnOptions<Row, Value = unknown, Format = never> {
    accessor?: (row: Row) => Value;
    aliases?: readonly string[];
    align?: Align;
    description?: LocalText;
    format?: Format | FormatFunction<Value>;
    group?: LocalText;
    header?: LocalText;
    hidden?: boolean;
    max?: NonNullable<Value> | number | bigint | string | Date;
    maxLength?: number;
    messages?: { readonly [Code in RuleCode]?: Message; };
    min?: NonNullable<Value> | number | bigint | string | Date;
    minLength?: number;
    nullText?: LocalText;
    omit?: readonly ColumnUse[];
    pattern?: RegExp | string;
    readOnly?: boolean;
    required?: boolean;
    schema?: StandardSchemaV1;
    setter?: (row: Row, value: Value | null) => Row;
    sortable?: boolean;
    total?: TotalKind;
    validate?: (value: NonNullable<Value> | null, row: Row, ctx: ResolvedContext) => Verdict | Promise<Verdict>;
    width?: number;
}
declare interface ReleasedColumnSelection<Id extends string = string> {
    exclude?: readonly ColumnSelector<Id>[] | undefined;
    include?: readonly ColumnSelector<Id>[] | undefined;
}
declare type ReleasedColumnSelector<Id extends string> = Id | Prefixes<Id>;
declare type ReleasedColumnUse = 'table' | 'form' | 'export' | 'import' | 'search' | 'filter';
declare interface ReleasedContext {
    locale?: string | undefined;
    messages?: MessageOverrides | undefined;
    timeZone?: string | undefined;
}
declare function ReleasedDataTable<Row, C extends Column<Row> = Column<Row>, const IdPath extends string = string>(props: DataTableProps<Row, C, IdPath>): JSX.Element;
declare function ReleasedDataTableGrid<Row>(input: PartProps<Row>): JSX.Element;
declare interface ReleasedDataTableOptions<Row, C extends Column<Row> = Column<Row>, IdPath extends string = string> extends ColumnSelection<NoInfer<C>['id']>, LayoutOptions, SelectionOptions, EditingOptions<Row, C>, FileOptions<NoInfer<Row>>, ActionOptions<NoInfer<Row>> {
    cells?: NoInfer<CellRenderers<Row, C>>;
    columns?: readonly (C & Column<Row>)[];
    defaultQuery?: Query;
    emptyText?: ReactNode;
    label: string;
    onCellError?: CellErrorHandler<NoInfer<Row>>;
    onQueryChange?: (query: Query) => void;
    pageSizes?: readonly number[];
    paging?: 'pages' | 'scroll';
    query?: Query;
    rowDetail?: (row: NoInfer<Row>) => ReactNode;
    rowHref?: (row: NoInfer<Row>) => string | null | undefined;
    rowId?: ExistingPath<NoInfer<Row>, IdPath> | ((row: NoInfer<Row>) => RowId);
    rows?: readonly Row[];
    source?: RowSource<Row>;
    sourceKey?: unknown;
}
declare function ReleasedDataTablePager<Row>(input: PartProps<Row>): JSX.Element;
declare interface ReleasedDataTableProps<Row, C extends Column<Row> = Column<Row>, IdPath extends string = string> extends DataTableOptions<Row, C, IdPath> {
    className?: string;
    style?: CSSProperties;
    toolbar?: ReactNode;
}
declare interface ReleasedDataTableState<Row> extends TableRows<Row>, SelectionState<Row>, ActionState, EditingState<Row> {}
declare function ReleasedDataTableToolbar<Row>(input: PartProps<Row> & {
    children?: ReactNode;
}): JSX.Element;
declare type ReleasedDensity = 'compact' | 'normal' | 'comfortable';
declare interface ReleasedEditorProps<Row, Value = unknown> {
    column: Column<Row>;
    inputProps: {
        id?: string | undefined;
        'aria-label'?: string | undefined;
        'aria-describedby'?: string | undefined;
        'aria-invalid'?: boolean | undefined;
        disabled?: boolean | undefined;
    };
    onDone: () => void;
    onValueChange: (value: Value | null) => void;
    row: Row | undefined;
    value: Value | null;
}
declare type ReleasedEditorRenderer<Row, Value = unknown> = (props: EditorProps<Row, Value>) => ReactNode;
declare type ReleasedEditorRenderers<Row, C extends SomeColumn> = { readonly [Each in C as Each['id']]?: EditorRenderer<Row, NonNullable<ColumnValue<Each>>>; };
declare interface ReleasedEnum<Value extends EnumValue = EnumValue> {
    readonly is: (value: unknown) => value is Value;
    readonly label: (value: unknown, ctx?: Context) => string;
    readonly options: readonly EnumMember<Value>[];
    readonly values: readonly Value[];
}
declare interface ReleasedEnumMember<Value extends EnumValue = EnumValue> extends EnumMemberDetails {
    label: LocalText;
    value: Value;
}
declare interface ReleasedEnumMemberDetails {
    description?: LocalText;
    disabled?: boolean;
    label?: LocalText;
    tone?: Tone;
}
declare interface ReleasedEnumOption<Value extends EnumValue = EnumValue> {
    description?: string;
    disabled?: boolean;
    label: string;
    tone?: Tone;
    value: Value;
}
declare const ReleasedEnumSelect: EnumSelectComponent;
declare type ReleasedEnumSelectProps<Value extends EnumValue = EnumValue> = CommonProps<Value> & (SingleProps<NoInfer<Value>> | MultipleProps<NoInfer<Value>>);
declare type ReleasedEnumValue = string | number;
declare interface ReleasedExportSettings {
    fileName?: string;
    sheetName?: string;
    totals?: boolean;
}
declare const ReleasedField: <Row, Value>(props: FieldProps<Row, Value> & RefAttributes<HTMLElement>) => ReactElement;
declare interface ReleasedFieldChange {
    from: unknown;
    to: unknown;
}
declare interface ReleasedFieldProps<Row = unknown, Value = unknown> {
    className?: string | undefined;
    column: Column<Row, string, Value>;
    defaultValue?: NoInfer<Value> | null | undefined;
    disabled?: boolean | undefined;
    editor?: NoInfer<EditorRenderer<Row, Exclude<Value, null | undefined>>> | undefined;
    error?: ReactNode;
    multiline?: boolean | undefined;
    name?: string | undefined;
    onBlur?: (() => void) | undefined;
    onValueChange?: ((value: NoInfer<NonNullable<Value>> | UnreadText | null) => void) | undefined;
    row?: NoInfer<Row> | undefined;
    value?: NoInfer<Value> | UnreadText | null | undefined;
}
declare interface ReleasedFilter {
    id: string;
    op: Op;
    value?: unknown;
}
declare type ReleasedFilterKind = 'text' | 'range' | 'days' | 'options';
declare function ReleasedImportDialog<Row, C extends Column<Row> = Column<Row>>(props: ImportDialogProps<Row, C>): JSX.Element;
declare interface ReleasedImportDialogProps<Row, C extends Column<Row> = Column<Row>> extends ColumnSelection<NoInfer<C>['id']> {
    columns: readonly (C & Column<Row>)[];
    label?: string;
    onClose: () => void;
    onImport: (rows: NoInfer<Row>[]) => unknown;
}
declare interface ReleasedLayout {
    density?: Density;
    order?: readonly string[];
    pinned?: Readonly<Record<string, Side>>;
    shown?: Readonly<Record<string, boolean>>;
    widths?: Readonly<Record<string, number>>;
}
declare type ReleasedLocalText = string | ((ctx: ResolvedContext) => string);
declare type ReleasedMessage = string | ({
    other: string;
} & { [Form in Intl.LDMLPluralRule]?: string; });
declare type ReleasedOp = (typeof OPS)[number];
declare type ReleasedParseResult<Value> = {
    ok: true;
    value: Value | null;
} | {
    ok: false;
    message: string;
};
declare interface ReleasedQuery {
    after?: string;
    counts?: readonly string[];
    filters?: readonly Filter[];
    limit?: number;
    offset?: number;
    partial?: boolean;
    search?: string;
    searchIn?: readonly string[];
    sort?: readonly Sort[];
    totals?: readonly string[];
}
declare interface ReleasedQueryResult<Row> {
    counts?: Record<string, ValueCount[]>;
    rows: Row[];
    total: number;
    totals?: Record<string, Total>;
}
declare function ReleasedRecordForm<Row, C extends Column<Row> = Column<Row>>(typed: RecordFormProps<Row, C>): JSX.Element;
declare interface ReleasedRecordFormProps<Row, C extends Column<Row> = Column<Row>> extends ColumnSelection<NoInfer<C>['id']> {
    className?: string | undefined;
    columns: readonly (C & Column<Row>)[];
    defaultValues?: NoInfer<Unfinished<Row>> | undefined;
    editors?: NoInfer<EditorRenderers<Row, C>> | undefined;
    focusOnMount?: boolean | undefined;
    label?: string | undefined;
    onCancel?: (() => void) | undefined;
    onSubmit: (row: NoInfer<Row>, details: {
        fields: Record<string, FieldChange>;
    }) => unknown;
    row?: NoInfer<Row> | undefined;
    rowId?: string | ((row: NoInfer<Row>) => unknown) | undefined;
    schema?: StandardSchemaV1 | undefined;
    style?: CSSProperties | undefined;
    submitLabel?: string | undefined;
}
declare function ReleasedRecordView<Row, C extends Column<Row> = Column<Row>>(typed: RecordViewProps<Row, C>): JSX.Element;
declare interface ReleasedRecordViewProps<Row, C extends Column<Row> = Column<Row>> extends ColumnSelection<NoInfer<C>['id']> {
    cells?: NoInfer<CellRenderers<Row, C>>;
    className?: string;
    columns?: readonly (C & Column<Row>)[];
    onCellError?: CellErrorHandler<NoInfer<Row>>;
    row: Row;
    style?: CSSProperties;
}
declare interface ReleasedResolvedContext extends Context {
    locale: string;
    timeZone: string;
}
declare type ReleasedRowAction<Row> = RowHandler<Row> | RowLinkAction<Row>;
declare type ReleasedRowId = string | number | bigint;
declare interface ReleasedRowSelection {
    ids: RowId[];
    matching?: {
        query: Query;
        except: RowId[];
    } | undefined;
}
declare interface ReleasedRowSource<Row> {
    (query: Query, options: SourceOptions): Promise<SourceReply<Row>>;
    readonly key?: unknown;
}
declare type ReleasedRuleCode = 'required' | 'type' | 'min' | 'max' | 'minLength' | 'maxLength' | 'pattern' | 'validate' | 'schema';
declare type ReleasedSide = 'start' | 'end';
declare interface ReleasedSort {
    desc?: boolean;
    id: string;
}
declare interface ReleasedSourceOptions {
    locale?: string;
    messages?: Context['messages'];
    signal: AbortSignal;
    timeZone?: string;
}
declare interface ReleasedSourceReply<Row> extends Omit<QueryResult<Row>, 'total'> {
    next?: string | null | undefined;
    partial?: boolean | undefined;
    total?: number | undefined;
    unserved?: { readonly [Use in 'sort' | 'filter' | 'search']?: readonly string[]; } | undefined;
}
declare type ReleasedTone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';
declare type ReleasedTotal = {
    value: unknown;
    currency?: string;
}[];
declare type ReleasedTotalKind = 'sum' | 'average' | 'min' | 'max' | 'count';
declare class ReleasedUnreadText {
    constructor(text: string, message: string);
    readonly message: string;
    readonly text: string;
}
declare interface ReleasedUrlQuery {
    onQueryChange: (query: Query) => void;
    query: Query;
}
declare interface ReleasedUrlQueryOptions {
    defaultQuery?: Query;
    prefix?: string;
}
declare function ReleaseduseColonnade(): ResolvedContext;
declare function ReleaseduseDataTable<Row, C extends Column<Row> = Column<Row>, const IdPath extends string = string>(typed: DataTableOptions<Row, C, IdPath>): DataTableState<Row>;
declare function ReleaseduseUrlQuery<Row>(columns: readonly Column<Row>[], options?: UrlQueryOptions): UrlQuery;
declare interface ReleasedValueCount {
    count: number;
    value: unknown;
}
declare interface ReleasedValueType<Value = unknown> extends Opaque {
    readonly align: Align;
    readonly filter: FilterKind;
    format(value: Value, ctx: ResolvedContext, unit?: string): string;
    readonly name: string;
    parse(text: string, ctx: ResolvedContext, unit?: string): ParseResult<Value>;
}
declare function ReleasedTable<Row, C extends Column<Row> = Column<Row>>(props: TableProps<Row, C>): JSX.Element;
declare interface ReleasedTableProps<Row, C extends Column<Row> = Column<Row>> extends Context, ColumnSelection<NoInfer<C>['id']>, Omit<TableHTMLAttributes<HTMLTableElement>, 'children'> {
    caption?: ReactNode;
    cells?: NoInfer<CellRenderers<Row, C>>;
    columns?: readonly (C & Column<Row>)[];
    emptyText?: ReactNode;
    rowHeader?: NoInfer<C>['id'];
    rows: readonly Row[];
}
declare interface ReleasedTanStackColumn<Row> {
    accessorFn: (row: Row) => unknown;
    cell: (context: {
        row: TanStackRow<Row>;
    }) => string;
    enableColumnFilter: boolean;
    enableGlobalFilter: boolean;
    enableSorting: boolean;
    filterFn: (row: TanStackRow<Row>, columnId: string, value: unknown) => boolean;
    header: string;
    id: string;
    size?: number;
    sortDescFirst: boolean;
    sortFn: (a: TanStackRow<Row>, b: TanStackRow<Row>) => number;
    sortUndefined: 'last';
}
declare interface ReleasedTanStackColumnGroup<Row> {
    columns: TanStackColumn<Row>[];
    header: string;
    id: string;
}
declare interface ReleasedTanStackOptions<Id extends string = string> extends Context, ColumnSelection<Id> {}
declare function ReleasedtoTanStackColumns<Row, Id extends string>(columns: readonly Column<Row, Id>[], options?: TanStackOptions<NoInfer<Id>>): (TanStackColumn<Row> | TanStackColumnGroup<Row>)[];
declare function ReleasedtoTanStackSearch<Row, Id extends string>(columns: readonly Column<Row, Id>[], options?: TanStackOptions<NoInfer<Id>>): (row: TanStackRow<Row>, columnId: string, search: unknown) => boolean;
declare interface ReleasedBytesOptions extends Context {
    binary?: boolean | undefined;
    format?: Intl.NumberFormatOptions | undefined;
}
declare interface ReleasedCurrencyOptions extends NumberOptions {
    currency?: string | undefined;
}
declare interface ReleasedDateOptions extends Context {
    format?: DateFormat | undefined;
}
declare interface ReleasedDurationOptions extends Context {
    format?: Pick<Intl.NumberFormatOptions, 'unitDisplay'> | undefined;
}
declare interface ReleasedEnumFormatOptions<Value = unknown> extends Context {
    options: readonly {
        readonly value: Value;
        readonly label: string;
    }[];
}
declare function ReleasedformatBoolean(value: unknown, options?: Context): string;
declare function ReleasedformatBytes(value: unknown, options?: BytesOptions): string;
declare function ReleasedformatCurrency(value: unknown, options?: CurrencyOptions): string;
declare function ReleasedformatDate(value: unknown, options?: DateOptions): string;
declare function ReleasedformatDateTime(value: unknown, options?: DateOptions): string;
declare function ReleasedformatDuration(value: unknown, options?: DurationOptions): string;
declare function ReleasedformatEnum(value: unknown, input: EnumFormatOptions): string;
declare function ReleasedformatNumber(value: unknown, options?: NumberOptions): string;
declare function ReleasedformatPercent(value: unknown, options?: NumberOptions): string;
declare function ReleasedformatRelativeTime(value: unknown, options?: RelativeTimeOptions): string;
declare function ReleasedformatText(value: unknown, _options?: Context): string;
declare interface ReleasedNumberOptions extends Context {
    format?: Intl.NumberFormatOptions | string | undefined;
}
declare function ReleasedparseBoolean(text: string, options?: Context): ParseResult<boolean>;
declare function ReleasedparseBytes(text: string, options?: BytesOptions): ParseResult<number>;
declare function ReleasedparseCurrency(text: string, options?: CurrencyOptions): ParseResult<number | string>;
declare function ReleasedparseDate(text: string, options?: DateOptions): ParseResult<string>;
declare function ReleasedparseDateTime(text: string, options?: DateOptions): ParseResult<string>;
declare function ReleasedparseDuration(text: string, options?: DurationOptions): ParseResult<number>;
declare function ReleasedparseEnum<const Value>(text: string, options: EnumFormatOptions<Value>): ParseResult<Value>;
declare function ReleasedparseNumber(text: string, options?: NumberOptions): ParseResult<number | string>;
declare function ReleasedparsePercent(text: string, options?: NumberOptions): ParseResult<number | string>;
declare function ReleasedparseRelativeTime(text: string, options?: RelativeTimeOptions): ParseResult<string>;
declare function ReleasedparseText(text: string, _options?: Context): ParseResult<string>;
declare interface ReleasedRelativeTimeOptions extends Context {
    format?: Intl.RelativeTimeFormatOptions | undefined;
    now?: Date | number | string | undefined;
}
declare function ReleasedapplyChanges<Row>(columns: readonly Column<Row>[], rows: readonly NoInfer<Row>[], input: ChangeSet<NoInfer<Row>>, options?: {
    rowId?: string | ((row: NoInfer<Row>) => RowId);
}): Row[];
declare interface ReleasedChangeIssue {
    code?: string | undefined;
    column?: string | undefined;
    current?: unknown;
    id: RowId;
    message: string;
}
declare function ReleasedcolumnsFor<Row>(): ColumnBuilder<Row>;
declare function ReleasedcolumnsFromSchema<Schema extends StandardTypedV1>(schema: Schema, options?: ColumnSelection): Column<StandardTypedV1.InferInput<Schema>>[];
declare function ReleasedcolumnsFromSchema<Row = Record<string, unknown>>(schema: object, options?: ColumnSelection): Column<Row>[];
declare function ReleaseddefineEnum<const Value extends EnumValue>(members: readonly (Value | (EnumMemberDetails & {
    value: Value;
}))[]): Enum<Value>;
declare function ReleaseddefineEnum<Code extends EnumValue>(members: Readonly<Record<Code, LocalText | EnumMemberDetails>>): Enum<Codes<Code>>;
declare function ReleaseddefineValueType<Value>(definition: ValueTypeDefinition<Value>): ValueType<Value>;
declare function ReleasedenumOptions<Value extends EnumValue>(source: Enum<Value>, options?: EnumOptionsOptions<NoInfer<Value>>): EnumOption<Value>[];
declare function ReleasedextendColumns<C extends SomeColumn>(columns: readonly C[], changes: NoInfer<ColumnChanges<C>>): C[];
declare function ReleasedformatCell<Row>(column: Column<Row>, row: NoInfer<Row>, ctx?: Context): string;
declare function ReleasedformatHeader<Row>(column: Column<Row>, ctx?: Context): string;
declare function ReleasedfromEnum<Source extends Record<string, EnumValue>>(source: Source, labels?: { readonly [Name in MemberName<Source>]?: LocalText | EnumMemberDetails; }): Enum<Source[MemberName<Source>]>;
declare function ReleasedinferColumns<Row>(rows: readonly Row[], options?: InferOptions): Column<Row>[];
declare interface ReleasedInferOptions extends ColumnSelection {
    sample?: number;
}
declare function ReleasedparseCell<Row>(column: Column<Row>, text: string, ctx?: Context, row?: NoInfer<Row>): ParseResult<unknown>;
declare class ReleasedSaveError extends Error {
    constructor(issues: readonly SaveIssue[], message?: string | undefined);
    readonly issues: readonly SaveIssue[];
    readonly name = "SaveError";
}
declare type ReleasedSaveIssue = Omit<ChangeIssue, 'id'> & {
    id?: RowId;
};
declare function ReleasedselectColumns<C extends SomeColumn>(columns: readonly C[], input?: ColumnSelection<NoInfer<C>['id']>): C[];
declare function ReleasedsetCell<Row>(column: Column<Row>, row: NoInfer<Row>, value: unknown): Row;
declare function ReleasedvalidateCell<Row>(column: Column<Row>, value: unknown, row: NoInfer<Row>, ctx?: Context): Promise<string | undefined>;
declare function ReleasedvalidateChanges<Row>(columns: readonly Column<Row>[], input: ChangeSet<NoInfer<Row>>, options: ValidateChangesOptions<NoInfer<Row>>): Promise<ChangeIssue[]>;
declare interface ReleasedValidateChangesOptions<Row> extends Context {
    findRow: (id: RowId) => Row | null | undefined | Promise<Row | null | undefined>;
    schema?: StandardSchemaV1 | undefined;
}
declare function ReleasedvalidateRow<Row>(columns: readonly Column<Row>[], row: NoInfer<Row>, ctx?: Context): ValidationIssue[];
declare function ReleasedvalidateRowAsync<Row>(columns: readonly Column<Row>[], row: NoInfer<Row>, ctx?: Context): Promise<ValidationIssue[]>;
declare interface ReleasedValidationIssue {
    code: RuleCode;
    column: string;
    message: string;
}
declare interface ReleasedValueTypeDefinition<Value> {
    align?: Align;
    filter?: 'text' | 'range';
    format: (value: Value, ctx: ResolvedContext) => string;
    is?: (value: unknown) => boolean;
    name?: string;
    parse: (text: string, ctx: ResolvedContext) => ParseResult<Value>;
    sortKey?: (value: Value, ctx: ResolvedContext) => number | bigint | string | Date;
}
declare function ReleaseddecodeQuery<Row>(columns: readonly Column<Row>[], params: URLSearchParams | string): Query;
declare function ReleasedencodeQuery(query: Query): URLSearchParams;
declare interface ReleasedExportUrlOptions extends Pick<Context, 'locale' | 'timeZone'> {
    columns?: readonly string[] | undefined;
    format: 'csv' | 'xlsx';
    values?: 'shown' | 'raw' | undefined;
}
declare class ReleasedHttpError extends Error {
    constructor(message: string, status: number, options?: ErrorOptions);
    readonly name = "HttpError";
    readonly status: number;
}
declare interface ReleasedHttpSource<Row> extends RowSource<Row> {
    readonly exportUrl: (query: Query, options: ExportUrlOptions) => string;
    readonly key: string;
    readonly save: (changes: ChangeSet<Row>, ctx?: Context) => Promise<void>;
}
declare function ReleasedhttpSource<Row>(url: string | URL, options?: HttpSourceOptions): HttpSource<Row>;
declare interface ReleasedHttpSourceOptions extends Context {
    credentials?: RequestCredentials | undefined;
    fetch?: ((url: string, init: RequestInit) => Response | Promise<Response>) | undefined;
    headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>) | undefined;
}
declare function ReleasedqueryRows<Row>(columns: readonly Column<Row>[], rows: readonly NoInfer<Row>[], query?: Query, ctx?: Context): QueryResult<Row>;
declare const Releaseden: Messages;
declare const Releasedde: Messages;
declare const Releasedfr: Messages;
declare const Releasedes: Messages;
declare const Releasedpt: Messages;
declare const Releasedja: Messages;
declare const Releasedzh: Messages;
declare const Releasedar: Messages;
declare interface ReleasedCsvOptions<Id extends string = string> extends ExportOptions<Id> {
    bom?: boolean | undefined;
    delimiter?: string | undefined;
    values?: 'shown' | 'raw' | undefined;
}
declare function ReleasedexportCsv<Row, Id extends string>(columns: readonly Column<Row, Id>[], rows: ExportRows<NoInfer<Row>>, options?: CsvOptions<NoInfer<Id>>): Promise<Blob>;
declare interface ReleasedExportOptions<Id extends string = string> extends Context, ColumnSelection<Id> {
    headers?: boolean | undefined;
    onProgress?: ((rowsDone: number) => void) | undefined;
    signal?: AbortSignal | undefined;
}
declare type ReleasedExportRows<Row> = Iterable<Row> | AsyncIterable<Row>;
declare function ReleasedexportXlsx<Row, Id extends string>(columns: readonly Column<Row, Id>[], rows: ExportRows<NoInfer<Row>>, options?: XlsxOptions<NoInfer<Id>>): Promise<Blob>;
declare interface ReleasedHtmlOptions<Id extends string = string> extends ExportOptions<Id> {
    caption?: string | undefined;
}
declare interface ReleasedImportIssue {
    code: ValidationIssue['code'] | 'ambiguous' | 'extraCells' | 'totalsRow' | 'unknownColumn' | 'repeatedColumn' | 'missingColumn' | 'moreSheets';
    column: string | null;
    line: number;
    message: string;
    text: string;
}
declare interface ReleasedImportLimits {
    cells?: number | undefined;
    fileBytes?: number | undefined;
    unpackedBytes?: number | undefined;
}
declare interface ReleasedImportOptions<Id extends string = string> extends ReadOptions, ColumnSelection<Id> {
    mapping?: Readonly<Record<string, string | null>> | undefined;
    readings?: Readonly<Record<string, Reading | readonly Reading[] | undefined>> | undefined;
}
declare interface ReleasedImportResult<Row> {
    issues: ImportIssue[];
    rows: Row[];
    unknownColumns: string[];
}
declare function ReleasedimportRows<Row, Id extends string = string>(columns: readonly Column<Row, Id>[], blob: Blob, options?: ImportOptions<NoInfer<Id>>): Promise<ImportResult<Row>>;
declare interface ReleasedInferredRows {
    columns: Column<Fields>[];
    issues: ImportIssue[];
    rows: Fields[];
}
declare function ReleasedinferRows(blob: Blob, options?: ReadOptions): Promise<InferredRows>;
declare type ReleasedReading = 'decimalPoint' | 'decimalComma' | 'dayFirst' | 'monthFirst' | 'fraction' | 'percentage';
declare interface ReleasedReadOptions extends Context {
    delimiter?: string | undefined;
    encoding?: string | undefined;
    limits?: ImportLimits | undefined;
    onProgress?: ((progress: {
        done: number;
        total: number;
    }) => void) | undefined;
    sheet?: string | number | undefined;
    signal?: AbortSignal | undefined;
}
declare function ReleasedstreamCsv<Row, Id extends string>(columns: readonly Column<Row, Id>[], rows: ExportRows<NoInfer<Row>>, options?: CsvOptions<NoInfer<Id>>): ReadableStream<Uint8Array<ArrayBuffer>>;
declare function ReleasedstreamXlsx<Row, Id extends string>(columns: readonly Column<Row, Id>[], rows: ExportRows<NoInfer<Row>>, options?: XlsxOptions<NoInfer<Id>>): ReadableStream<Uint8Array<ArrayBuffer>>;
declare function ReleasedtoHtml<Row, Id extends string>(columns: readonly Column<Row, Id>[], rows: Iterable<NoInfer<Row>>, options?: HtmlOptions<NoInfer<Id>>): string;
declare interface ReleasedXlsxOptions<Id extends string = string> extends ExportOptions<Id> {
    sheetName?: string | undefined;
    template?: XlsxTemplate | undefined;
    totals?: boolean | undefined;
}
declare interface ReleasedXlsxTemplate {
    file: Blob;
    overwrite?: boolean | undefined;
    sheet?: string | undefined;
    start?: string | undefined;
}
declare function ReleasedcreateHandler<Row>(options: HandlerOptions<Row>): (request: Request) => Promise<Response>;
declare function ReleasedcreateSavesTable(db: Database): Promise<void>;
declare interface ReleasedHandlerLimits {
    bodyBytes: number;
    changes: number;
    filters: number;
    listLength: number;
    pageSize: number;
    searchLength: number;
}
declare interface ReleasedHandlerOptions<Row> {
    fileName?: string | ((request: Request) => string) | undefined;
    limits?: Partial<HandlerLimits> | undefined;
    messages?: Context['messages'] | ((locale: string) => Context['messages'] | Promise<Context['messages']>);
    onError?: ((error: unknown, request: Request) => unknown) | undefined;
    origins?: readonly string[] | undefined;
    params?: readonly string[] | undefined;
    save?: SaveOptions<NoInfer<Row>> | PerRequest<SaveOptions<NoInfer<Row>> | undefined> | undefined;
    source: (HandlerSource<Row> & NoContext) | PerRequest<HandlerSource<Row>>;
}
declare type ReleasedHandlerSource<Row> = SqlSource<Row> | (RowSource<Row> & {
    readonly columns: readonly Column<Row>[];
});
declare type ReleasedPerRequest<Value> = (request: Request) => Value | Response | Promise<Value | Response>;
declare interface ReleasedSaveOptions<Row> {
    add?: boolean | undefined;
    db: Database;
    deletable?: ((row: Row) => boolean) | undefined;
    delete?: boolean | undefined;
    editable?: ((row: Row, columnId: string) => boolean) | undefined;
    fixed?: TableValues | undefined;
    schema?: StandardSchemaV1 | undefined;
    table: string;
    user: string | number | bigint;
    write?: Readonly<Record<string, (value: unknown, row: Row) => TableValues>> | undefined;
}
declare function ReleasedsqlIndexes<Row>(table: string, columns: readonly Column<Row>[], options: SqlIndexOptions): string[];
declare interface ReleasedSqlIndexOptions extends SqlSourceOptions {
    filter?: readonly string[];
    search?: readonly string[];
    sort?: readonly string[];
    within?: readonly string[];
}
declare function ReleasedsqlSetup(input?: SqlSetupOptions): string[];
declare class ReleasedSqlSetupError extends Error {
    readonly name = "SqlSetupError";
}
declare interface ReleasedSqlSetupOptions {
    locales?: readonly string[];
}
declare interface ReleasedSqlSource<Row> extends RowSource<Row> {
    (query: Query & {
        partial?: false;
    }, options?: Partial<SourceOptions>): Promise<SourceReply<Row> & {
        total: number;
    }>;
    (query?: Query, options?: Partial<SourceOptions>): Promise<SourceReply<Row>>;
    readonly columns: readonly Column<Row>[];
}
declare function ReleasedsqlSource<Row, Tables, Table extends keyof Tables, Selected>(baseQuery: SelectQueryBuilder<Tables, Table, Selected>, columns: readonly Column<Row>[], options?: SqlSourceOptions): SqlSource<Row>;
declare interface ReleasedSqlSourceOptions extends Context {
    currency?: Readonly<Record<string, string>>;
    fields?: readonly string[];
    naming?: 'snake_case' | 'asWritten';
    rowId?: string;
    sql?: Readonly<Record<string, string | Expression<unknown> | false | undefined>>;
}
declare type ReleasedTableValues = Readonly<Record<string, unknown>>;
declare function ReleasedtoNodeHandler<Incoming extends NodeRequest>(handler: (request: Request, incoming: Incoming) => Response | Promise<Response>): (incoming: Incoming, outgoing: NodeResponse) => void;
declare class ReleasedUnservedColumnError extends Error {
    constructor(column: string, action: string, reason: string);
    readonly column: string;
    readonly name = "UnservedColumnError";
}
declare interface Action<Target> {
    confirm?: boolean | string | ((target: Target) => string);
    destructive?: boolean;
    disabled?: boolean | ((target: Target) => boolean);
    hidden?: boolean | ((target: Target) => boolean);
    icon?: ReactNode;
    label: string;
}
declare interface SomeColumn {
    readonly get: (row: never) => unknown;
    readonly id: string;
}
declare type ColumnValue<C> = C extends {
    get: (row: never) => infer Value;
} ? Value : never;
declare interface Settings {
    cells?: Readonly<Record<string, CellRenderer<never, never>>> | undefined;
    editors?: Readonly<Record<string, EditorRenderer<never, never>>> | undefined;
    locale?: string | undefined;
    messages?: Partial<Messages> | undefined;
    navigate?: ((href: string) => unknown) | undefined;
    timeZone?: string | undefined;
}
declare interface AnyColumnOptions<Row, Value = unknown> extends ColumnOptions<Row, Value, AnyFormat>, CurrencyColumnOptions<Row>, EnumColumnOptions {}
declare type FormatFunction<Value> = (value: NonNullable<Value>, ctx: ResolvedContext) => string;
declare type Verdict = string | boolean | null | undefined;
declare type Prefixes<Id extends string> = Id extends `${infer Head}.${infer Rest}` ? Head | `${Head}.${Prefixes<Rest>}` : never;
declare type MessageOverrides = Readonly<Record<string, Message | undefined>>;
declare interface PartProps<Row> {
    className?: string;
    table: DataTableState<Row>;
}
declare interface LayoutOptions {
    defaultLayout?: Layout;
    layout?: Layout;
    onLayoutChange?: (layout: Layout) => void;
    storageKey?: string;
}
declare interface SelectionOptions {
    defaultSelection?: RowSelection;
    onSelectionChange?: (selection: RowSelection) => void;
    selectable?: boolean;
    selection?: RowSelection;
}
declare interface EditingOptions<Row, C extends Column<Row> = Column<Row>> {
    autoSave?: boolean;
    deletable?: boolean | ((row: NoInfer<Row>) => boolean);
    editable?: (row: NoInfer<Row>, columnId: NoInfer<C>['id']) => boolean;
    editors?: NoInfer<EditorRenderers<Row, C>>;
    newRow?: () => Partial<NoInfer<Row>>;
    onDirtyChange?: (isDirty: boolean) => void;
    onSave?: (changes: ChangeSet<NoInfer<Row>>) => unknown;
    schema?: StandardSchemaV1;
}
declare interface FileOptions<Row> {
    exportable?: boolean | ExportSettings;
    onImport?: (rows: Row[]) => unknown;
}
declare interface ActionOptions<Row> {
    bulkActions?: readonly BulkAction<Row>[];
    rowActions?: readonly RowAction<Row>[];
}
declare type CellErrorHandler<Row> = (error: unknown, where: {
    row: Row;
    column: Column<Row>;
}) => void;
declare type ExistingPath<Row, Path extends string> = [Follow<Row, Path>] extends [Missing] ? NextSteps<Row, Path> : Path;
declare interface TableRows<Row> extends LayoutState {
    readonly busy: boolean;
    readonly columns: readonly Column<Row>[];
    readonly error: Error | undefined;
    readonly query: Query;
    readonly refresh: () => void;
    readonly shownColumns: readonly Column<Row>[];
    readonly total: number;
    readonly updateQuery: (change: Query) => void;
}
declare interface SelectionState<Row> {
    readonly selectedCount: number | undefined;
    readonly selectedRows: () => Promise<Row[]>;
    readonly selection: RowSelection;
    readonly setSelection: (selection: RowSelection) => void;
}
declare interface ActionState {}
declare interface EditingState<Row> {}
declare interface EnumSelectComponent {
    <Value extends EnumValue>(props: CommonProps<Value> & SingleProps<NoInfer<Value>> & ButtonRef): ReactElement;
    <Value extends EnumValue>(props: CommonProps<Value> & MultipleProps<NoInfer<Value>> & ButtonRef): ReactElement;
    <Value extends EnumValue>(props: EnumSelectProps<Value> & ButtonRef): ReactElement;
}
declare interface CommonProps<Value extends EnumValue> {
    'aria-describedby'?: string | undefined;
    className?: string | undefined;
    description?: ReactNode;
    disabled?: boolean | undefined;
    error?: ReactNode;
    hideLabel?: boolean | undefined;
    id?: string | undefined;
    label: string;
    name?: string | undefined;
    onBlur?: (() => void) | undefined;
    options: Enum<Value> | readonly EnumOption<Value>[];
    placeholder?: string | undefined;
    required?: boolean | undefined;
}
declare interface SingleProps<Value extends EnumValue> {
    defaultValue?: Value | null | undefined;
    multiple?: false | undefined;
    onValueChange?: ((value: Value | null) => void) | undefined;
    value?: Value | null | undefined;
}
declare interface MultipleProps<Value extends EnumValue> {
    defaultValue?: readonly Value[] | null | undefined;
    multiple: true;
    onValueChange?: ((value: Value[]) => void) | undefined;
    value?: readonly Value[] | null | undefined;
}
declare const OPS: readonly ['eq', 'ne', 'contains', 'startsWith', 'in', 'notIn', 'between', 'empty', 'notEmpty'];
declare type Unfinished<Row> = { [Key in keyof Row]?: Row[Key] | Partial<Row[Key]> | null; };
declare interface RowHandler<Row> extends Action<Row> {
    href?: never;
    onSelect: (row: Row) => unknown;
}
declare interface RowLinkAction<Row> extends Omit<Action<Row>, 'confirm' | 'destructive'> {
    confirm?: never;
    destructive?: never;
    href: (row: Row) => string;
    onSelect?: never;
}
declare interface Opaque {
    readonly key: unknown;
}
declare interface TanStackRow<Row> {
    original: Row;
}
declare type DateFormat = Intl.DateTimeFormatOptions | string;
declare type Codes<Code> = AsNumber<Code> extends number ? AsNumber<Code> : `${Code & EnumValue}`;
declare interface EnumOptionsOptions<Value extends EnumValue> extends Context {
    exclude?: readonly Value[];
    include?: readonly Value[];
}
declare type ColumnChanges<C extends SomeColumn> = { readonly [Each in C as Each['id']]?: AnyColumnOptions<ColumnRow<Each>, ColumnValue<Each>>; };
declare type MemberName<Source> = keyof Source & string;
declare type Fields = Record<string, unknown>;
declare type Database = Pick<Kysely<unknown>, 'isTransaction' | 'getExecutor'>;
declare type NoContext = <Nothing extends never>(query: Nothing, options: Nothing) => unknown;
declare interface NodeRequest extends AsyncIterable<Uint8Array> {
    body?: unknown;
    headers: Record<string, string | string[] | undefined>;
    iterator(options: {
        destroyOnReturn: boolean;
    }): AsyncIterator<Uint8Array>;
    method?: string | undefined;
    originalUrl?: string;
    readableEnded: boolean;
    resume(): unknown;
    url?: string | undefined;
}
declare interface NodeResponse {
    destroy(): unknown;
    destroyed: boolean;
    end(): unknown;
    on(event: 'close' | 'drain', listener: () => void): unknown;
    setHeader(name: string, value: string | string[]): unknown;
    statusCode: number;
    writableFinished: boolean;
    write(chunk: Uint8Array): boolean;
}
declare type AnyFormat = Intl.NumberFormatOptions | Intl.DateTimeFormatOptions | string;
declare interface CurrencyColumnOptions<Row> {
    currency?: string | ((row: Row) => string | null | undefined);
}
declare interface EnumColumnOptions {
    sortBy?: 'order' | 'label';
}
declare type Follow<Parent, Path extends string> = unknown extends Parent ? unknown : Parent extends object ? Path extends keyof Parent ? Parent[Path] : Path extends `${infer Head}.${infer Rest}` ? Follow<Child<Parent, Head>, Rest> : Child<Parent, Path> : Missing;
declare type Missing = typeof missing;
declare type NextSteps<Parent, Path extends string> = Parent extends object ? Path extends `${infer Head extends keyof Parent & string}.${infer Rest}` ? `${Head}.${NextSteps<Parent[Head], Rest>}` : keyof Parent & string : never;
declare interface LayoutState {
    readonly layout: Layout;
    readonly resetLayout: () => void;
    readonly setLayout: (layout: Layout) => void;
    readonly updateLayout: (change: Layout) => void;
}
declare type ButtonRef = RefAttributes<HTMLButtonElement>;
declare type AsNumber<Code> = Code extends number ? Code : Code extends `${infer Digits extends number}` ? `${Digits}` extends Code ? Digits : string : string;
declare type ColumnRow<C> = [C] extends [{
    get: (row: infer Row) => unknown;
}] ? Row : never;
declare type Child<Parent, Name extends string> = Name extends keyof Parent ? Parent[Name] : Name extends `${infer Index extends number}` ? Index extends keyof Parent ? Parent[Index] | undefined : Missing : Missing;
declare const missing: unique symbol;

type AlignIsWhole = None<Lost<ReleasedAlign, Align>>;
const readAlign = (now: Align): ReleasedAlign => now;
const writeAlign = (was: ReleasedAlign): Align => was;
type BulkActionIsWhole = None<Lost<ReleasedBulkAction<Order>, BulkAction<Order>>>;
const writeBulkAction = (was: ReleasedBulkAction<Order>): BulkAction<Order> => was;
type BulkTargetIsWhole = None<Lost<ReleasedBulkTarget<Order>, BulkTarget<Order>>>;
const readBulkTarget = (now: BulkTarget<Order>): ReleasedBulkTarget<Order> => now;
type CellPropsIsWhole = None<Lost<ReleasedCellProps<Order, 'N' | 'A'>, CellProps<Order, 'N' | 'A'>>>;
const readCellProps = (now: CellProps<Order, 'N' | 'A'>): ReleasedCellProps<Order, 'N' | 'A'> => now;
type CellRendererIsWhole = None<Lost<ReleasedCellRenderer<Order, 'N' | 'A'>, CellRenderer<Order, 'N' | 'A'>>>;
const writeCellRenderer = (was: ReleasedCellRenderer<Order, 'N' | 'A'>): CellRenderer<Order, 'N' | 'A'> => was;
type CellRenderersIsWhole = None<Lost<ReleasedCellRenderers<Order, (typeof columns)[number]>, CellRenderers<Order, (typeof columns)[number]>>>;
const writeCellRenderers = (was: ReleasedCellRenderers<Order, (typeof columns)[number]>): CellRenderers<Order, (typeof columns)[number]> => was;
type ChangeSetIsWhole = None<Lost<ReleasedChangeSet<Order>, ChangeSet<Order>>>;
const readChangeSet = (now: ChangeSet<Order>): ReleasedChangeSet<Order> => now;
const writeChangeSet = (was: ReleasedChangeSet<Order>): ChangeSet<Order> => was;
type ColonnadeProviderIsWhole = None<Lost<typeof ReleasedColonnadeProvider, typeof ColonnadeProvider>>;
const readColonnadeProvider = (now: typeof ColonnadeProvider): typeof ReleasedColonnadeProvider => now;
type ColonnadeProviderPropsIsWhole = None<Lost<ReleasedColonnadeProviderProps, ColonnadeProviderProps>>;
const writeColonnadeProviderProps = (was: ReleasedColonnadeProviderProps): ColonnadeProviderProps => was;
type ColumnIsWhole = None<Lost<ReleasedColumn<Order, 'number' | 'supplier.name', 'N' | 'A'>, Column<Order, 'number' | 'supplier.name', 'N' | 'A'>>>;
const readColumn = (now: Column<Order, 'number' | 'supplier.name', 'N' | 'A'>): ReleasedColumn<Order, 'number' | 'supplier.name', 'N' | 'A'> => now;
type ColumnOptionsIsWhole = None<Lost<ReleasedColumnOptions<Order, 'N' | 'A', string>, ColumnOptions<Order, 'N' | 'A', string>>>;
const writeColumnOptions = (was: ReleasedColumnOptions<Order, 'N' | 'A', string>): ColumnOptions<Order, 'N' | 'A', string> => was;
type ColumnSelectionIsWhole = None<Lost<ReleasedColumnSelection<'number' | 'supplier.name'>, ColumnSelection<'number' | 'supplier.name'>>>;
const writeColumnSelection = (was: ReleasedColumnSelection<'number' | 'supplier.name'>): ColumnSelection<'number' | 'supplier.name'> => was;
type ColumnSelectorIsWhole = None<Lost<ReleasedColumnSelector<'number' | 'supplier.name'>, ColumnSelector<'number' | 'supplier.name'>>>;
const writeColumnSelector = (was: ReleasedColumnSelector<'number' | 'supplier.name'>): ColumnSelector<'number' | 'supplier.name'> => was;
type ColumnUseIsWhole = None<Lost<ReleasedColumnUse, ColumnUse>>;
const writeColumnUse = (was: ReleasedColumnUse): ColumnUse => was;
type ContextIsWhole = None<Lost<ReleasedContext, Context>>;
const readContext = (now: Context): ReleasedContext => now;
const writeContext = (was: ReleasedContext): Context => was;
type DataTableIsWhole = None<Lost<typeof ReleasedDataTable<Order, (typeof columns)[number], 'supplier.name'>, typeof DataTable<Order, (typeof columns)[number], 'supplier.name'>>>;
const readDataTable = (now: typeof DataTable<Order, (typeof columns)[number], 'supplier.name'>): typeof ReleasedDataTable<Order, (typeof columns)[number], 'supplier.name'> => now;
type DataTableGridIsWhole = None<Lost<typeof ReleasedDataTableGrid<Order>, typeof DataTableGrid<Order>>>;
const readDataTableGrid = (now: typeof DataTableGrid<Order>): typeof ReleasedDataTableGrid<Order> => now;
type DataTableOptionsIsWhole = None<Lost<ReleasedDataTableOptions<Order, (typeof columns)[number], 'supplier.name'>, DataTableOptions<Order, (typeof columns)[number], 'supplier.name'>>>;
const writeDataTableOptions = (was: ReleasedDataTableOptions<Order, (typeof columns)[number], 'supplier.name'>): DataTableOptions<Order, (typeof columns)[number], 'supplier.name'> => was;
type DataTablePagerIsWhole = None<Lost<typeof ReleasedDataTablePager<Order>, typeof DataTablePager<Order>>>;
const readDataTablePager = (now: typeof DataTablePager<Order>): typeof ReleasedDataTablePager<Order> => now;
type DataTablePropsIsWhole = None<Lost<ReleasedDataTableProps<Order, (typeof columns)[number], 'supplier.name'>, DataTableProps<Order, (typeof columns)[number], 'supplier.name'>>>;
const writeDataTableProps = (was: ReleasedDataTableProps<Order, (typeof columns)[number], 'supplier.name'>): DataTableProps<Order, (typeof columns)[number], 'supplier.name'> => was;
type DataTableStateIsWhole = None<Lost<ReleasedDataTableState<Order>, DataTableState<Order>>>;
const readDataTableState = (now: DataTableState<Order>): ReleasedDataTableState<Order> => now;
type DataTableToolbarIsWhole = None<Lost<typeof ReleasedDataTableToolbar<Order>, typeof DataTableToolbar<Order>>>;
const readDataTableToolbar = (now: typeof DataTableToolbar<Order>): typeof ReleasedDataTableToolbar<Order> => now;
type DensityIsWhole = None<Lost<ReleasedDensity, Density>>;
const readDensity = (now: Density): ReleasedDensity => now;
const writeDensity = (was: ReleasedDensity): Density => was;
type EditorPropsIsWhole = None<Lost<ReleasedEditorProps<Order, 'N' | 'A'>, EditorProps<Order, 'N' | 'A'>>>;
const readEditorProps = (now: EditorProps<Order, 'N' | 'A'>): ReleasedEditorProps<Order, 'N' | 'A'> => now;
type EditorRendererIsWhole = None<Lost<ReleasedEditorRenderer<Order, 'N' | 'A'>, EditorRenderer<Order, 'N' | 'A'>>>;
const writeEditorRenderer = (was: ReleasedEditorRenderer<Order, 'N' | 'A'>): EditorRenderer<Order, 'N' | 'A'> => was;
type EditorRenderersIsWhole = None<Lost<ReleasedEditorRenderers<Order, (typeof columns)[number]>, EditorRenderers<Order, (typeof columns)[number]>>>;
const writeEditorRenderers = (was: ReleasedEditorRenderers<Order, (typeof columns)[number]>): EditorRenderers<Order, (typeof columns)[number]> => was;
type EnumIsWhole = None<Lost<ReleasedEnum<'N' | 'A'>, Enum<'N' | 'A'>>>;
const readEnum = (now: Enum<'N' | 'A'>): ReleasedEnum<'N' | 'A'> => now;
type EnumMemberIsWhole = None<Lost<ReleasedEnumMember<'N' | 'A'>, EnumMember<'N' | 'A'>>>;
const readEnumMember = (now: EnumMember<'N' | 'A'>): ReleasedEnumMember<'N' | 'A'> => now;
const writeEnumMember = (was: ReleasedEnumMember<'N' | 'A'>): EnumMember<'N' | 'A'> => was;
type EnumMemberDetailsIsWhole = None<Lost<ReleasedEnumMemberDetails, EnumMemberDetails>>;
const writeEnumMemberDetails = (was: ReleasedEnumMemberDetails): EnumMemberDetails => was;
type EnumOptionIsWhole = None<Lost<ReleasedEnumOption<'N' | 'A'>, EnumOption<'N' | 'A'>>>;
const readEnumOption = (now: EnumOption<'N' | 'A'>): ReleasedEnumOption<'N' | 'A'> => now;
const writeEnumOption = (was: ReleasedEnumOption<'N' | 'A'>): EnumOption<'N' | 'A'> => was;
type EnumSelectIsWhole = None<Lost<typeof ReleasedEnumSelect, typeof EnumSelect>>;
const readEnumSelect = (now: typeof EnumSelect): typeof ReleasedEnumSelect => now;
type EnumSelectPropsIsWhole = None<Lost<ReleasedEnumSelectProps<'N' | 'A'>, EnumSelectProps<'N' | 'A'>>>;
const writeEnumSelectProps = (was: ReleasedEnumSelectProps<'N' | 'A'>): EnumSelectProps<'N' | 'A'> => was;
type EnumValueIsWhole = None<Lost<ReleasedEnumValue, EnumValue>>;
const readEnumValue = (now: EnumValue): ReleasedEnumValue => now;
const writeEnumValue = (was: ReleasedEnumValue): EnumValue => was;
type ExportSettingsIsWhole = None<Lost<ReleasedExportSettings, ExportSettings>>;
const writeExportSettings = (was: ReleasedExportSettings): ExportSettings => was;
type FieldIsWhole = None<Lost<typeof ReleasedField, typeof Field>>;
const readField = (now: typeof Field): typeof ReleasedField => now;
type FieldChangeIsWhole = None<Lost<ReleasedFieldChange, FieldChange>>;
const readFieldChange = (now: FieldChange): ReleasedFieldChange => now;
const writeFieldChange = (was: ReleasedFieldChange): FieldChange => was;
type FieldPropsIsWhole = None<Lost<ReleasedFieldProps<Order, 'N' | 'A'>, FieldProps<Order, 'N' | 'A'>>>;
const writeFieldProps = (was: ReleasedFieldProps<Order, 'N' | 'A'>): FieldProps<Order, 'N' | 'A'> => was;
type FilterIsWhole = None<Lost<ReleasedFilter, Filter>>;
const readFilter = (now: Filter): ReleasedFilter => now;
const writeFilter = (was: ReleasedFilter): Filter => was;
type FilterKindIsWhole = None<Lost<ReleasedFilterKind, FilterKind>>;
const writeFilterKind = (was: ReleasedFilterKind): FilterKind => was;
type ImportDialogIsWhole = None<Lost<typeof ReleasedImportDialog<Order, (typeof columns)[number]>, typeof ImportDialog<Order, (typeof columns)[number]>>>;
const readImportDialog = (now: typeof ImportDialog<Order, (typeof columns)[number]>): typeof ReleasedImportDialog<Order, (typeof columns)[number]> => now;
type ImportDialogPropsIsWhole = None<Lost<ReleasedImportDialogProps<Order, (typeof columns)[number]>, ImportDialogProps<Order, (typeof columns)[number]>>>;
const writeImportDialogProps = (was: ReleasedImportDialogProps<Order, (typeof columns)[number]>): ImportDialogProps<Order, (typeof columns)[number]> => was;
type LayoutIsWhole = None<Lost<ReleasedLayout, Layout>>;
const readLayout = (now: Layout): ReleasedLayout => now;
const writeLayout = (was: ReleasedLayout): Layout => was;
type LocalTextIsWhole = None<Lost<ReleasedLocalText, LocalText>>;
const writeLocalText = (was: ReleasedLocalText): LocalText => was;
type MessageIsWhole = None<Lost<ReleasedMessage, Message>>;
const readMessage = (now: Message): ReleasedMessage => now;
const writeMessage = (was: ReleasedMessage): Message => was;
type OpIsWhole = None<Lost<ReleasedOp, Op>>;
const readOp = (now: Op): ReleasedOp => now;
const writeOp = (was: ReleasedOp): Op => was;
type ParseResultIsWhole = None<Lost<ReleasedParseResult<'N' | 'A'>, ParseResult<'N' | 'A'>>>;
const readParseResult = (now: ParseResult<'N' | 'A'>): ReleasedParseResult<'N' | 'A'> => now;
const writeParseResult = (was: ReleasedParseResult<'N' | 'A'>): ParseResult<'N' | 'A'> => was;
type QueryIsWhole = None<Lost<ReleasedQuery, Query>>;
const readQuery = (now: Query): ReleasedQuery => now;
const writeQuery = (was: ReleasedQuery): Query => was;
type QueryResultIsWhole = None<Lost<ReleasedQueryResult<Order>, QueryResult<Order>>>;
const readQueryResult = (now: QueryResult<Order>): ReleasedQueryResult<Order> => now;
const writeQueryResult = (was: ReleasedQueryResult<Order>): QueryResult<Order> => was;
type RecordFormIsWhole = None<Lost<typeof ReleasedRecordForm<Order, (typeof columns)[number]>, typeof RecordForm<Order, (typeof columns)[number]>>>;
const readRecordForm = (now: typeof RecordForm<Order, (typeof columns)[number]>): typeof ReleasedRecordForm<Order, (typeof columns)[number]> => now;
type RecordFormPropsIsWhole = None<Lost<ReleasedRecordFormProps<Order, (typeof columns)[number]>, RecordFormProps<Order, (typeof columns)[number]>>>;
const writeRecordFormProps = (was: ReleasedRecordFormProps<Order, (typeof columns)[number]>): RecordFormProps<Order, (typeof columns)[number]> => was;
type RecordViewIsWhole = None<Lost<typeof ReleasedRecordView<Order, (typeof columns)[number]>, typeof RecordView<Order, (typeof columns)[number]>>>;
const readRecordView = (now: typeof RecordView<Order, (typeof columns)[number]>): typeof ReleasedRecordView<Order, (typeof columns)[number]> => now;
type RecordViewPropsIsWhole = None<Lost<ReleasedRecordViewProps<Order, (typeof columns)[number]>, RecordViewProps<Order, (typeof columns)[number]>>>;
const writeRecordViewProps = (was: ReleasedRecordViewProps<Order, (typeof columns)[number]>): RecordViewProps<Order, (typeof columns)[number]> => was;
type ResolvedContextIsWhole = None<Lost<ReleasedResolvedContext, ResolvedContext>>;
const readResolvedContext = (now: ResolvedContext): ReleasedResolvedContext => now;
const writeResolvedContext = (was: ReleasedResolvedContext): ResolvedContext => was;
type RowActionIsWhole = None<Lost<ReleasedRowAction<Order>, RowAction<Order>>>;
const writeRowAction = (was: ReleasedRowAction<Order>): RowAction<Order> => was;
type RowIdIsWhole = None<Lost<ReleasedRowId, RowId>>;
const readRowId = (now: RowId): ReleasedRowId => now;
const writeRowId = (was: ReleasedRowId): RowId => was;
type RowSelectionIsWhole = None<Lost<ReleasedRowSelection, RowSelection>>;
const readRowSelection = (now: RowSelection): ReleasedRowSelection => now;
const writeRowSelection = (was: ReleasedRowSelection): RowSelection => was;
type RowSourceIsWhole = None<Lost<ReleasedRowSource<Order>, RowSource<Order>>>;
const readRowSource = (now: RowSource<Order>): ReleasedRowSource<Order> => now;
const writeRowSource = (was: ReleasedRowSource<Order>): RowSource<Order> => was;
type RuleCodeIsWhole = None<Lost<ReleasedRuleCode, RuleCode>>;
const writeRuleCode = (was: ReleasedRuleCode): RuleCode => was;
type SideIsWhole = None<Lost<ReleasedSide, Side>>;
const readSide = (now: Side): ReleasedSide => now;
const writeSide = (was: ReleasedSide): Side => was;
type SortIsWhole = None<Lost<ReleasedSort, Sort>>;
const readSort = (now: Sort): ReleasedSort => now;
const writeSort = (was: ReleasedSort): Sort => was;
type SourceOptionsIsWhole = None<Lost<ReleasedSourceOptions, SourceOptions>>;
const readSourceOptions = (now: SourceOptions): ReleasedSourceOptions => now;
const writeSourceOptions = (was: ReleasedSourceOptions): SourceOptions => was;
type SourceReplyIsWhole = None<Lost<ReleasedSourceReply<Order>, SourceReply<Order>>>;
const readSourceReply = (now: SourceReply<Order>): ReleasedSourceReply<Order> => now;
const writeSourceReply = (was: ReleasedSourceReply<Order>): SourceReply<Order> => was;
type ToneIsWhole = None<Lost<ReleasedTone, Tone>>;
const writeTone = (was: ReleasedTone): Tone => was;
type TotalIsWhole = None<Lost<ReleasedTotal, Total>>;
const readTotal = (now: Total): ReleasedTotal => now;
const writeTotal = (was: ReleasedTotal): Total => was;
type TotalKindIsWhole = None<Lost<ReleasedTotalKind, TotalKind>>;
const writeTotalKind = (was: ReleasedTotalKind): TotalKind => was;
type UnreadTextIsWhole = None<Lost<typeof ReleasedUnreadText, typeof UnreadText>>;
const readUnreadText = (now: typeof UnreadText): typeof ReleasedUnreadText => now;
type UrlQueryIsWhole = None<Lost<ReleasedUrlQuery, UrlQuery>>;
const readUrlQuery = (now: UrlQuery): ReleasedUrlQuery => now;
type UrlQueryOptionsIsWhole = None<Lost<ReleasedUrlQueryOptions, UrlQueryOptions>>;
const writeUrlQueryOptions = (was: ReleasedUrlQueryOptions): UrlQueryOptions => was;
type useColonnadeIsWhole = None<Lost<typeof ReleaseduseColonnade, typeof useColonnade>>;
const readuseColonnade = (now: typeof useColonnade): typeof ReleaseduseColonnade => now;
type useDataTableIsWhole = None<Lost<typeof ReleaseduseDataTable<Order, (typeof columns)[number], 'supplier.name'>, typeof useDataTable<Order, (typeof columns)[number], 'supplier.name'>>>;
const readuseDataTable = (now: typeof useDataTable<Order, (typeof columns)[number], 'supplier.name'>): typeof ReleaseduseDataTable<Order, (typeof columns)[number], 'supplier.name'> => now;
type useUrlQueryIsWhole = None<Lost<typeof ReleaseduseUrlQuery<Order>, typeof useUrlQuery<Order>>>;
const readuseUrlQuery = (now: typeof useUrlQuery<Order>): typeof ReleaseduseUrlQuery<Order> => now;
type ValueCountIsWhole = None<Lost<ReleasedValueCount, ValueCount>>;
const readValueCount = (now: ValueCount): ReleasedValueCount => now;
const writeValueCount = (was: ReleasedValueCount): ValueCount => was;
type ValueTypeIsWhole = None<Lost<ReleasedValueType<'N' | 'A'>, ValueType<'N' | 'A'>>>;
const readValueType = (now: ValueType<'N' | 'A'>): ReleasedValueType<'N' | 'A'> => now;
type TableIsWhole = None<Lost<typeof ReleasedTable<Order, (typeof columns)[number]>, typeof Table<Order, (typeof columns)[number]>>>;
const readTable = (now: typeof Table<Order, (typeof columns)[number]>): typeof ReleasedTable<Order, (typeof columns)[number]> => now;
type TablePropsIsWhole = None<Lost<ReleasedTableProps<Order, (typeof columns)[number]>, TableProps<Order, (typeof columns)[number]>>>;
const writeTableProps = (was: ReleasedTableProps<Order, (typeof columns)[number]>): TableProps<Order, (typeof columns)[number]> => was;
type TanStackColumnIsWhole = None<Lost<ReleasedTanStackColumn<Order>, TanStackColumn<Order>>>;
const readTanStackColumn = (now: TanStackColumn<Order>): ReleasedTanStackColumn<Order> => now;
type TanStackColumnGroupIsWhole = None<Lost<ReleasedTanStackColumnGroup<Order>, TanStackColumnGroup<Order>>>;
const readTanStackColumnGroup = (now: TanStackColumnGroup<Order>): ReleasedTanStackColumnGroup<Order> => now;
type TanStackOptionsIsWhole = None<Lost<ReleasedTanStackOptions<'number' | 'supplier.name'>, TanStackOptions<'number' | 'supplier.name'>>>;
const writeTanStackOptions = (was: ReleasedTanStackOptions<'number' | 'supplier.name'>): TanStackOptions<'number' | 'supplier.name'> => was;
type toTanStackColumnsIsWhole = None<Lost<typeof ReleasedtoTanStackColumns<Order, 'number' | 'supplier.name'>, typeof toTanStackColumns<Order, 'number' | 'supplier.name'>>>;
const readtoTanStackColumns = (now: typeof toTanStackColumns<Order, 'number' | 'supplier.name'>): typeof ReleasedtoTanStackColumns<Order, 'number' | 'supplier.name'> => now;
type toTanStackSearchIsWhole = None<Lost<typeof ReleasedtoTanStackSearch<Order, 'number' | 'supplier.name'>, typeof toTanStackSearch<Order, 'number' | 'supplier.name'>>>;
const readtoTanStackSearch = (now: typeof toTanStackSearch<Order, 'number' | 'supplier.name'>): typeof ReleasedtoTanStackSearch<Order, 'number' | 'supplier.name'> => now;
type BytesOptionsIsWhole = None<Lost<ReleasedBytesOptions, BytesOptions>>;
const writeBytesOptions = (was: ReleasedBytesOptions): BytesOptions => was;
type CurrencyOptionsIsWhole = None<Lost<ReleasedCurrencyOptions, CurrencyOptions>>;
const writeCurrencyOptions = (was: ReleasedCurrencyOptions): CurrencyOptions => was;
type DateOptionsIsWhole = None<Lost<ReleasedDateOptions, DateOptions>>;
const writeDateOptions = (was: ReleasedDateOptions): DateOptions => was;
type DurationOptionsIsWhole = None<Lost<ReleasedDurationOptions, DurationOptions>>;
const writeDurationOptions = (was: ReleasedDurationOptions): DurationOptions => was;
type EnumFormatOptionsIsWhole = None<Lost<ReleasedEnumFormatOptions<'N' | 'A'>, EnumFormatOptions<'N' | 'A'>>>;
const writeEnumFormatOptions = (was: ReleasedEnumFormatOptions<'N' | 'A'>): EnumFormatOptions<'N' | 'A'> => was;
type formatBooleanIsWhole = None<Lost<typeof ReleasedformatBoolean, typeof formatBoolean>>;
const readformatBoolean = (now: typeof formatBoolean): typeof ReleasedformatBoolean => now;
type formatBytesIsWhole = None<Lost<typeof ReleasedformatBytes, typeof formatBytes>>;
const readformatBytes = (now: typeof formatBytes): typeof ReleasedformatBytes => now;
type formatCurrencyIsWhole = None<Lost<typeof ReleasedformatCurrency, typeof formatCurrency>>;
const readformatCurrency = (now: typeof formatCurrency): typeof ReleasedformatCurrency => now;
type formatDateIsWhole = None<Lost<typeof ReleasedformatDate, typeof formatDate>>;
const readformatDate = (now: typeof formatDate): typeof ReleasedformatDate => now;
type formatDateTimeIsWhole = None<Lost<typeof ReleasedformatDateTime, typeof formatDateTime>>;
const readformatDateTime = (now: typeof formatDateTime): typeof ReleasedformatDateTime => now;
type formatDurationIsWhole = None<Lost<typeof ReleasedformatDuration, typeof formatDuration>>;
const readformatDuration = (now: typeof formatDuration): typeof ReleasedformatDuration => now;
type formatEnumIsWhole = None<Lost<typeof ReleasedformatEnum, typeof formatEnum>>;
const readformatEnum = (now: typeof formatEnum): typeof ReleasedformatEnum => now;
type formatNumberIsWhole = None<Lost<typeof ReleasedformatNumber, typeof formatNumber>>;
const readformatNumber = (now: typeof formatNumber): typeof ReleasedformatNumber => now;
type formatPercentIsWhole = None<Lost<typeof ReleasedformatPercent, typeof formatPercent>>;
const readformatPercent = (now: typeof formatPercent): typeof ReleasedformatPercent => now;
type formatRelativeTimeIsWhole = None<Lost<typeof ReleasedformatRelativeTime, typeof formatRelativeTime>>;
const readformatRelativeTime = (now: typeof formatRelativeTime): typeof ReleasedformatRelativeTime => now;
type formatTextIsWhole = None<Lost<typeof ReleasedformatText, typeof formatText>>;
const readformatText = (now: typeof formatText): typeof ReleasedformatText => now;
type NumberOptionsIsWhole = None<Lost<ReleasedNumberOptions, NumberOptions>>;
const writeNumberOptions = (was: ReleasedNumberOptions): NumberOptions => was;
type parseBooleanIsWhole = None<Lost<typeof ReleasedparseBoolean, typeof parseBoolean>>;
const readparseBoolean = (now: typeof parseBoolean): typeof ReleasedparseBoolean => now;
type parseBytesIsWhole = None<Lost<typeof ReleasedparseBytes, typeof parseBytes>>;
const readparseBytes = (now: typeof parseBytes): typeof ReleasedparseBytes => now;
type parseCurrencyIsWhole = None<Lost<typeof ReleasedparseCurrency, typeof parseCurrency>>;
const readparseCurrency = (now: typeof parseCurrency): typeof ReleasedparseCurrency => now;
type parseDateIsWhole = None<Lost<typeof ReleasedparseDate, typeof parseDate>>;
const readparseDate = (now: typeof parseDate): typeof ReleasedparseDate => now;
type parseDateTimeIsWhole = None<Lost<typeof ReleasedparseDateTime, typeof parseDateTime>>;
const readparseDateTime = (now: typeof parseDateTime): typeof ReleasedparseDateTime => now;
type parseDurationIsWhole = None<Lost<typeof ReleasedparseDuration, typeof parseDuration>>;
const readparseDuration = (now: typeof parseDuration): typeof ReleasedparseDuration => now;
type parseEnumIsWhole = None<Lost<typeof ReleasedparseEnum<'N' | 'A'>, typeof parseEnum<'N' | 'A'>>>;
const readparseEnum = (now: typeof parseEnum<'N' | 'A'>): typeof ReleasedparseEnum<'N' | 'A'> => now;
type parseNumberIsWhole = None<Lost<typeof ReleasedparseNumber, typeof parseNumber>>;
const readparseNumber = (now: typeof parseNumber): typeof ReleasedparseNumber => now;
type parsePercentIsWhole = None<Lost<typeof ReleasedparsePercent, typeof parsePercent>>;
const readparsePercent = (now: typeof parsePercent): typeof ReleasedparsePercent => now;
type parseRelativeTimeIsWhole = None<Lost<typeof ReleasedparseRelativeTime, typeof parseRelativeTime>>;
const readparseRelativeTime = (now: typeof parseRelativeTime): typeof ReleasedparseRelativeTime => now;
type parseTextIsWhole = None<Lost<typeof ReleasedparseText, typeof parseText>>;
const readparseText = (now: typeof parseText): typeof ReleasedparseText => now;
type RelativeTimeOptionsIsWhole = None<Lost<ReleasedRelativeTimeOptions, RelativeTimeOptions>>;
const writeRelativeTimeOptions = (was: ReleasedRelativeTimeOptions): RelativeTimeOptions => was;
type applyChangesIsWhole = None<Lost<typeof ReleasedapplyChanges<Order>, typeof applyChanges<Order>>>;
const readapplyChanges = (now: typeof applyChanges<Order>): typeof ReleasedapplyChanges<Order> => now;
type ChangeIssueIsWhole = None<Lost<ReleasedChangeIssue, ChangeIssue>>;
const readChangeIssue = (now: ChangeIssue): ReleasedChangeIssue => now;
const writeChangeIssue = (was: ReleasedChangeIssue): ChangeIssue => was;
type columnsForIsWhole = None<Lost<typeof ReleasedcolumnsFor<Order>, typeof columnsFor<Order>>>;
const readcolumnsFor = (now: typeof columnsFor<Order>): typeof ReleasedcolumnsFor<Order> => now;
type columnsFromSchemaIsWhole = None<Lost<typeof ReleasedcolumnsFromSchema, typeof columnsFromSchema>>;
const readcolumnsFromSchema = (now: typeof columnsFromSchema): typeof ReleasedcolumnsFromSchema => now;
type defineEnumIsWhole = None<Lost<typeof ReleaseddefineEnum, typeof defineEnum>>;
const readdefineEnum = (now: typeof defineEnum): typeof ReleaseddefineEnum => now;
type defineValueTypeIsWhole = None<Lost<typeof ReleaseddefineValueType<'N' | 'A'>, typeof defineValueType<'N' | 'A'>>>;
const readdefineValueType = (now: typeof defineValueType<'N' | 'A'>): typeof ReleaseddefineValueType<'N' | 'A'> => now;
type enumOptionsIsWhole = None<Lost<typeof ReleasedenumOptions<'N' | 'A'>, typeof enumOptions<'N' | 'A'>>>;
const readenumOptions = (now: typeof enumOptions<'N' | 'A'>): typeof ReleasedenumOptions<'N' | 'A'> => now;
type extendColumnsIsWhole = None<Lost<typeof ReleasedextendColumns<(typeof columns)[number]>, typeof extendColumns<(typeof columns)[number]>>>;
const readextendColumns = (now: typeof extendColumns<(typeof columns)[number]>): typeof ReleasedextendColumns<(typeof columns)[number]> => now;
type formatCellIsWhole = None<Lost<typeof ReleasedformatCell<Order>, typeof formatCell<Order>>>;
const readformatCell = (now: typeof formatCell<Order>): typeof ReleasedformatCell<Order> => now;
type formatHeaderIsWhole = None<Lost<typeof ReleasedformatHeader<Order>, typeof formatHeader<Order>>>;
const readformatHeader = (now: typeof formatHeader<Order>): typeof ReleasedformatHeader<Order> => now;
type fromEnumIsWhole = None<Lost<typeof ReleasedfromEnum, typeof fromEnum>>;
const readfromEnum = (now: typeof fromEnum): typeof ReleasedfromEnum => now;
type inferColumnsIsWhole = None<Lost<typeof ReleasedinferColumns<Order>, typeof inferColumns<Order>>>;
const readinferColumns = (now: typeof inferColumns<Order>): typeof ReleasedinferColumns<Order> => now;
type InferOptionsIsWhole = None<Lost<ReleasedInferOptions, InferOptions>>;
const writeInferOptions = (was: ReleasedInferOptions): InferOptions => was;
type parseCellIsWhole = None<Lost<typeof ReleasedparseCell<Order>, typeof parseCell<Order>>>;
const readparseCell = (now: typeof parseCell<Order>): typeof ReleasedparseCell<Order> => now;
type SaveErrorIsWhole = None<Lost<typeof ReleasedSaveError, typeof SaveError>>;
const readSaveError = (now: typeof SaveError): typeof ReleasedSaveError => now;
type SaveIssueIsWhole = None<Lost<ReleasedSaveIssue, SaveIssue>>;
const readSaveIssue = (now: SaveIssue): ReleasedSaveIssue => now;
const writeSaveIssue = (was: ReleasedSaveIssue): SaveIssue => was;
type selectColumnsIsWhole = None<Lost<typeof ReleasedselectColumns<(typeof columns)[number]>, typeof selectColumns<(typeof columns)[number]>>>;
const readselectColumns = (now: typeof selectColumns<(typeof columns)[number]>): typeof ReleasedselectColumns<(typeof columns)[number]> => now;
type setCellIsWhole = None<Lost<typeof ReleasedsetCell<Order>, typeof setCell<Order>>>;
const readsetCell = (now: typeof setCell<Order>): typeof ReleasedsetCell<Order> => now;
type validateCellIsWhole = None<Lost<typeof ReleasedvalidateCell<Order>, typeof validateCell<Order>>>;
const readvalidateCell = (now: typeof validateCell<Order>): typeof ReleasedvalidateCell<Order> => now;
type validateChangesIsWhole = None<Lost<typeof ReleasedvalidateChanges<Order>, typeof validateChanges<Order>>>;
const readvalidateChanges = (now: typeof validateChanges<Order>): typeof ReleasedvalidateChanges<Order> => now;
type ValidateChangesOptionsIsWhole = None<Lost<ReleasedValidateChangesOptions<Order>, ValidateChangesOptions<Order>>>;
const writeValidateChangesOptions = (was: ReleasedValidateChangesOptions<Order>): ValidateChangesOptions<Order> => was;
type validateRowIsWhole = None<Lost<typeof ReleasedvalidateRow<Order>, typeof validateRow<Order>>>;
const readvalidateRow = (now: typeof validateRow<Order>): typeof ReleasedvalidateRow<Order> => now;
type validateRowAsyncIsWhole = None<Lost<typeof ReleasedvalidateRowAsync<Order>, typeof validateRowAsync<Order>>>;
const readvalidateRowAsync = (now: typeof validateRowAsync<Order>): typeof ReleasedvalidateRowAsync<Order> => now;
type ValidationIssueIsWhole = None<Lost<ReleasedValidationIssue, ValidationIssue>>;
const readValidationIssue = (now: ValidationIssue): ReleasedValidationIssue => now;
type ValueTypeDefinitionIsWhole = None<Lost<ReleasedValueTypeDefinition<'N' | 'A'>, ValueTypeDefinition<'N' | 'A'>>>;
const writeValueTypeDefinition = (was: ReleasedValueTypeDefinition<'N' | 'A'>): ValueTypeDefinition<'N' | 'A'> => was;
type decodeQueryIsWhole = None<Lost<typeof ReleaseddecodeQuery<Order>, typeof decodeQuery<Order>>>;
const readdecodeQuery = (now: typeof decodeQuery<Order>): typeof ReleaseddecodeQuery<Order> => now;
type encodeQueryIsWhole = None<Lost<typeof ReleasedencodeQuery, typeof encodeQuery>>;
const readencodeQuery = (now: typeof encodeQuery): typeof ReleasedencodeQuery => now;
type ExportUrlOptionsIsWhole = None<Lost<ReleasedExportUrlOptions, ExportUrlOptions>>;
const writeExportUrlOptions = (was: ReleasedExportUrlOptions): ExportUrlOptions => was;
type HttpErrorIsWhole = None<Lost<typeof ReleasedHttpError, typeof HttpError>>;
const readHttpError = (now: typeof HttpError): typeof ReleasedHttpError => now;
type HttpSourceIsWhole = None<Lost<ReleasedHttpSource<Order>, HttpSource<Order>>>;
const readHttpSource = (now: HttpSource<Order>): ReleasedHttpSource<Order> => now;
type httpSourceIsWhole = None<Lost<typeof ReleasedhttpSource<Order>, typeof httpSource<Order>>>;
const readhttpSource = (now: typeof httpSource<Order>): typeof ReleasedhttpSource<Order> => now;
type HttpSourceOptionsIsWhole = None<Lost<ReleasedHttpSourceOptions, HttpSourceOptions>>;
const writeHttpSourceOptions = (was: ReleasedHttpSourceOptions): HttpSourceOptions => was;
type queryRowsIsWhole = None<Lost<typeof ReleasedqueryRows<Order>, typeof queryRows<Order>>>;
const readqueryRows = (now: typeof queryRows<Order>): typeof ReleasedqueryRows<Order> => now;
type enIsWhole = None<Lost<typeof Releaseden, typeof en>>;
const readen = (now: typeof en): typeof Releaseden => now;
type deIsWhole = None<Lost<typeof Releasedde, typeof de>>;
const readde = (now: typeof de): typeof Releasedde => now;
type frIsWhole = None<Lost<typeof Releasedfr, typeof fr>>;
const readfr = (now: typeof fr): typeof Releasedfr => now;
type esIsWhole = None<Lost<typeof Releasedes, typeof es>>;
const reades = (now: typeof es): typeof Releasedes => now;
type ptIsWhole = None<Lost<typeof Releasedpt, typeof pt>>;
const readpt = (now: typeof pt): typeof Releasedpt => now;
type jaIsWhole = None<Lost<typeof Releasedja, typeof ja>>;
const readja = (now: typeof ja): typeof Releasedja => now;
type zhIsWhole = None<Lost<typeof Releasedzh, typeof zh>>;
const readzh = (now: typeof zh): typeof Releasedzh => now;
type arIsWhole = None<Lost<typeof Releasedar, typeof ar>>;
const readar = (now: typeof ar): typeof Releasedar => now;
type CsvOptionsIsWhole = None<Lost<ReleasedCsvOptions<'number' | 'supplier.name'>, CsvOptions<'number' | 'supplier.name'>>>;
const writeCsvOptions = (was: ReleasedCsvOptions<'number' | 'supplier.name'>): CsvOptions<'number' | 'supplier.name'> => was;
type exportCsvIsWhole = None<Lost<typeof ReleasedexportCsv<Order, 'number' | 'supplier.name'>, typeof exportCsv<Order, 'number' | 'supplier.name'>>>;
const readexportCsv = (now: typeof exportCsv<Order, 'number' | 'supplier.name'>): typeof ReleasedexportCsv<Order, 'number' | 'supplier.name'> => now;
type ExportOptionsIsWhole = None<Lost<ReleasedExportOptions<'number' | 'supplier.name'>, ExportOptions<'number' | 'supplier.name'>>>;
const writeExportOptions = (was: ReleasedExportOptions<'number' | 'supplier.name'>): ExportOptions<'number' | 'supplier.name'> => was;
type ExportRowsIsWhole = None<Lost<ReleasedExportRows<Order>, ExportRows<Order>>>;
const writeExportRows = (was: ReleasedExportRows<Order>): ExportRows<Order> => was;
type exportXlsxIsWhole = None<Lost<typeof ReleasedexportXlsx<Order, 'number' | 'supplier.name'>, typeof exportXlsx<Order, 'number' | 'supplier.name'>>>;
const readexportXlsx = (now: typeof exportXlsx<Order, 'number' | 'supplier.name'>): typeof ReleasedexportXlsx<Order, 'number' | 'supplier.name'> => now;
type HtmlOptionsIsWhole = None<Lost<ReleasedHtmlOptions<'number' | 'supplier.name'>, HtmlOptions<'number' | 'supplier.name'>>>;
const writeHtmlOptions = (was: ReleasedHtmlOptions<'number' | 'supplier.name'>): HtmlOptions<'number' | 'supplier.name'> => was;
type ImportIssueIsWhole = None<Lost<ReleasedImportIssue, ImportIssue>>;
const readImportIssue = (now: ImportIssue): ReleasedImportIssue => now;
type ImportLimitsIsWhole = None<Lost<ReleasedImportLimits, ImportLimits>>;
const writeImportLimits = (was: ReleasedImportLimits): ImportLimits => was;
type ImportOptionsIsWhole = None<Lost<ReleasedImportOptions<'number' | 'supplier.name'>, ImportOptions<'number' | 'supplier.name'>>>;
const writeImportOptions = (was: ReleasedImportOptions<'number' | 'supplier.name'>): ImportOptions<'number' | 'supplier.name'> => was;
type ImportResultIsWhole = None<Lost<ReleasedImportResult<Order>, ImportResult<Order>>>;
const readImportResult = (now: ImportResult<Order>): ReleasedImportResult<Order> => now;
type importRowsIsWhole = None<Lost<typeof ReleasedimportRows<Order, 'number' | 'supplier.name'>, typeof importRows<Order, 'number' | 'supplier.name'>>>;
const readimportRows = (now: typeof importRows<Order, 'number' | 'supplier.name'>): typeof ReleasedimportRows<Order, 'number' | 'supplier.name'> => now;
type InferredRowsIsWhole = None<Lost<ReleasedInferredRows, InferredRows>>;
const readInferredRows = (now: InferredRows): ReleasedInferredRows => now;
type inferRowsIsWhole = None<Lost<typeof ReleasedinferRows, typeof inferRows>>;
const readinferRows = (now: typeof inferRows): typeof ReleasedinferRows => now;
type ReadingIsWhole = None<Lost<ReleasedReading, Reading>>;
const writeReading = (was: ReleasedReading): Reading => was;
type ReadOptionsIsWhole = None<Lost<ReleasedReadOptions, ReadOptions>>;
const writeReadOptions = (was: ReleasedReadOptions): ReadOptions => was;
type streamCsvIsWhole = None<Lost<typeof ReleasedstreamCsv<Order, 'number' | 'supplier.name'>, typeof streamCsv<Order, 'number' | 'supplier.name'>>>;
const readstreamCsv = (now: typeof streamCsv<Order, 'number' | 'supplier.name'>): typeof ReleasedstreamCsv<Order, 'number' | 'supplier.name'> => now;
type streamXlsxIsWhole = None<Lost<typeof ReleasedstreamXlsx<Order, 'number' | 'supplier.name'>, typeof streamXlsx<Order, 'number' | 'supplier.name'>>>;
const readstreamXlsx = (now: typeof streamXlsx<Order, 'number' | 'supplier.name'>): typeof ReleasedstreamXlsx<Order, 'number' | 'supplier.name'> => now;
type toHtmlIsWhole = None<Lost<typeof ReleasedtoHtml<Order, 'number' | 'supplier.name'>, typeof toHtml<Order, 'number' | 'supplier.name'>>>;
const readtoHtml = (now: typeof toHtml<Order, 'number' | 'supplier.name'>): typeof ReleasedtoHtml<Order, 'number' | 'supplier.name'> => now;
type XlsxOptionsIsWhole = None<Lost<ReleasedXlsxOptions<'number' | 'supplier.name'>, XlsxOptions<'number' | 'supplier.name'>>>;
const writeXlsxOptions = (was: ReleasedXlsxOptions<'number' | 'supplier.name'>): XlsxOptions<'number' | 'supplier.name'> => was;
type XlsxTemplateIsWhole = None<Lost<ReleasedXlsxTemplate, XlsxTemplate>>;
const writeXlsxTemplate = (was: ReleasedXlsxTemplate): XlsxTemplate => was;
type createHandlerIsWhole = None<Lost<typeof ReleasedcreateHandler<Order>, typeof createHandler<Order>>>;
const readcreateHandler = (now: typeof createHandler<Order>): typeof ReleasedcreateHandler<Order> => now;
type createSavesTableIsWhole = None<Lost<typeof ReleasedcreateSavesTable, typeof createSavesTable>>;
const readcreateSavesTable = (now: typeof createSavesTable): typeof ReleasedcreateSavesTable => now;
type HandlerLimitsIsWhole = None<Lost<ReleasedHandlerLimits, HandlerLimits>>;
const writeHandlerLimits = (was: ReleasedHandlerLimits): HandlerLimits => was;
type HandlerOptionsIsWhole = None<Lost<ReleasedHandlerOptions<Order>, HandlerOptions<Order>>>;
const writeHandlerOptions = (was: ReleasedHandlerOptions<Order>): HandlerOptions<Order> => was;
type HandlerSourceIsWhole = None<Lost<ReleasedHandlerSource<Order>, HandlerSource<Order>>>;
const writeHandlerSource = (was: ReleasedHandlerSource<Order>): HandlerSource<Order> => was;
type PerRequestIsWhole = None<Lost<ReleasedPerRequest<'N' | 'A'>, PerRequest<'N' | 'A'>>>;
const writePerRequest = (was: ReleasedPerRequest<'N' | 'A'>): PerRequest<'N' | 'A'> => was;
type SaveOptionsIsWhole = None<Lost<ReleasedSaveOptions<Order>, SaveOptions<Order>>>;
const writeSaveOptions = (was: ReleasedSaveOptions<Order>): SaveOptions<Order> => was;
type sqlIndexesIsWhole = None<Lost<typeof ReleasedsqlIndexes<Order>, typeof sqlIndexes<Order>>>;
const readsqlIndexes = (now: typeof sqlIndexes<Order>): typeof ReleasedsqlIndexes<Order> => now;
type SqlIndexOptionsIsWhole = None<Lost<ReleasedSqlIndexOptions, SqlIndexOptions>>;
const writeSqlIndexOptions = (was: ReleasedSqlIndexOptions): SqlIndexOptions => was;
type sqlSetupIsWhole = None<Lost<typeof ReleasedsqlSetup, typeof sqlSetup>>;
const readsqlSetup = (now: typeof sqlSetup): typeof ReleasedsqlSetup => now;
type SqlSetupErrorIsWhole = None<Lost<typeof ReleasedSqlSetupError, typeof SqlSetupError>>;
const readSqlSetupError = (now: typeof SqlSetupError): typeof ReleasedSqlSetupError => now;
type SqlSetupOptionsIsWhole = None<Lost<ReleasedSqlSetupOptions, SqlSetupOptions>>;
const writeSqlSetupOptions = (was: ReleasedSqlSetupOptions): SqlSetupOptions => was;
type SqlSourceIsWhole = None<Lost<ReleasedSqlSource<Order>, SqlSource<Order>>>;
const readSqlSource = (now: SqlSource<Order>): ReleasedSqlSource<Order> => now;
type sqlSourceIsWhole = None<Lost<typeof ReleasedsqlSource, typeof sqlSource>>;
const readsqlSource = (now: typeof sqlSource): typeof ReleasedsqlSource => now;
type SqlSourceOptionsIsWhole = None<Lost<ReleasedSqlSourceOptions, SqlSourceOptions>>;
const writeSqlSourceOptions = (was: ReleasedSqlSourceOptions): SqlSourceOptions => was;
type TableValuesIsWhole = None<Lost<ReleasedTableValues, TableValues>>;
const writeTableValues = (was: ReleasedTableValues): TableValues => was;
type toNodeHandlerIsWhole = None<Lost<typeof ReleasedtoNodeHandler, typeof toNodeHandler>>;
const readtoNodeHandler = (now: typeof toNodeHandler): typeof ReleasedtoNodeHandler => now;
type UnservedColumnErrorIsWhole = None<Lost<typeof ReleasedUnservedColumnError, typeof UnservedColumnError>>;
const readUnservedColumnError = (now: typeof UnservedColumnError): typeof ReleasedUnservedColumnError => now;
