const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const END_OF_WIDE_DIRECTORY = 0x06064b50;
const SEE_WIDE_FIELD = 0xffffffff;
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0);

export interface ZipEntry {
  readonly name: string;
  readonly size: number;
  readonly checksum: number;
  readonly deflated: boolean;
  readonly packed: Uint8Array;
}

/** Unpacked size, packed size and offset. ZIP64 keeps those that it marks, in this order, in the extra field 1. */
function extentOf(view: DataView, entry: number, extra: number, extraEnd: number): number[] {
  let at = extra;
  while (at < extraEnd && view.getUint16(at, true) !== 1) at += 4 + view.getUint16(at + 2, true);
  let taken = 0;
  return [24, 20, 42]
    .map((field) => view.getUint32(entry + field, true))
    .map((value) => (value === SEE_WIDE_FIELD ? Number(view.getBigUint64(at + 4 + 8 * taken++, true)) : value));
}

/** The directory of a ZIP archive. A damaged one throws. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let end = bytes.length - 22;
  while (view.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  let at = view.getUint32(end + 16, true);
  if (at === SEE_WIDE_FIELD) {
    while (view.getUint32(end, true) !== END_OF_WIDE_DIRECTORY) end--;
    at = Number(view.getBigUint64(end + 48, true));
  }
  const entries: ZipEntry[] = [];
  while (view.getUint32(at, true) === DIRECTORY_ENTRY) {
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) => view.getUint16(at + field, true));
    const extra = at + 46 + nameLength;
    const [size, packedSize, local] = extentOf(view, at, extra, extra + extraLength);
    const start = local + 30 + view.getUint16(local + 26, true) + view.getUint16(local + 28, true);
    entries.push({
      name: new TextDecoder().decode(bytes.subarray(at + 46, extra)),
      size,
      checksum: view.getUint32(at + 16, true),
      deflated: view.getUint16(at + 10, true) !== 0,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extra + extraLength + commentLength;
  }
  return entries;
}

/**
 * The content of an entry. Wrapped as gzip, it has its checksum verified by the platform, and it cannot grow beyond
 * its stated size. The workbook library's own inflater checks nothing and never returns from some damaged streams.
 */
export async function unpack({ size, checksum, deflated, packed }: ZipEntry): Promise<Uint8Array> {
  if (!deflated) return packed.slice(0, size);
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, checksum, true);
  trailer.setUint32(4, size, true);
  const gzip = new Blob([GZIP_HEADER, packed as Uint8Array<ArrayBuffer>, trailer]);
  const reader = gzip.stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const content = new Uint8Array(size);
  let filled = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (filled + chunk.value.length > size) await reader.cancel();
    content.set(chunk.value, filled);
    filled += chunk.value.length;
  }
  return content;
}
