/**
 * Keeps every request of the workbench within its origin. The page states it for static hosts, and the server sends it.
 * Charts and formulas carry style attributes, and the solver is WebAssembly. A worker made from a blob, as
 * the workbook writer makes them, inherits this policy.
 */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "worker-src 'self' blob:",
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');
