import { defineConfig } from 'tsdown';

// The @stdlib packages are development dependencies, so they are bundled: `overrides` pins a correct
// incomplete gamma function here, and overrides do not reach those who install the package.
export default defineConfig([
  {
    name: 'library',
    entry: { index: 'src/entries/index.ts', tables: 'src/entries/tables.ts', report: 'src/entries/report.ts' },
    outDir: 'dist/lib',
    platform: 'browser',
    dts: true,
    deps: { onlyBundle: false },
    logLevel: 'warn',
    checks: { pluginTimings: false },
  },
  {
    name: 'cli',
    entry: {
      cli: 'src/cli/main.ts',
      'solver-worker': 'src/cli/solver-worker.ts',
      'service-worker': 'src/server/analysis/service-worker.ts',
    },
    outDir: 'dist',
    clean: ['dist/*.js'],
    platform: 'node',
    fixedExtension: false,
    // Start-up is mostly reading files: comments are a third of the text, and what nearly every command needs is one file.
    outputOptions: { comments: false, codeSplitting: { groups: [{ name: 'shared', minShareCount: 16 }] } },
    dts: false,
    deps: { onlyBundle: false },
    logLevel: 'warn',
    checks: { pluginTimings: false },
  },
]);
