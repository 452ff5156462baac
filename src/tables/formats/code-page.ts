const CODE_PAGES = ['windows-1251', 'windows-1252', 'koi8-r', 'ibm866'] as const;
const RUSSIAN_BY_FREQUENCY = 'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё';
const SAMPLE_BYTES = 16_384;

/** Node 20 decodes the bytes 0x80–0x9F of Windows-1252 rightly only as a stream. */
export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  return decoder.encoding === 'windows-1252' ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
}

/** The bytes beyond ASCII with their neighbours. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let i = 0; i < bytes.length && sample.length < SAMPLE_BYTES; i++) {
    if (bytes[i] < 0x80) continue;
    if (i > 0 && bytes[i - 1] < 0x80) sample.push(0x20, bytes[i - 1]);
    sample.push(bytes[i]);
    if (bytes[i + 1] < 0x80) sample.push(bytes[i + 1]);
  }
  return Uint8Array.from(sample);
}

/** How usual a character is between its neighbours. */
function usualness(before: string, character: string, after: string): number {
  const besideLatin = /[a-z]/i.test(before + after);
  const rank = RUSSIAN_BY_FREQUENCY.indexOf(character.toLowerCase());
  const capital = character !== character.toLowerCase();
  if (capital && /\p{Ll}/u.test(before)) return -3;
  if (rank >= 0) return besideLatin ? -2 : 3 - rank / 11 - (capital ? 0.4 : 0);
  if (character === '\u00a0') return /\d/.test(before + after) ? 4 : 0;
  if (/[À-ÖØ-öø-ÿŠšŽžŒœ]/.test(character)) return besideLatin ? 2.5 : /\p{L}/u.test(before + after) ? -1 : 1;
  if (/[€£]/.test(character)) return /\p{L}/u.test(before + after) ? -1 : 3.5;
  return /[№«»–—°“”‘’…µ²³±×·]/.test(character) ? 1.5 : -4;
}

/** The single-byte encoding in which the text looks most like Russian or a Western language. */
export function detectCodePage(bytes: Uint8Array): string {
  const sample = sampleOf(bytes);
  const scores = CODE_PAGES.map((encoding) => {
    const text = decodeAs(encoding, sample);
    let score = 0;
    for (let i = 0; i < text.length; i++) {
      if (sample[i] >= 0x80) score += usualness(text[i - 1] ?? ' ', text[i], text[i + 1] ?? ' ');
    }
    return score;
  });
  return CODE_PAGES[scores.indexOf(Math.max(...scores))];
}
