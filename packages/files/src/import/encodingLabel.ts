/** Languages by which a person can tell an encoding. */
const LANGUAGES: Record<string, string[]> = {
  'windows-1252': ['en', 'de', 'fr'],
  'windows-1250': ['pl', 'cs', 'hu'],
  'windows-1251': ['ru', 'uk'],
  'windows-1253': ['el'],
  'windows-1254': ['tr'],
  'windows-1255': ['he'],
  'windows-1256': ['ar', 'fa'],
  'windows-1257': ['lt', 'lv', 'et'],
  'windows-1258': ['vi'],
  'windows-874': ['th'],
  'iso-8859-2': ['pl', 'cs', 'hu'],
  'koi8-r': ['ru'],
  ibm866: ['ru'],
  shift_jis: ['ja'],
  'euc-jp': ['ja'],
  gb18030: ['zh-Hans'],
  big5: ['zh-Hant'],
  'euc-kr': ['ko'],
};

/** As in "windows-1253 (Greek)". */
export function encodingLabel(encoding: string, locale: string): string {
  const names = new Intl.DisplayNames(locale, { type: 'language' });
  const languages = LANGUAGES[encoding]?.map((code) => names.of(code));
  return languages ? `${encoding} (${languages.join(', ')})` : encoding;
}
