import { toDecimalText, type Numeric } from '@colonnade/formatters/internal';
import { plainNumber } from '../types/Key';

const QUICK_SCALE = 4;
const QUICK_FACTOR = 1e4;
/** Below this, a double holds any sum of two such numbers exactly. */
export const QUICK_LIMIT = 1e15;

/** Most amounts are whole ten-thousandths, which a double adds exactly and far sooner than a bigint. Others give `NaN`. */
export function quickUnits(value: number): number {
  const scaled = Math.round(value * QUICK_FACTOR);
  return scaled / QUICK_FACTOR === value && Math.abs(scaled) < QUICK_LIMIT ? scaled : NaN;
}

/** Adds numbers as the decimals they are written as, so 0.1 and 0.2 make 0.3. */
export class ExactSum {
  private quick = 0;
  private units = 0n;
  private scale = QUICK_SCALE;
  private infinite = 0;

  add(value: Numeric): void {
    if (typeof value === 'number') {
      const units = quickUnits(value);
      if (!Number.isNaN(units)) return this.addQuick(units);
      if (!Number.isFinite(value)) {
        this.infinite += value;
        return;
      }
    }
    const [whole, fraction = ''] = toDecimalText(value).split('.');
    this.addUnits(BigInt(whole + fraction), fraction.length);
  }

  addQuick(units: number): void {
    if (Math.abs((this.quick += units)) >= QUICK_LIMIT) this.flush();
  }

  addSum({ quick, units, scale, infinite }: ExactSum): void {
    this.infinite += infinite;
    if (units) this.addUnits(units, scale);
    this.addQuick(quick);
  }

  /** The sum: a number when one holds it exactly, else decimal text. */
  total(): number | string {
    if (!this.units && this.infinite === 0) return this.quick / QUICK_FACTOR;
    this.flush();
    return this.infinite === 0 ? fromUnits(this.units, this.scale) : this.infinite;
  }

  /** The mean, rounded half away from zero at two more decimals than the sum has, and at least four. */
  average(count: number): number | string {
    const total = this.total();
    if (this.infinite !== 0) return total;
    const [whole, fraction = ''] = toDecimalText(total).split('.');
    // Four, so that a mean share of a third shows as 33.33%, not 33%.
    const scale = Math.max(fraction.length + 2, 4);
    const doubled = (BigInt(whole + fraction.padEnd(scale, '0')) * 2n) / BigInt(count);
    return fromUnits((doubled + (doubled < 0n ? -1n : 1n)) / 2n, scale);
  }

  private flush(): void {
    this.addUnits(BigInt(this.quick), QUICK_SCALE);
    this.quick = 0;
  }

  private addUnits(units: bigint, scale: number): void {
    if (scale > this.scale) {
      this.units *= 10n ** BigInt(scale - this.scale);
      this.scale = scale;
    }
    this.units += units * 10n ** BigInt(this.scale - scale);
  }
}

function fromUnits(units: bigint, scale: number): number | string {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0');
  return plainNumber(toDecimalText(`${units < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`));
}
