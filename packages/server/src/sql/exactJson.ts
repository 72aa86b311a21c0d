const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Rewrites each number in a JSON text, before `JSON.parse` can round it. */
export const replaceNumbers = (json: string, replace: (digits: string) => string) =>
  json.replace(STRING_OR_NUMBER, (token) => (token.startsWith('"') ? token : replace(token)));
