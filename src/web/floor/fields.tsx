import { type ComponentProps, createContext, type ReactNode, use, useId } from 'react';
import type { Unit } from '../../base/unit.ts';
import { roleName } from '../../base/words/role-names.ts';
import type { Gauge, LastReading } from '../../base/workday.ts';
import { useFormat, useLanguage, useWords } from '../state/settings.ts';
import type { Doubt } from './doubts.ts';
import type { Typed } from './read-form.ts';
import { floorWords } from './ru.ts';

export interface FormState {
  readonly typed: Typed;
  readonly faults: readonly Doubt[];
  set(name: string, text: string): void;
}

export const FormContext = createContext<FormState>({ typed: {}, faults: [], set() {} });

type FieldProps = Omit<ComponentProps<'input'>, 'name'> & {
  readonly name: string;
  /** By default that of the role. */
  readonly label?: string;
  readonly hint?: string | false;
  readonly unit?: string;
  readonly half?: boolean;
  readonly suggestions?: readonly string[];
};

export function Field({ name, label, hint, unit, half, suggestions, ...rest }: FieldProps): ReactNode {
  const id = useId();
  const language = useLanguage();
  const { typed, faults, set } = use(FormContext);
  const fault = faults.find(({ field }) => field === name)?.text;
  return (
    <div className={half ? 'entry-field half' : 'entry-field'}>
      <label htmlFor={id}>
        {label ?? roleName(name, language)}
        {unit && <span className="unseen">, {unit}</span>}
      </label>
      <div className="control" data-unit={unit || undefined}>
        <input
          id={id}
          name={name}
          autoComplete="off"
          value={typed[name] ?? ''}
          onChange={({ target }) => set(name, target.value)}
          list={suggestions && `${id}-list`}
          aria-invalid={Boolean(fault)}
          aria-describedby={`${id}-hint`}
          {...rest}
        />
      </div>
      <p id={`${id}-hint`} className={fault ? 'note fault' : 'note'}>
        {fault ? <span role="alert">{fault}</span> : hint}
      </p>
      {suggestions && (
        <datalist id={`${id}-list`}>
          {suggestions.map((text) => (
            <option key={text} value={text} />
          ))}
        </datalist>
      )}
    </div>
  );
}

/** Not of the type `number`, which drops a decimal comma in some browsers without a word. */
export const NumberField = (props: FieldProps): ReactNode => <Field inputMode="decimal" {...props} />;

interface ReadingProps extends Partial<Pick<Gauge, 'limit'>> {
  readonly name: string;
  readonly label?: string;
  readonly last?: LastReading | null;
  readonly unit: Unit;
}

/** A reading, with the one before it, its unit and its limit. */
export function ReadingField({ last, limit = null, unit, ...rest }: ReadingProps): ReactNode {
  const words = useWords(floorWords);
  const f = useFormat();
  const hints = [last && words.last(last, unit), limit !== null && words.limit(limit, unit)];
  // The keypad for decimals has no minus on some phones.
  const inputMode = Math.min(last?.value ?? 0, limit ?? 0) < 0 ? 'text' : 'decimal';
  return <Field inputMode={inputMode} unit={f.unit(unit)} hint={hints.filter(Boolean).join(' · ')} {...rest} />;
}

interface ChoiceProps {
  readonly name: string;
  readonly label: string;
  readonly choices: readonly { readonly value: string; readonly text: string }[];
}

export function ChoiceField({ name, label, choices }: ChoiceProps): ReactNode {
  const id = useId();
  const words = useWords(floorWords);
  const { typed, set } = use(FormContext);
  return (
    <div className="entry-field">
      <label htmlFor={id}>{label}</label>
      <select id={id} name={name} required value={typed[name] ?? ''} onChange={({ target }) => set(name, target.value)}>
        <option value="">{words.choose}</option>
        {choices.map(({ value, text }) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

/** Fields that most entries do without. They are open from the start if one of them is filled in. */
export function Folded({ title, names, children }: { title: string; names: string[]; children: ReactNode }): ReactNode {
  const { typed } = use(FormContext);
  return (
    <details open={names.some((name) => typed[name] !== undefined) || undefined}>
      <summary>{title}</summary>
      <div className="entry-fields">{children}</div>
    </details>
  );
}
