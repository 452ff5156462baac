export const LABEL_ROLES = ['component', 'mode', 'action', 'kind'] as const;

export type LabelRole = (typeof LABEL_ROLES)[number];

export const LABEL_SOURCES = ['file', 'rule', 'learned', 'vocabulary', 'phrase'] as const;

/** `phrase` is a frequent phrase of the log that the built-in vocabulary lacks. */
export type LabelSource = (typeof LABEL_SOURCES)[number];

export interface Label {
  readonly value: string;
  readonly from: LabelSource;
  readonly sure: boolean;
  /** The chance that a learned label is right. Nothing in a log measures that of any other, which has `null`. */
  readonly confidence: number | null;
  /** The words that decided. */
  readonly words: readonly string[];
}

export type RowLabels = Readonly<Record<LabelRole, Label | null>>;

/** A user's word on a phrase. */
export interface Rule {
  readonly phrase: string;
  readonly role: LabelRole;
  /** `null` keeps such rows without a label. */
  readonly value: string | null;
  /** A rule for a `group` holds only where its phrase is the one that the text is grouped by. */
  readonly scope: 'anywhere' | 'group';
}
