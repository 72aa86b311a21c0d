// oxlint-disable no-control-regex -- control characters are what has to be escaped
const MAY_NEED_ESCAPING = /[&<>"\0-\b\v-\x1f\ud800-\udfff\ufffe\uffff]|_x/i;
// With the u flag a pair of surrogates is one character, so only lone ones match.
const UNSAFE = /[&<>"\0-\b\v-\x1f\ud800-\udfff\ufffe\uffff]|_(?=[xX][\da-fA-F]{4})/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };

/** Text for an element or an attribute. What XML cannot hold goes as Excel's `_xHHHH_`, as does text that looks like that. */
export function escapeXml(text: string): string {
  if (!MAY_NEED_ESCAPING.test(text)) return text;
  return text.replace(
    UNSAFE,
    (character) => ENTITIES[character] ?? `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}
