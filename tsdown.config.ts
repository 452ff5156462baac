import { defineConfig } from 'tsdown';

/** HiGHS imports `node:module` only under Node, but a bundler for the browser stops at the import all the same. */
const highsForAnyBundler = {
  name: 'highs-for-any-bundler',
  transform: {
    filter: { id: /highs[.]mjs$/ },
    handler: (code: string) => code.replace('await import("node:module")', 'process.getBuiltinModule("module")'),
  },
};

/**
 * What @stdlib brings along and a page should not load: a logger, and several copies of its own sine and cosine, which
 * serve only Γ(x) of a negative x.
 */
const STAND_INS: Readonly<Record<string, string>> = {
  debug: '() => () => {}',
  '@stdlib/math-base-special-sin': 'Math.sin',
  '@stdlib/math-base-special-cos': 'Math.cos',
};

const leanStdlib = {
  name: 'lean-stdlib',
  resolveId: {
    filter: { id: /^debug$|-(sin|cos)$/ },
    handler: (name: string) => (name in STAND_INS ? `\0stand-in:${name}` : null),
  },
  load: {
    filter: { id: /stand-in:/ },
    handler: (id: string) => `module.exports = ${STAND_INS[id.split(':')[1]]};`,
  },
};

// The @stdlib packages are development dependencies, so they are bundled: `overrides` pins a correct
// incomplete gamma function here, and overrides do not reach those who install the package.
export default defineConfig([
  {
    name: 'library',
    entry: {
      index: 'src/entries/index.ts',
      tables: 'src/entries/tables.ts',
      report: 'src/entries/report.ts',
      // Not public. As an entry it gets files of its own, and a user's bundler can leave out the other fields whole.
      life: 'src/entries/functions/life.ts',
    },
    outDir: 'dist/lib',
    platform: 'browser',
    dts: true,
    deps: { onlyBundle: false, alwaysBundle: ['highs'] },
    plugins: [highsForAnyBundler, leanStdlib],
    copy: ['node_modules/highs/build/highs.wasm'],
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
