const LAST_REGULAR_SECTOR = 0xfffffffa;
const HEADER_TABLE_SECTORS = 109;
const ENTRY_BYTES = 128;
const MINI_SECTOR_BYTES = 64;
const SMALLEST_REGULAR_STREAM = 4096;
const STREAM = 2;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
const wordAt = (bytes: Uint8Array, at: number): number => viewOf(bytes).getUint32(at, true);

function chain(first: number, next: (sector: number) => number, most: number): number[] {
  const sectors: number[] = [];
  for (let sector = first; sector <= LAST_REGULAR_SECTOR; sector = next(sector)) {
    if (sectors.push(sector) > most) throw new RangeError('A chain of sectors runs in a circle');
  }
  return sectors;
}

function gather(store: Uint8Array, sectors: readonly number[], size: number): Uint8Array {
  if (sectors.length * size > store.length + size || sectors.some((sector) => sector * size >= store.length)) {
    throw new RangeError('A sector lies beyond the end of the file');
  }
  const bytes = new Uint8Array(sectors.length * size);
  for (const [i, sector] of sectors.entries()) bytes.set(store.subarray(sector * size, (sector + 1) * size), i * size);
  return bytes;
}

function streamAt(first: number, store: Uint8Array, table: Uint8Array, size: number): Uint8Array {
  return gather(
    store,
    chain(first, (sector) => wordAt(table, sector * 4), store.length / size + 1),
    size,
  );
}

/** The table that gives each sector's successor. The header lists its first sectors, and a chain of lists the rest. */
function allocationTable(bytes: Uint8Array, store: Uint8Array, size: number): Uint8Array {
  const words = (from: Uint8Array, at: number, length: number): number[] =>
    Array.from({ length }, (_, i) => wordAt(from, at + 4 * i));
  const firstList = wordAt(bytes, 72) > 0 ? wordAt(bytes, 68) : Infinity;
  const lists = chain(firstList, (sector) => wordAt(store, (sector + 1) * size - 4), store.length / size + 1);
  const listed = [
    ...words(bytes, 76, HEADER_TABLE_SECTORS),
    ...lists.flatMap((sector) => words(store, sector * size, size / 4 - 1)),
  ];
  return gather(store, listed.slice(0, wordAt(bytes, 44)), size);
}

/**
 * The first stream with one of the names in a compound file, the container of .xls; a damaged file throws.
 * The workbook library's own reader follows a circular chain of sectors until memory runs out.
 */
export function compoundStream(bytes: Uint8Array, names: RegExp): Uint8Array | null {
  const size = bytes[30] === 12 ? 4096 : 512;
  const store = bytes.subarray(size);
  const table = allocationTable(bytes, store, size);
  const directory = streamAt(wordAt(bytes, 48), store, table, size);
  for (let at = 0; at < directory.length; at += ENTRY_BYTES) {
    const name = new TextDecoder('utf-16le').decode(directory.subarray(at, at + Math.max(0, directory[at + 64] - 2)));
    if (directory[at + 66] !== STREAM || !names.test(name)) continue;
    const [first, length] = [wordAt(directory, at + 116), wordAt(directory, at + 120)];
    const regular = (sector: number): Uint8Array => streamAt(sector, store, table, size);
    const stream =
      length >= SMALLEST_REGULAR_STREAM
        ? regular(first)
        : streamAt(first, regular(wordAt(directory, 116)), regular(wordAt(bytes, 60)), MINI_SECTOR_BYTES);
    if (stream.length < length) throw new RangeError('A stream is cut short');
    return stream.subarray(0, length);
  }
  return null;
}
