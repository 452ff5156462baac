import type { Law } from '../../distributions/law.ts';
import { fitGroup } from '../../life/fitting/fit-group.ts';
import { lifeSample } from '../../life/sample/sample.ts';
import type { ComponentLaw } from '../../maintenance/plan/result.ts';
import { componentLives } from '../components/component-lives.ts';
import type { Observation } from '../observation/observation.ts';

/** A Weibull law for each component with enough failures to tell how its failure rate runs. */
export function planLaws(observation: Observation, confidence: number): Map<string, { law: Law; shown: ComponentLaw }> {
  const laws = new Map<string, { law: Law; shown: ComponentLaw }>();
  for (const [component, lives] of componentLives(observation)) {
    const { result, fitted } = fitGroup(lifeSample(lives), {
      distributions: ['weibull'],
      bounds: 'fisher',
      confidence,
      gamma: [],
    });
    if (fitted.length === 0 || result.period === 'too-few') continue;
    const { shape, scale } = fitted[0].result.parameters;
    const shown = { component, failures: result.failures, shape, scale, wearsOut: result.period === 'wear-out' };
    laws.set(component, { law: fitted[0].law, shown });
  }
  return laws;
}
