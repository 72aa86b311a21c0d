// A text that already starts with apostrophes gets one more, so that taking one off always gives it back.
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/;

/** Puts an apostrophe before text that a spreadsheet would run as a formula. */
export const guardFormula = (text: string) => (FORMULA.test(text) ? `'${text}` : text);

/** Undoes {@link guardFormula}. */
export const unguardFormula = (text: string) => (text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text);
