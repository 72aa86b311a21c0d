import { displayText, refuse } from '@colonnade/formatters/internal';
import { textType } from './textType';
import type { ValueType } from './ValueType';

// A browser drops control characters from an address, so one of those could hide a scheme.
const isUnbroken = (text: string) => /^\S/.test(text) && !/\p{C}/u.test(text);
const SCHEME = /^[a-z][a-z\d+.-]*:(?!\d+(\/|$))/i;
const RUNS_CODE = /^(javascript|vbscript|data):/i;
// The host's length is checked first, since millions of labels would overflow the expression's stack.
const HOST_FIRST = /^(?![^/?#]{300})([\p{L}\d-]+\.)+[\p{L}\d-]{2,}(:\d+)?([/?#]|$)/u;
const EMAIL = /^[^\s@<>(),;:\p{C}]+@[^\s@<>(),;:/?#.\p{C}]+(\.[^\s@<>(),;:/?#.\p{C}]+)*$/u;
const PHONE = /^(?=(?:\D*\d){3})([+(]{0,2}\d[\d\s()./\p{Pd}]{1,30}?)(?:,? ?(?:x|ext\.?|#) ?(\d{1,6}))?$/iu;

type Address = (text: string) => string | undefined;

const webAddress: Address = (text) => {
  if (!isUnbroken(text)) return undefined;
  if (/^((https?|ftp):\/\/|mailto:|tel:)\S|^[/#?]|^\.\.?\//i.test(text)) return text;
  return HOST_FIRST.test(text) ? `https://${text}` : undefined;
};

/** An SVG file runs no script in an `<img>`, but one that is written into the address is refused all the same. */
const pictureAddress: Address = (text) =>
  isUnbroken(text) && (!SCHEME.test(text) || /^(https?:|blob:|data:image\/(?!svg)\w+[;,])/i.test(text))
    ? text
    : undefined;

export const isEmail = (text: string) => text.length < 320 && EMAIL.test(text);

const mailAddress: Address = (text) =>
  isEmail(text) ? `mailto:${text.replace(/[%?&#]/g, encodeURIComponent)}` : undefined;

const phoneAddress: Address = (text) => {
  const [, number, extension] = (text.length < 50 && PHONE.exec(text.normalize('NFKC').replace(/\p{Cf}/gu, ''))) || [];
  // The 0 in +44 (0)20 is dialled only from within the country.
  return number && `tel:${number.replace(/(?<=\+.*)\(0\)|[^\d+]/g, '')}${extension ? `;ext=${extension}` : ''}`;
};

/** Text that is kept as it is typed, once `isValid` has passed it. */
function checkedText(
  name: string,
  fault: 'notUrl' | 'notEmail' | 'notPhone',
  example: string,
  isValid: (text: string) => unknown,
): ValueType {
  return {
    ...textType,
    name,
    parse: (text, ctx) =>
      isValid(text.trim()) ? { ok: true, value: text.trim() } : refuse(fault, text, ctx, { example }),
    accepts: (value) => !!isValid(displayText(value).trim()),
  };
}

const ofValue = (address: Address) => (value: unknown) => address(displayText(value).trim());

/** Any scheme that runs no code may be stored, such as `s3:`. Only those that a browser opens become links. */
const isUrl = (text: string) =>
  webAddress(text) ?? (text.length >= 4 && !/[\s\p{C}]/u.test(text) && SCHEME.test(text) && !RUNS_CODE.test(text));

export const urlType = { ...checkedText('url', 'notUrl', 'https://example.com', isUrl), href: ofValue(webAddress) };

export const emailType = {
  ...checkedText('email', 'notEmail', 'name@example.com', isEmail),
  href: ofValue(mailAddress),
};

export const phoneType = {
  ...checkedText('phone', 'notPhone', '+1 555 0100', phoneAddress),
  href: ofValue(phoneAddress),
};

export const imageType = {
  ...checkedText('image', 'notUrl', 'https://example.com/a.png', pictureAddress),
  picture: ofValue(pictureAddress),
};
