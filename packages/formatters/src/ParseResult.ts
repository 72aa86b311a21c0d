/** What reading typed text gives: a value (`null` for empty text), or a message for the person who typed it. */
export type ParseResult<Value> = { ok: true; value: Value | null } | { ok: false; message: string };
