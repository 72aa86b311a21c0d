/** What reading typed text gives. */
export type ParseResult<Value> =
  | {
      /** Whether the text could be read. */
      ok: true;
      /** `null` for empty text. */
      value: Value | null;
    }
  | {
      ok: false;
      /** What is wrong, for the person who typed it. */
      message: string;
    };
