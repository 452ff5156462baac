import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../support/command.ts';

// Both use the built package by its own name, as a program that installed it would.

test('a page that imports fit bundles with plain esbuild, in at most 70 kB gzipped', async () => {
  const contents = `
    import { fit } from 'bathtub';
    answer.mean = fit({ time: [10, 30] }, { distribution: 'exponential' }).mean.value;
    try { fit({ time: [5, 5, 5] }); } catch (error) { answer.message = error.message; }`;
  const options = { bundle: true, minify: true, write: false, logLevel: 'silent' };
  const [bundle] = (await build({ stdin: { contents, resolveDir: ROOT }, ...options })).outputFiles;
  expect(gzipSync(bundle.contents).length).toBeLessThanOrEqual(70_000);
  const answer = {};
  runInNewContext(bundle.text, { answer });
  expect(answer).toEqual({ mean: expect.closeTo(20, 9), message: expect.stringMatching(/^[A-Z].* .*\.$/s) });
});

test('what is right compiles, as do programs of the first release, and what is misspelt does not', () => {
  const program = ts.createProgram([join(ROOT, 'test/package/typed-program.ts')], {
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
    strict: true,
  });
  const faults = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.getLineAndCharacterOfPosition(start).line + 1;
    return `${file?.fileName}:${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
  expect(faults).toEqual([]);
});
