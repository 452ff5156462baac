const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;

/** The bytes that a ZIP archive says it unpacks to, from its directory; `null` when it has none. */
export function unpackedSize(bytes: Uint8Array): number | null {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let end = bytes.length - 22;
  while (end >= 0 && view.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  if (end < 0) return null;
  let size = 0;
  let at = view.getUint32(end + 16, true);
  while (at + 46 <= end && view.getUint32(at, true) === DIRECTORY_ENTRY) {
    const [name, extra, comment] = [28, 30, 32].map((field) => view.getUint16(at + field, true));
    const stated = view.getUint32(at + 24, true);
    const extraStart = at + 46 + name;
    // ZIP64 keeps the size in the extra field with tag 1.
    const wide = stated === 0xffffffff && extraStart + 12 <= end && view.getUint16(extraStart, true) === 1;
    size += wide ? Number(view.getBigUint64(extraStart + 4, true)) : stated;
    at = extraStart + extra + comment;
  }
  return size;
}
