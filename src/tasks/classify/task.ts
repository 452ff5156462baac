import { classifyOrders } from '../../text/classify.ts';
import { defineTask } from '../task.ts';
import { classificationDocument } from './document.ts';
import { kindOfOrder } from './kinds.ts';
import { RULE_OPTIONS } from './options.ts';
import { readOrderLog } from './read-orders.ts';
import { readRules } from './read-rules.ts';
import { classificationOf } from './result.ts';
import { classifyTaskWords } from './ru.ts';
import { ORDERS_SCHEMA } from './schema.ts';

const EXAMPLE = `machine,date,description
EX-1,2026-01-12,Hyd hose burst at the boom
EX-2,2026-01-19,Alternator not charging - replaced
EX-1,2026-02-03,Weekly inspection
EX-3,2026-02-11,"Radiator leeking, repaired"
EX-2,2026-03-02,R/H hose leaks
`;

export const task = defineTask({
  input: 'fleet',
  tables: [ORDERS_SCHEMA],
  options: {
    ...RULE_OPTIONS,
    leastConfidence: { type: 'number', range: { min: 0, max: 1 }, default: 0.2, advanced: true },
    table: { type: 'choice', choices: ['log', 'rules'], default: 'log', advanced: true },
  },
  words: classifyTaskWords,
  example: { options: {}, file: { name: 'orders.csv', text: EXAMPLE } },
  async run({ sources, options, reading, open, progress }) {
    const { rules, input } = await readRules(options, open);
    const log = await readOrderLog(sources, reading);
    progress?.('computing', null);
    const classified = classifyOrders(log, { rules, leastConfidence: options.leastConfidence, kindOf: kindOfOrder });
    const result = classificationOf(log, classified, rules);
    return {
      result,
      input: [log.reading, ...input],
      document: (view) => classificationDocument(result, log, options.table, view),
    };
  },
});
