/** Undoes `_xHHHH_`, a workbook's way to write characters that XML forbids. */
export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

// Far above a cell's 32,767 characters, and far below the longest string that a runtime holds.
const longestText = 2 ** 24;

/** Gathers the runs of a shared or inline string, leaving out phonetic guides. */
export class RichText {
  private gathered = '';
  private run = '';
  private inText = false;
  private phonetic = false;

  open(name: string): void {
    if (name === 't') this.inText = !this.phonetic;
    else if (name === 'rPh') this.phonetic = true;
  }

  text(text: string): void {
    if (!this.inText) return;
    this.run += text;
    if (this.gathered.length + this.run.length > longestText) throw new SyntaxError('A text never ends.');
  }

  close(name: string): void {
    if (name === 't') {
      this.gathered += unescapeText(this.run);
      this.run = '';
      this.inText = false;
    } else if (name === 'rPh') this.phonetic = false;
  }

  take(): string {
    const { gathered } = this;
    this.gathered = '';
    return gathered;
  }
}
