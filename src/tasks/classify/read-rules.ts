import { InputError } from '../../base/input-error.ts';
import { nameKey } from '../../base/names.ts';
import { readTable } from '../../tables/read-table.ts';
import type { Reading } from '../../tables/table.ts';
import { LABEL_ROLES, type Rule } from '../../text/label.ts';
import { CODES } from '../common/fleet-input/vocabulary.ts';
import type { OptionValues } from '../option.ts';
import type { Host } from '../task.ts';
import type { RULE_OPTIONS } from './options.ts';
import { ruleIn, valueOfRule } from './rule-text.ts';
import { RULES_SCHEMA } from './schema.ts';

/** A kind may be written in any of the words that a log may use for it. */
function withKindMeant(rule: Rule): Rule {
  if (rule.role !== 'kind' || rule.value === null) return rule;
  const key = nameKey(rule.value);
  const meant = Object.entries(CODES).find(([kind, codes]) => [kind, ...codes].some((code) => nameKey(code) === key));
  return { ...rule, value: meant?.[0] ?? rule.value };
}

/** The rules of the table, and then those given one by one, which win over them. */
export async function readRules(
  options: OptionValues<typeof RULE_OPTIONS>,
  open: Host['open'],
): Promise<{ rules: Rule[]; input: Reading[] }> {
  const typed = (options.rule ?? []).map((value) => {
    const rule = ruleIn(value);
    if (!rule) throw new InputError({ code: 'rule-malformed', value });
    return rule;
  });
  if (!options.rules) return { rules: typed.map(withKindMeant), input: [] };
  const read = await readTable(await open(options.rules), RULES_SCHEMA);
  const { columns, reading } = read.check((row) =>
    /[\p{L}\d]/u.test(read.columns.phrase.values[row] ?? '') ? null : { code: 'rule-without-words', role: 'phrase' },
  );
  const listed = columns.phrase.values.flatMap((phrase, row) =>
    LABEL_ROLES.flatMap((role): Rule[] => {
      const written = columns[role]?.values[row];
      const scope = columns.scope?.values[row] ?? 'anywhere';
      return written && phrase ? [{ phrase, role, value: valueOfRule(written), scope }] : [];
    }),
  );
  return { rules: [...listed, ...typed].map(withKindMeant), input: [reading] };
}
