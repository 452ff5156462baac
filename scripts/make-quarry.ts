// Writes the simulated fleet in examples/quarry: npx tsx scripts/make-quarry.ts
import { writeFileSync } from 'node:fs';
import { quarryTables } from './quarry/tables.ts';

for (const [name, text] of quarryTables()) writeFileSync(new URL(`../examples/quarry/${name}`, import.meta.url), text);
