export { clickhouse, type ClickHouseOptions } from './clickhouse';
export { clickhouseDriver, type ClickHouseClient, type ClickHouseDriverOptions } from './driver';
