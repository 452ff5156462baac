import { LABEL_ROLES, type LabelRole, type Rule } from '../../text/label.ts';

export { LABEL_ROLES, type LabelRole, type Rule };

/** As the value of a rule, it keeps the rows without a label. */
export const NO_LABEL = 'none';

export const valueOfRule = (written: string): string | null => (/^(?:none|нет|-)$/i.test(written) ? null : written);

/** `ROLE:PHRASE=VALUE`, with the phrase of a group in square brackets. */
export function ruleText({ role, phrase, value, scope }: Rule): string {
  const words = phrase.replace(/[=[\]]/g, ' ');
  return `${role}:${scope === 'group' ? `[${words}]` : words}=${value ?? NO_LABEL}`;
}

/** The rule that `ruleText` writes, or `null`. */
export function ruleIn(text: string): Rule | null {
  const [, role, phrase, value] = /^(\w+):([^=]*[\p{L}\d][^=]*)=(.*\S.*)$/su.exec(text.trim()) ?? [];
  if (!LABEL_ROLES.includes(role as LabelRole)) return null;
  const grouped = /^\[(.*)\]$/.exec(phrase.trim())?.[1];
  const scope = grouped === undefined ? 'anywhere' : 'group';
  return { role: role as LabelRole, phrase: grouped ?? phrase.trim(), value: valueOfRule(value.trim()), scope };
}
