import { InputError } from '../base/input-error.ts';
import { type SampleSize, type SampleSizeRequest, sampleSize } from './sample-size.ts';
import { type ZeroFailureRequest, type ZeroFailureTest, zeroFailureTest } from './zero-failure.ts';

/** An `error` to measure a mean life within, or a `reliability` to show. */
export type SizeRequest = Partial<SampleSizeRequest & ZeroFailureRequest>;
/** The units that a test needs; `purpose` tells the two kinds apart. */
export type TestSize = SampleSize | ZeroFailureTest;

/** Units to measure a mean life within an `error`, or, given a `reliability`, to show it. */
export function sizeOfTest(request: SizeRequest): TestSize {
  const given = <Name extends keyof SizeRequest>(...names: Name[]): Name | undefined =>
    names.find((name) => request[name] !== undefined);
  const { reliability } = request;
  if (reliability === undefined) {
    const stray = given('time', 'shape', 'duration', 'units', 'allowedFailures', 'failures');
    if (stray) throw new InputError({ code: 'option-needs', name: stray, needs: 'reliability' });
    if (!given('cv', 'pilot')) throw new InputError({ code: 'test-variation-missing' });
    if (request.error === undefined) throw new InputError({ code: 'option-missing', name: 'error' });
    return sampleSize({ ...request, error: request.error });
  }
  const other = given('error', 'cv');
  if (other) throw new InputError({ code: 'options-conflict', name: 'reliability', other });
  if (request.pilot) throw new InputError({ code: 'test-pilot-unused' });
  return zeroFailureTest({ ...request, reliability });
}
