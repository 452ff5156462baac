// Compiled against the built package by consumer.test.ts, and never run.
import {
  type AnyDistribution,
  analyzeSystem,
  compareLaws,
  type Distribution,
  type Estimate,
  evaluateLaw,
  type FitOptions,
  fit,
  type InputError,
  lawOf,
  replacementAge,
  type StatedLaw,
  type SystemModel,
  spares,
} from 'bathtub';
import { type CommandAnswer, type CommandRequest, run } from 'bathtub/report';

const fitted = fit({ time: [450, 1150, 1600] });
for (const law of [fitted, lawOf(fitted), { distribution: 'weibull', shape: 2, scale: 900 } as const]) {
  evaluateLaw(law);
  replacementAge(law, { plannedCost: 1, failureCost: 5 });
  spares(law, { time: 100 });
  analyzeSystem({ blocks: { a: law, b: { ...law, mttr: 4 } }, system: { series: ['a', 'b'] } });
}

const mixture = fit({ time: [1, 2] }, { distribution: 'weibull-mixture' });
export const mixed = (mixture.distribution as AnyDistribution) === 'weibull-mixture';
compareLaws({ time: [1, 2] }, { distributions: ['weibull', 'weibull-defective'] });
evaluateLaw({ distribution: 'weibull-defective', shape: 2, scale: 900 });

const { result } = await run('analyze', { sources: [], options: { mergeWithin: 2, dateOrder: 'dmy' } });
export const mtbf: Estimate = result.fleet.mtbf;
export const messages: string[] = result.warnings.map(({ message }) => message);

// @ts-expect-error There is no such command.
run('analyse');
// @ts-expect-error There is no such option.
run('analyze', { options: { mergeWithn: 2 } });
// @ts-expect-error The option is another command's.
run('fit', { options: { serviceLevel: 0.9 } });
// @ts-expect-error There is no such figure.
result.fleet.mtfb;
// @ts-expect-error There is no such parameter.
lawOf({ distribution: 'weibull', shap: 2, scale: 900 });
// @ts-expect-error There is no such distribution.
fit({ time: [1, 2] }, { distribution: 'weibul' });
// @ts-expect-error There is no such option.
fit({ time: [1, 2] }, { confidance: 0.9 });

/** What the first release allowed. */
export async function released(name: string, request: CommandRequest, options: Record<string, unknown>) {
  const answers: CommandAnswer[] = [await run(name, request), await run('fit', request), await run(`test ${name}`)];
  const loose: (command: string, request?: CommandRequest) => Promise<CommandAnswer> = run;
  const given: Parameters<typeof run> = [name, request];
  let answer = await run('analyze', { options });
  const { value } = (answer.result.fleet as { mtbf: { value: number } }).mtbf;
  const rows = [answer.result.machines as { name: string }[], answer.result.fleet as Record<string, unknown>];
  answer = await run('analyze', { options: { from: '2025-01-01', confidence: '0.9' } });
  return [answers, rows, loose(...given), value, answer.result[name], answer.result.anything, fitted.parameters[name]];
}

export async function releasedVariables(name: string, stored: CommandAnswer) {
  let answer = await run('analyze');
  const described = await run('describe');
  answer = await run('fit');
  answer = described;
  answer = await run(name);
  answer = stored;
  answer = await run('test size');
  let figures = answer.result;
  figures = described.result;
  figures = stored.result;
  const pending = [run('analyze')];
  pending.push(run('plan'), run(name));
  const fake: typeof run = async () => stored;
  pending.push(fake('fit'));
  const made: CommandAnswer = { result: { any: 1 }, document: stored.document };
  const record: Record<string, unknown> = figures;
  return [figures.units as number, pending, made, record];
}

export const allSaid = ({ problems }: InputError) => [...problems, ...fitted.warnings].map(({ code }) => code);

export const generic = <Name extends string>(name: Name, request?: CommandRequest): Promise<CommandAnswer> =>
  run(name, request);
export const among = async <Name extends 'fit' | 'describe'>(name: Name, request: CommandRequest) => {
  const answers: CommandAnswer[] = [await run(name, { options: { confidence: 0.9 } }), await run(name, request)];
  return [answers, (await run(name)).result.groups as unknown[]];
};

const labels: Record<Distribution, string> = {
  exponential: 'E',
  weibull: 'W',
  weibull3: 'W3',
  normal: 'N',
  'truncated-normal': 'TN',
  lognormal: 'LN',
  gamma: 'G',
  loglogistic: 'LL',
  bathtub: 'B',
};
export const releasedLabels = (stated: StatedLaw, { distribution = 'weibull' }: FitOptions): string[] =>
  [fitted, compareLaws({ time: [1, 2] }).fits[0], lawOf(stated), stated, { distribution }].map(
    (law) => labels[law.distribution],
  );

export const releasedBlock = ({ blocks: { pump } }: SystemModel): number | readonly number[] | undefined =>
  'reliability' in pump ? pump.reliability : undefined;
