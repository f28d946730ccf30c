// Reads the Python literal in a .npy header. Only the few forms that belong there are recognised.

import { NormkitError } from '@normkit/core';
import { utf8Decoder } from '../utf8.js';
import { unsupportedDtype } from './dtypes.js';

/** The three entries of a header. */
export interface Dictionary {
  readonly descr: string;
  readonly fortranOrder: boolean;
  readonly shape: number[];
}

const code = (character: string): number => character.charCodeAt(0);

class Reader {
  constructor(
    private readonly bytes: Uint8Array,
    private at: number,
    private readonly end: number,
  ) {}

  /** The text from here on, for a message. */
  excerpt(): string {
    const text = String.fromCharCode(...this.bytes.subarray(this.at, Math.min(this.at + 50, this.end)));
    return text.replace(/[^ -~]/g, ' ').trim();
  }

  fail(wanted: string): never {
    const found = this.at < this.end ? JSON.stringify(this.excerpt()) : 'its end';
    throw new NormkitError(
      'BAD_FORMAT',
      `The .npy header is damaged: expected ${wanted} at byte ${this.at}, but found ${found}. Save the file again.`,
    );
  }

  /** The next byte that is not white space; -1 at the end. */
  peek(): number {
    const { bytes, end } = this;
    let { at } = this;
    while (at < end && (bytes[at] === 32 || bytes[at] === 10 || bytes[at] === 13 || bytes[at] === 9)) at++;
    this.at = at;
    return at < end ? bytes[at] : -1;
  }

  /** Steps over `text` if it comes next. */
  take(text: string): boolean {
    if (this.peek() !== code(text) || this.at + text.length > this.end) return false;
    for (let i = 1; i < text.length; i++) if (this.bytes[this.at + i] !== text.charCodeAt(i)) return false;
    this.at += text.length;
    return true;
  }

  /** Steps over exactly these bytes if they come next. */
  match(wanted: Uint8Array): boolean {
    const { bytes, at } = this;
    if (at + wanted.length > this.end) return false;
    for (let i = 0; i < wanted.length; i++) if (bytes[at + i] !== wanted[i]) return false;
    this.at += wanted.length;
    return true;
  }

  threeCharacters(): string {
    return String.fromCharCode(this.bytes[this.at++], this.bytes[this.at++], this.bytes[this.at++]);
  }

  expect(text: string): void {
    if (!this.take(text)) this.fail(`'${text}'`);
  }

  /** Steps over an opening quote, which Python 2 may prefix, and returns it. */
  private quote(): string {
    this.take('u');
    if (this.take("'")) return "'";
    return this.take('"') ? '"' : this.fail('a string');
  }

  key(): 'descr' | 'fortran_order' | 'shape' {
    const quote = this.quote();
    for (const key of ['descr', 'fortran_order', 'shape'] as const) {
      if (!this.take(key)) continue;
      this.expect(quote);
      return key;
    }
    return this.fail('descr, fortran_order or shape');
  }

  /** The first few fields of a structured type, for a message. */
  private fields(): string {
    const bytes = new Uint8Array(this.bytes.subarray(this.at, Math.min(this.at + 1000, this.end)));
    // Only format 3 is in UTF-8.
    const text = this.bytes[6] === 3 ? utf8Decoder(false)(bytes) : String.fromCharCode(...bytes);
    const names = Array.from(text.matchAll(/\(u?('[^']*'), (?:'[^']*'|\[)/g), (match) => match[1]);
    return `[${[...names.slice(0, 8), ...(names.length > 8 ? ['…'] : [])].join(', ')}]`;
  }

  descr(): string {
    if ('[({'.includes(String.fromCharCode(this.peek()))) throw unsupportedDtype(this.fields());
    const quote = this.quote();
    let text = '';
    while (this.at < this.end && this.bytes[this.at] !== code(quote) && text.length < 64) {
      text += String.fromCharCode(this.bytes[this.at++]);
    }
    this.expect(quote);
    return text;
  }

  boolean(): boolean {
    if (this.take('False')) return false;
    return this.take('True') || this.fail('True or False');
  }

  private length(): number {
    this.peek();
    const start = this.at;
    let length = 0;
    for (; this.at < this.end && this.bytes[this.at] >= 48 && this.bytes[this.at] <= 57; this.at++) {
      length = length * 10 + (this.bytes[this.at] - 48);
    }
    if (this.at === start) this.fail('a length');
    // Python 2 marks its long integers.
    this.take('L');
    return length;
  }

  shape(): number[] {
    const shape: number[] = [];
    this.expect('(');
    while (!this.take(')')) {
      shape.push(this.length());
      if (!this.take(',') && this.peek() !== code(')')) this.fail("',' or ')'");
    }
    return shape;
  }
}

const bytesOfText = (text: string): Uint8Array => Uint8Array.from(text, code);
const OPENING = /* @__PURE__ */ bytesOfText("{'descr': '");
const ROW_MAJOR = /* @__PURE__ */ bytesOfText("', 'fortran_order': False, 'shape': ");
const FORTRAN = /* @__PURE__ */ bytesOfText("', 'fortran_order': True, 'shape': ");
const CLOSING = /* @__PURE__ */ bytesOfText(', }');

/** A shortcut for NumPy's own spelling, since the header is all the work in reading most files. */
function parseUsual(reader: Reader): Dictionary | undefined {
  if (!reader.match(OPENING)) return undefined;
  const descr = reader.threeCharacters();
  const fortranOrder = !reader.match(ROW_MAJOR);
  if (fortranOrder && !reader.match(FORTRAN)) return undefined;
  const shape = reader.shape();
  return reader.match(CLOSING) && reader.peek() < 0 ? { descr, fortranOrder, shape } : undefined;
}

/** Parses the header text between two positions of `bytes`. */
export function parseDictionary(bytes: Uint8Array, start: number, end: number): Dictionary {
  const usual = parseUsual(new Reader(bytes, start, end));
  if (usual) return usual;
  const reader: Reader = new Reader(bytes, start, end);
  let descr: string | undefined;
  let fortranOrder: boolean | undefined;
  let shape: number[] | undefined;
  reader.expect('{');
  while (reader.peek() !== code('}')) {
    const key = reader.key();
    reader.expect(':');
    if (key === 'descr') descr = reader.descr();
    else if (key === 'shape') shape = reader.shape();
    else fortranOrder = reader.boolean();
    if (!reader.take(',')) break;
  }
  if (descr === undefined || fortranOrder === undefined || shape === undefined) {
    reader.fail('all of descr, fortran_order and shape');
  }
  reader.expect('}');
  if (reader.peek() >= 0) reader.fail('only padding');
  return { descr, fortranOrder, shape };
}
