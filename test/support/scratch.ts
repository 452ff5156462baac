import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** A folder that is removed after the test file or suite that asks for it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'bathtub-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
