import { decodeAs } from './decodeAs';

/** The encodings that are told apart, by their names in `TextDecoder` and in the detector. */
const DETECTED = {
  'windows-1252': 'cp1252',
  'windows-1250': 'cp1250',
  'windows-1251': 'cp1251',
  'windows-1253': 'cp1253',
  'windows-1254': 'cp1254',
  'windows-1255': 'cp1255',
  'windows-1256': 'cp1256',
  'windows-1257': 'cp1257',
  'windows-1258': 'cp1258',
  'windows-874': 'cp874',
  'iso-8859-2': 'iso8859-2',
  'koi8-r': 'koi8-r',
  ibm866: 'cp866',
  macintosh: 'mac-roman',
  shift_jis: 'cp932',
  'euc-jp': 'euc_jis_2004',
  gb18030: 'gb18030',
  big5: 'big5hkscs',
  'euc-kr': 'cp949',
};

/** The encodings that a person can choose among. */
export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', ...Object.keys(DETECTED)];

const WESTERN = 'windows-1252';

/** What Windows saves text as, by language. */
const BY_LANGUAGE: [RegExp, string][] = [
  [/^(cs|pl|sk|hu|sl|hr|ro|sq|bs|sr-latn)\b/i, 'windows-1250'],
  [/^(ru|uk|be|bg|mk|sr|kk)\b/i, 'windows-1251'],
  [/^el\b/i, 'windows-1253'],
  [/^(tr|az)\b/i, 'windows-1254'],
  [/^he\b/i, 'windows-1255'],
  [/^(ar|fa|ur)\b/i, 'windows-1256'],
  [/^(lt|lv|et)\b/i, 'windows-1257'],
  [/^vi\b/i, 'windows-1258'],
  [/^th\b/i, 'windows-874'],
  [/^ja\b/i, 'shift_jis'],
  [/^zh-(tw|hk|mo|hant)\b/i, 'big5'],
  [/^zh\b/i, 'gb18030'],
  [/^ko\b/i, 'euc-kr'],
];

// The accented letters of German, French, Spanish, Portuguese, Italian, Dutch and the Nordic languages.
const ALPHABETS = ['äöüßé', 'àâæçéèêëîïôœùûüÿ', 'áéíñóúü', 'áàâãçéêíóôõú', 'àèéìòù', 'éèëïöü', 'åäöé', 'åæøé'];
const SIGNS = /[€£¥°©®™±µ§¢×½¼²ªº¡¿«»–—‘’“”„•…\u00a0]/g;
/** What another code page's letters become in Windows-1252: runs of accents, and odd signs within words. */
const GARBLED =
  /[À-ÖØ-öø-ÿŒœŠšŽžŸ]{3}|[\x80-\x9fƒ†‡ˆ‰‹›˜‚¤¦¨¬¯¸¶¹¾÷]|[a-zà-ÿ][£¥±³µ§¢¿¡][a-zà-ÿ]|\b[£¥][a-z]|[£¥][à-ÿ]|[a-zà-ÿ]Ÿ|[a-z][À-Þ](?![A-ZÀ-Þ])/;

const SAMPLE_BYTES = 60_000;

/** The lines that are not plain ASCII. They are all that tells one encoding from another. */
function telling(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  for (let at = 0, start = 0, isTelling = false; at <= bytes.length && kept.length < SAMPLE_BYTES; at++) {
    const byte = bytes[at] ?? 10;
    isTelling ||= byte > 127;
    if (byte !== 10 && byte !== 13) continue;
    if (isTelling) kept.push(...bytes.subarray(start, Math.min(at, start + 20_000)), 10);
    [start, isTelling] = [at + 1, false];
  }
  return Uint8Array.from(kept);
}

/** The encoding of text that is not Unicode. `doubt` is a piece of it that another encoding might well read otherwise. */
export async function guessEncoding(
  bytes: Uint8Array,
  locale = '',
): Promise<{ encoding: string; doubt?: string | undefined }> {
  const sample = telling(bytes);
  const own = BY_LANGUAGE.find(([languages]) => languages.test(locale))?.[1];
  const western = decodeAs(sample, WESTERN)!;
  const mayBeWestern = !GARBLED.test(western);
  const accents = [
    ...new Set(
      western
        .replace(SIGNS, '')
        .toLowerCase()
        .replace(/[\0-\x7f]/g, ''),
    ),
  ]; // oxlint-disable-line no-control-regex
  // The usual case, for which the detector's large model need not be fetched.
  if (!own && mayBeWestern && ALPHABETS.some((letters) => accents.every((it) => letters.includes(it))))
    return { encoding: WESTERN };

  const { chardet } = await import('jschardet');
  const found = chardet.detectAll(sample, {
    ignoreThreshold: true,
    compatNames: false,
    includeEncodings: Object.values(DETECTED),
  });
  const expected = own ?? (mayBeWestern ? WESTERN : undefined);
  const [best, ...others] = Object.entries(DETECTED)
    .flatMap(([encoding, name]) => {
      const text = decodeAs(sample, encoding);
      const confidence = found.find((it) => it.encoding === name)?.confidence ?? 0;
      // A short sample proves little, so what is expected counts for much.
      const weight =
        encoding === own ? 4 : encoding === expected ? 1.5 : encoding === WESTERN && !mayBeWestern ? 0.5 : 1;
      return text === undefined ? [] : [{ encoding, text, confidence, score: (confidence + 1e-3) * weight }];
    })
    .sort((a, b) => b.score - a.score);
  const rival = others.find(({ text }) => text !== best!.text);
  const { encoding, text, score, confidence } = best!;
  if (!rival || (score > rival.score * 1.3 && (encoding === expected || confidence > 0.2))) return { encoding };
  const [cells, otherCells] = [text, rival.text].map((each) => each.split(/[,;\t|"\n]/));
  return { encoding, doubt: (cells!.find((cell, at) => cell !== otherCells![at]) || text).trim().slice(0, 60) };
}
