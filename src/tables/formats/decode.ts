import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import type { FileSource } from '../source.ts';
import { decodeAs, detectCodePage, doubtfulWord } from './code-page.ts';

const SNIFFED_BYTES = 4096;
export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1251', 'windows-1252', 'koi8-r', 'cp866'];

interface Decoded {
  readonly text: string;
  readonly encoding: string;
  readonly notes?: readonly Notice[];
}

function encodingNamed(name: string): string {
  const label = name
    .toLowerCase()
    .replace(/^(?:cp|win|windows)?[-_ ]?(125\d)$/, 'windows-$1')
    .replace(/^utf[-_]?(8|16le|16be|16)(?:-sig|-bom)?$/, 'utf-$1');
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InputError({ code: 'not-a-choice', name: 'encoding', value: name, choices: ENCODINGS });
  }
}

function markedEncoding([first, second, third]: Uint8Array): string | null {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : null;
}

/** In UTF-16 every other byte of Latin or Cyrillic text is 0 or 4. */
function unmarkedUtf16(bytes: Uint8Array): string | null {
  const sample = bytes.subarray(0, SNIFFED_BYTES);
  const high = [0, 0];
  sample.forEach((byte, i) => {
    if (byte === 0 || byte === 4) high[i % 2]++;
  });
  if (Math.abs(high[0] - high[1]) <= sample.length / 4) return null;
  return high[1] > high[0] ? 'utf-16le' : 'utf-16be';
}

function strictUtf8(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, SNIFFED_BYTES);
  let controls = 0;
  for (let i = 0; i < sample.length; i++) if (sample.charCodeAt(i) < 9) controls++;
  return controls > sample.length / 100 || sample.startsWith('%PDF');
}

/** Two exports pasted together: no one encoding reads both, and a machine would get two names. */
function refuseMixed({ name, bytes }: FileSource, marked: boolean): void {
  const text = decodeAs('utf-8', bytes);
  const wellFormed = /[а-я]{4}|[a-z][à-ÿ][a-z]/i.test(text);
  if (isBinary(text) || !(marked || wellFormed)) return;
  const row = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
  throw new InputError({ code: 'encoding-mixed', place: { file: name, row } }, [{ encoding: 'utf-8' }]);
}

function decodeAnyhow(source: FileSource, asked: string | undefined): Decoded {
  const { bytes } = source;
  const named = asked === undefined ? null : encodingNamed(asked);
  const marked = markedEncoding(bytes);
  const known = marked ?? named ?? unmarkedUtf16(bytes);
  if (known && (known !== 'utf-8' || named)) return { text: decodeAs(known, bytes), encoding: known };
  const text = strictUtf8(bytes);
  if (text !== null) return { text, encoding: 'utf-8' };
  refuseMixed(source, marked !== null);
  const encoding = detectCodePage(bytes);
  const word = doubtfulWord(bytes, encoding)?.slice(0, 40);
  return {
    text: decodeAs(encoding, bytes),
    encoding,
    notes: word ? [{ code: 'encoding-guessed', encoding, word }] : [],
  };
}

/** The text of a file. A byte-order mark decides first, then the encoding asked for, then the bytes themselves. */
export function decodeText(source: FileSource, asked?: string): Decoded {
  const { text, encoding, notes } = decodeAnyhow(source, asked);
  if (isBinary(text)) throw new InputError({ code: 'not-a-table', place: { file: source.name } });
  let end = text.length;
  // DOS ends a file with Ctrl-Z, and some exporters pad it with zeros.
  while (text[end - 1] === '\x1a' || text[end - 1] === '\0') end--;
  return { text: text.slice(0, end), encoding: encoding === 'ibm866' ? 'cp866' : encoding, notes };
}
