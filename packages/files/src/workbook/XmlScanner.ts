/** What a scan reports. Names come without their namespace prefix; `<a/>` opens and closes. */
export interface XmlHandler {
  open(name: string, tag: XmlScanner): void;
  close?(name: string, tag: XmlScanner): void;
  text?(text: string): void;
}

const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const [slash, colon, equals, greater, bang, question, space] = [47, 58, 61, 62, 33, 63, 32];
// Far above a cell's 32,767 characters; it stops one endless token from being rescanned for ever.
const longestToken = 2 ** 22;

const lineFeeds = (text: string) => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

function decode(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (whole, name?: string, code?: string) => {
    if (name) return entities[name]!;
    const point = Number(`0${code}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
  });
}

/** Scans XML that arrives in pieces. It never expands a DTD's entities. Bad XML throws a `SyntaxError`. */
export class XmlScanner {
  /** Where the current tag starts and ends in the held text followed by the current piece. */
  start = 0;
  end = 0;
  private xml = '';
  private depth = 0;
  /** For each attribute of the current tag: where its local name and its value start and end. */
  private readonly marks: number[] = [];
  private markCount = 0;
  private readonly handler: XmlHandler;

  constructor(handler: XmlHandler) {
    this.handler = handler;
  }

  /** The length of the unfinished token that waits for the next piece. */
  get held(): number {
    return this.xml.length;
  }

  /** An attribute of the tag being opened, by its local name. */
  get(name: string): string | undefined {
    const { marks, xml } = this;
    for (let at = 0; at < this.markCount; at += 4) {
      if (marks[at + 1]! - marks[at]! === name.length && xml.startsWith(name, marks[at])) {
        return decode(xml.slice(marks[at + 2], marks[at + 3]));
      }
    }
    return undefined;
  }

  push(piece: string): void {
    // Joined, not added: a flat string is much quicker to index.
    const xml = (this.xml = this.xml ? [this.xml, piece].join('') : piece);
    let at = 0;
    while (at < xml.length) {
      const start = xml.charCodeAt(at) === 60 ? at : xml.indexOf('<', at);
      if (start < 0) break;
      if (start > at) this.handler.text?.(decode(lineFeeds(xml.slice(at, start))));
      this.start = at = start;
      if (start + 1 === xml.length) break;
      const first = xml.charCodeAt(start + 1);
      const end = first === bang || first === question ? this.special(xml, start) : this.tag(xml, start, first);
      if (end < 0) break;
      at = end;
    }
    this.xml = xml.slice(at);
    if (this.xml.length > longestToken) throw new SyntaxError('An XML token never ends.');
  }

  finish(): void {
    if (this.depth !== 0 || this.xml.includes('<')) throw new SyntaxError('The XML ends early.');
  }

  private special(xml: string, start: number): number {
    const closer = xml.startsWith('<![', start) ? ']]>' : xml.startsWith('<!-', start) ? '-->' : '>';
    const end = xml.indexOf(closer, start);
    if (end < 0) return -1;
    if (closer === ']]>') this.handler.text?.(lineFeeds(xml.slice(start + '<![CDATA['.length, end)));
    return end + closer.length;
  }

  private tag(xml: string, start: number, first: number): number {
    const { length } = xml;
    const closing = first === slash;
    let from = start + (closing ? 2 : 1);
    let at = from;
    for (; at < length; at++) {
      const code = xml.charCodeAt(at);
      if (code <= space || code === greater || code === slash) break;
      if (code === colon) from = at + 1;
    }
    const name = xml.slice(from, at);
    const { marks } = this;
    let count = 0;
    let to = 0;
    let inName = false;
    for (; at < length; at++) {
      const code = xml.charCodeAt(at);
      if (code === greater) break;
      if (code === 34 || code === 39) {
        marks[count++] = from;
        marks[count++] = to;
        marks[count++] = ++at;
        while (at < length && xml.charCodeAt(at) !== code) at++;
        marks[count++] = at;
      } else if (code <= space || code === equals || code === colon) {
        inName = false;
      } else {
        if (!inName) from = at;
        inName = true;
        to = at + 1;
      }
    }
    if (at >= length) return -1;
    this.markCount = count;
    this.end = at + 1;
    if (!closing) {
      this.depth++;
      this.handler.open(name, this);
    }
    if (closing || xml.charCodeAt(at - 1) === slash) {
      this.depth--;
      this.handler.close?.(name, this);
    }
    return at + 1;
  }
}
