import type { Remedy } from '../../base/input-error.ts';
import type { OptionSet, OptionValue } from '../state/project.ts';
import type { Field } from '../worker/form.ts';

export function listOf(value: OptionValue | undefined): string[] {
  return value === undefined || value === '' ? [] : [value].flat().map(String);
}

/** A code may hold `=`, and its meaning never does; a header may too, and its role never does. */
export function splitPair(name: string, pair: string): [string, string] {
  const at = name === 'column' || name === 'where' ? pair.indexOf('=') : pair.lastIndexOf('=');
  return [pair.slice(0, at), pair.slice(at + 1)];
}

/** Adds pairs to an option, replacing those with the same key. The first match wins, so a wildcard goes last. */
export function withPairs(options: OptionSet, name: string, added: readonly string[]): OptionSet {
  const keyOf = (pair: string): string => splitPair(name, pair)[0];
  const kept = listOf(options[name]).filter((pair) => !added.some((other) => keyOf(other) === keyOf(pair)));
  const pairs = [...added, ...kept].sort((left, right) => Number(keyOf(left) === '*') - Number(keyOf(right) === '*'));
  return { ...options, [name]: pairs };
}

export function withPin(options: OptionSet, job: string, date: string | null): OptionSet {
  if (date) return withPairs(options, 'pin', [`${job}=${date}`]);
  return { ...options, pin: listOf(options.pin).filter((pair) => splitPair('pin', pair)[0] !== job) };
}

export function withRemedy(options: OptionSet, remedy: Remedy, fields: readonly Field[]): OptionSet {
  const changes = Object.entries(remedy).map(([name, value]) => {
    const isPairs = fields.some((field) => field.name === name && field.type === 'pairs');
    return [name, isPairs ? withPairs(options, name, listOf(value))[name] : value];
  });
  return { ...options, ...Object.fromEntries(changes) };
}

export function applies({ when }: Field, options: OptionSet, fields: readonly Field[]): boolean {
  if (!when) return true;
  const ruling = fields.find(({ name }) => name === when.option);
  const value = options[when.option] ?? (ruling && 'default' in ruling ? ruling.default : undefined);
  return listOf(value).some((choice) => when.is.includes(choice));
}

/** What a task is given: the values of the fields in force. The others are kept for when they apply again. */
export function optionsInForce(options: OptionSet, fields: readonly Field[]): OptionSet {
  const given = fields.filter((field) => listOf(options[field.name]).length > 0 && applies(field, options, fields));
  return Object.fromEntries(given.map(({ name }) => [name, options[name]]));
}

/** The options for reading tables, and the task's own. */
export function splitReading(options: OptionSet, fields: readonly Field[]): { reading: OptionSet; own: OptionSet } {
  const part = (reading: boolean): OptionSet =>
    Object.fromEntries(fields.filter((field) => field.reading === reading).map(({ name }) => [name, options[name]]));
  return { reading: part(true), own: part(false) };
}
