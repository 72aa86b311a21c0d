// What text may be taken for, where no column says. `inferColumns` and `inferRows` both go by these.
import { readable } from '../readable';
import { isEmail } from '../types/addressTypes';

/** 01:30 may as well be how long something took. */
export const isDurationName = (name: string) =>
  /durat|elapsed|length|\blap|pace|score|ratio|spent|\brun/i.test(readable(name));

export function addressKind(text: string): 'url' | 'email' | undefined {
  if (/^https?:\/\/\S+$/.test(text)) return 'url';
  return isEmail(text) && /\.\p{L}+$/u.test(text) ? 'email' : undefined;
}

const CODE_NAME = /(^|[\s_])(ids?|years?|zip|(post|zip)?code|phone|fax|no\.?|sku|isbn|ean|ssn)$/i;
const IP_ADDRESS = /^((25[0-5]|2[0-4]\d|1?\d?\d)(\.|$)){4}$/;

/** Judges whether a column's values stay themselves as numbers, and whether they count anything. */
export class NumberTexts {
  private readonly isCode: boolean;
  /** By value, how many decimals it was written with. */
  private readonly decimals = new Map<unknown, number>();
  private areAddresses = true;
  private areYears = true;

  constructor(name: string) {
    this.isCode = CODE_NAME.test(readable(name));
  }

  /** Takes a value and, if it was text, how it was written. Gives `false` when that makes the column text. */
  add(value: unknown, text?: string): boolean {
    const number = Number(value);
    this.areYears &&= Number.isInteger(number) && number >= 1000 && number <= 2100;
    this.areAddresses &&= text !== undefined && IP_ADDRESS.test(text);
    if (text === undefined) return true;
    // 00501 and +4930 would lose a character, and 12E3 is more likely a code than twelve thousand.
    if (/^(\+|-?0\d|\d+e\d+$)/i.test(text) || (this.isCode && !/^-?\d+(\.0+)?$/.test(text) && text !== String(value)))
      return false;
    if (Number.isInteger(number)) return true;
    // Where both 1.1 and 1.10 are written, they are two things.
    const decimals = /\d*$/.exec(text.slice(-40))![0].length;
    const id = typeof value === 'string' && value.length > 15 ? value : number;
    if (this.decimals.size < 100_000 && !this.decimals.has(id)) this.decimals.set(id, decimals);
    return (this.decimals.get(id) ?? decimals) === decimals;
  }

  get areNumbers(): boolean {
    return !this.areAddresses;
  }

  /** Ids, codes and years are not grouped. */
  get format(): Intl.NumberFormatOptions | undefined {
    return this.isCode || this.areYears ? { useGrouping: false } : undefined;
  }
}
