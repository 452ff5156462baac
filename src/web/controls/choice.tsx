import type { ReactNode } from 'react';

interface ChoiceProps {
  readonly label: string;
  readonly value: string;
  /** Each value with its text. */
  readonly choices: readonly (readonly [string, string])[];
  onChange(value: string): void;
}

/** A menu under its label. */
export function Choice({ label, value, choices, onChange }: ChoiceProps): ReactNode {
  return (
    <label className="stacked">
      {label}
      <select value={value} onChange={({ target }) => onChange(target.value)}>
        {choices.map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
