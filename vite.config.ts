import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { CONTENT_SECURITY_POLICY } from './src/base/content-security-policy.ts';

const inRepository = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Only in the build: the development server needs an inline script and a socket. */
const policy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY } },
  ],
};

/** Gives the service worker a name that stays, and the list of the files that it keeps. */
const serviceWorker: Plugin = {
  name: 'service-worker',
  apply: 'build',
  enforce: 'post',
  buildStart() {
    this.emitFile({ type: 'chunk', id: inRepository('src/web/live/service-worker.ts'), fileName: 'service-worker.js' });
  },
  generateBundle(_, { 'service-worker.js': worker, ...others }) {
    // The scripts of the workers that calculate are assets here, and not chunks.
    const files = Object.values(others)
      .filter(({ type, fileName }) => type === 'chunk' || /[.](css|svg)$/.test(fileName))
      .map(({ fileName }) => fileName);
    const list = JSON.stringify(files.sort());
    const version = createHash('sha256').update(list).digest('hex').slice(0, 16);
    if (worker.type === 'chunk') worker.code = `const PAGE_FILES=${list},PAGE_VERSION="${version}";${worker.code}`;
  },
};

export default defineConfig({
  root: inRepository('src/web'),
  base: './',
  cacheDir: inRepository('.cache/vite'),
  logLevel: 'warn',
  plugins: [react(), policy, serviceWorker],
  // HiGHS imports `node:module` only under Node.
  worker: { format: 'es', rolldownOptions: { external: ['node:module'], checks: { pluginTimings: false } } },
  build: {
    outDir: inRepository('dist/web'),
    emptyOutDir: true,
    target: 'es2023',
    // The policy lets no script fetch a data: address.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1200,
    rolldownOptions: {
      // The page reads only the names in the registry. The tasks themselves go into the worker, and need no second copy.
      external: (_, importer) => /tasks[\\/]registry\.ts$/.test(importer ?? ''),
      checks: { pluginTimings: false },
      // React Flow carries a directive for the React compiler, which means nothing in a bundle.
      onLog: (level, log, report) => void (log.code === 'MODULE_LEVEL_DIRECTIVE' || report(level, log)),
    },
  },
});
