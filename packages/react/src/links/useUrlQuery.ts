export function useUrlQuery() {}
