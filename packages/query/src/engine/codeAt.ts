// oxlint-disable-next-line typescript/unbound-method -- It is only ever called with a text.
const { charCodeAt } = String.prototype;

/**
 * `text.charCodeAt(at)`, for a loop over many texts. An engine stores texts in many ways, and once such a loop has met
 * a few of them, it looks the method up anew for each character. So read a text's `length` only once, too.
 */
export const codeAt = (text: string, at: number): number => charCodeAt.call(text, at);
