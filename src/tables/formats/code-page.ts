const CODE_PAGES = ['windows-1251', 'windows-1252', 'windows-1250', 'koi8-r', 'ibm866'] as const;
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
  if (/[À-ÖØ-öø-ž]/.test(character)) return besideLatin ? 2.5 : /\p{L}/u.test(before + after) ? -1 : 1;
  if (/[€£]/.test(character)) return /\p{L}/u.test(before + after) ? -1 : 3.5;
  return /[№«»–—°“”‘’…µ²³±×·]/.test(character) ? 1.5 : -4;
}

/** The single-byte encoding in which the text looks most like Russian or a language in Latin letters. */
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

/** What letters of another code page, or pairs of bytes of an Asian one, turn into. */
const GARBLED =
  /[^\p{L}\p{ASCII}\s«»–—°“”‘’…²³±×№€£]\p{L}|\p{L}[^\p{L}\p{ASCII}\s«»–—°“”‘’…²³·®™]|[Ђ-ЃЅЈ-ЌЏђѓѕј-ќџ]|[»±]\p{L}|\p{L}[«±]|[а-я][А-Я]+[а-я]+[А-Я]/u;

/**
 * A word for the user to check, unless the code page is beyond doubt. Western and Central European ones cannot be told
 * apart by their letters: `è` in one is `č` in the other.
 */
export function doubtfulWord(bytes: Uint8Array, encoding: string): string | undefined {
  const first = bytes.findIndex((byte) => byte >= 0x80);
  const sample = bytes.subarray(Math.max(0, first - 20), first + SAMPLE_BYTES);
  const wordsIn = (page: string): string[] => decodeAs(page, sample).split(/[\t\n\r ,;"|]+/);
  const words = wordsIn(encoding);
  const twin = encoding === 'windows-1252' ? 'windows-1250' : encoding === 'windows-1250' ? 'windows-1252' : null;
  const others = twin ? wordsIn(twin) : words;
  const foreign = words.filter((word) => /\P{ASCII}/u.test(word));
  const garbled = foreign.filter((word) => GARBLED.test(word));
  if (garbled.length > foreign.length / 5) return garbled[0];
  return words.find((word, i) => word !== others[i] && /\p{L}{2}/u.test(word));
}
