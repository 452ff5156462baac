import { type BinomialRequest, type BinomialTest, binomialTest } from '../../trials/binomial.ts';
import { type DurationRequest, type DurationTest, durationTest } from '../../trials/duration.ts';
import { type EstimateRequest, estimateFromTest, type TestEstimate } from '../../trials/estimate.ts';
import { type GrowthRequest, type GrowthTest, growthTest } from '../../trials/growth.ts';
import { type RepairRequest, type RepairTest, repairTest } from '../../trials/repair.ts';
import { type SequentialRequest, type SequentialTest, sequentialTest } from '../../trials/sequential.ts';
import { type SizeRequest, sizeOfTest, type TestSize } from '../../trials/size.ts';
import { checked } from '../arguments.ts';
import { worded } from '../worded.ts';

export type {
  BinomialRequest,
  BinomialTest,
  DurationRequest,
  DurationTest,
  EstimateRequest,
  GrowthRequest,
  GrowthTest,
  RepairRequest,
  RepairTest,
  SequentialRequest,
  SequentialTest,
  SizeRequest,
  TestEstimate,
  TestSize,
};

const SIZE = {
  error: 'number',
  cv: 'number',
  pilot: 'column',
  confidence: 'number',
  reliability: 'number',
  time: 'number',
  shape: 'number',
  duration: 'number',
  units: 'number',
  allowedFailures: 'number',
  failures: 'number',
} as const;
const ESTIMATE = {
  plan: 'text',
  times: 'column',
  units: 'number',
  duration: 'number',
  failures: 'number',
  positions: 'list',
  distribution: 'text',
  shape: 'number',
  at: 'list',
  gamma: 'list',
  confidence: 'number',
  sides: 'text',
  edges: 'list',
  intervals: 'number',
} as const;
const ACCEPTANCE = {
  accept: 'number',
  reject: 'number',
  alpha: 'number',
  beta: 'number',
  confidence: 'number',
} as const;
const FIXED = { ...ACCEPTANCE, units: 'number', allowedFailures: 'number', failures: 'number' } as const;
const BINOMIAL = { ...FIXED, tested: 'number' } as const;
const DURATION = { ...FIXED, duration: 'number', times: 'column', elapsed: 'number' } as const;
const SEQUENTIAL = {
  ...ACCEPTANCE,
  times: 'column',
  elapsed: 'number',
  maxFailures: 'number',
  maxTime: 'number',
  boundaries: 'rows',
  multiplesOf: 'text',
} as const;
const GROWTH = { times: 'column', between: 'flag', duration: 'number', goal: 'number', confidence: 'number' } as const;
const REPAIR = { ...ACCEPTANCE, repairs: 'number', times: 'column', totalTime: 'number' } as const;

/** Units to measure a mean life within an `error`, or, given a `reliability`, to show it and give the verdict. */
export function testSize(request: SizeRequest): TestSize {
  return worded(() => sizeOfTest(checked('request', request, SIZE)));
}

/** Rate, mean life, P(t) and γ-percent life from a test run to a plan such as `[N,U,T]`, with bounds. */
export function testEstimate(request: EstimateRequest): TestEstimate {
  return worded(() => estimateFromTest(checked('request', request, ESTIMATE)));
}

/** The least pass-fail plan for two reliabilities, its true risks, and the verdict on any results. */
export function testBinomial(request: BinomialRequest): BinomialTest {
  return worded(() => binomialTest(checked('request', request, BINOMIAL)));
}

/** The shortest test of fixed duration for two MTBFs, its true risks, and the verdict on any results. */
export function testDuration(request: DurationRequest): DurationTest {
  return worded(() => durationTest(checked('request', request, DURATION)));
}

/** A sequential test for two MTBFs, designed or given, its exact risks and expected time, and the verdict so far. */
export function testSequential(request: SequentialRequest): SequentialTest {
  return worded(() => sequentialTest(checked('request', request, SEQUENTIAL)));
}

/** The least test for two mean repair times, its true risks, and the verdict on any results. */
export function testRepair(request: RepairRequest): RepairTest {
  return worded(() => repairTest(checked('request', request, REPAIR)));
}

/** The Crow-AMSAA model of a growth test: the growth rate, the MTBF now, and the test time to reach a goal. */
export function testGrowth(request: GrowthRequest): GrowthTest {
  return worded(() => growthTest(checked('request', request, GROWTH)));
}
