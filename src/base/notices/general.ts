import type { Range } from '../checks.ts';
import type { NoData } from './no-data.ts';

/** `name` is an option or argument as the library spells it; messages show it as a flag where there is one. */
export interface GeneralNotices {
  'out-of-range': { name: string; value: number | string; range: Range };
  'not-a-choice': { name: string; value: string; choices: readonly string[] };
  'lengths-differ': { name: string; length: number; expected: number };
  'option-missing': { name: string };
  'option-needs': { name: string; needs: string };
  'options-conflict': { name: string; other: string };
  'option-unknown': { name: string; nearest: string | null };
  'option-malformed': { name: string; value: string; expected: 'number' | 'date' | 'pair' | 'flag' | 'text' };
  'option-without-value': { name: string };
  'command-unknown': { name: string; nearest: string | null; commands: readonly string[] };
  'argument-unexpected': { value: string };
  'argument-malformed': {
    name: string;
    found: string;
    expected: 'number' | 'text' | 'flag' | 'column' | 'rows' | 'object' | 'source';
  };
  'argument-unknown': { name: string; field: string; nearest: string | null; fields: readonly string[] };
  'input-missing': { command: string };
  'file-unreadable': {
    file: string;
    cause: 'missing' | 'denied' | 'too-large' | 'no-tables' | 'folder' | 'not-supplied' | 'other';
  };
  'file-unwritable': { file: string; cause: 'no-folder' | 'denied' | 'is-input' | 'exists' | 'other' };
  'output-format-unknown': { file: string; formats: readonly string[] };
  'output-empty': { format: string };
  'config-malformed': NoData;
}
