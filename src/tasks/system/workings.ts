import { type Format, formatFor } from '../../base/words/format.ts';
import type { Language } from '../../base/words/language.ts';
import type { Working } from '../../report/document.ts';
import { nodesIn } from '../../systems/bdd/probability.ts';
import { labelOf } from '../../systems/model/diagram.ts';
import { steadyShares } from '../../systems/steady-state.ts';
import type { SystemFigures } from '../../systems/system-figures.ts';
import type { SystemAnalysis, SystemPoint } from '../../systems/system-result.ts';
import { terms } from '../common/ru.ts';
import { systemWorkingWords } from './ru.ts';
import { structureFormula } from './structure-formula.ts';

/** Numbers put into a longer formula would run off the page, so they are listed under it. */
const LONGEST_TEX = 150;

/** The formulas behind a system's figures, with its numbers put in. */
export class SystemWorkings {
  private readonly f: Format;
  private readonly t: ReturnType<typeof terms>;
  private readonly words: ReturnType<typeof systemWorkingWords>;

  constructor(
    private readonly result: SystemAnalysis,
    private readonly figures: SystemFigures,
    language: Language,
  ) {
    this.f = formatFor(language);
    this.t = terms(language);
    this.words = systemWorkingWords(language);
  }

  /** The structure's own formula where it has a short one, else the first step of the decision diagram. */
  private structure(
    sign: 'P' | 'K',
    works: readonly number[],
    fails: readonly number[],
  ): Omit<Working, 'title' | 'result'> {
    const { f, words } = this;
    const { circuit, exact } = this.figures.life;
    const { elements } = circuit;
    const { system } = this.figures.diagram;
    const formula = structureFormula(system, (element) => `${sign}_{${elements.indexOf(element) + 1}}`);
    const numbers = structureFormula(system, (element) => f.tex(works[elements.indexOf(element)], 6));
    if (formula && numbers) {
      const key = elements.map((element, index) => `${index + 1}: ${labelOf(element)}`).join('; ');
      const listed = works.map((chance, index) => `${sign}_{${index + 1}} = ${f.tex(chance, 6)}`).join(';\\ ');
      const fits = numbers.length <= LONGEST_TEX;
      return { formula: `${sign} = ${formula}`, numbers: fits ? numbers : listed, note: words.blockKey(key) };
    }
    const [ifWorks, ifFailed] = [false, true].map((failed) => exact.given({ works, fails }, 0, failed).works);
    return {
      formula: `${sign} = ${sign}_1 \\cdot ${sign}^{+} + (1 - ${sign}_1) \\cdot ${sign}^{-}`,
      numbers: `${f.tex(works[0], 6)} \\cdot ${f.tex(ifWorks, 6)} + ${f.tex(fails[0], 6)} \\cdot ${f.tex(ifFailed, 6)}`,
      note: words.decomposition(labelOf(elements[0]), nodesIn(circuit)),
    };
  }

  reliability({ time, reliability }: SystemPoint): Working {
    const { works, fails } = this.figures.life.chancesAt(time ?? 0);
    const structure = this.structure('P', Array.from(works), Array.from(fails));
    return { title: this.t.reliability, ...structure, result: this.f.probability(reliability.value) };
  }

  unreliability({ time, unreliability }: SystemPoint): Working {
    const { f } = this;
    const { circuit, exact, chancesAt } = this.figures.life;
    const chances = chancesAt(time ?? 0);
    const [ifWorks, ifFailed] = [false, true].map((failed) => exact.given(chances, 0, failed).fails);
    return {
      title: this.t.unreliability,
      formula: 'Q = P_1 \\cdot Q^{+} + Q_1 \\cdot Q^{-}',
      numbers: `${f.tex(chances.works[0], 6)} \\cdot ${f.tex(ifWorks)} + ${f.tex(chances.fails[0])} \\cdot ${f.tex(ifFailed)}`,
      result: f.number(unreliability.value),
      note: this.words.unreliability(labelOf(circuit.elements[0])),
    };
  }

  failureRate({ time, failureRate, reliability }: SystemPoint): Working {
    const { f } = this;
    return {
      title: this.t.failureRate,
      formula: '\\lambda(t) = \\frac{\\sum_i B_i(t) f_i(t)}{P(t)}',
      numbers: `\\frac{${f.tex(this.figures.life.density(time ?? 0))}}{${f.tex(reliability.value)}}`,
      result: `${f.number(failureRate.value)} ${f.perUnit(this.result.unit)}`.trim(),
      note: this.words.failureRate,
    };
  }

  mean(): Working {
    const result = this.f.amount(this.result.mean.value, this.result.unit);
    return { title: this.t.meanLife, formula: 'T = \\int_0^\\infty P(t)\\,dt', result, note: this.words.mean };
  }

  gammaLife({ gamma, value }: SystemAnalysis['gammaLife'][number]): Working {
    return {
      title: this.t.gammaLife(gamma),
      formula: 'P(T_\\gamma) = \\gamma / 100',
      numbers: `P(${this.f.tex(value)}) = ${this.f.tex(gamma / 100, 8)}`,
      result: this.f.amount(value, this.result.unit),
    };
  }

  availability(): Working {
    if (this.figures.hasRestored)
      return this.average(this.t.availability, 'K', 'P', this.f.probability(this.result.availability.value));
    const { works, fails } = steadyShares(this.figures.life.circuit, this.figures.laws);
    const structure = this.structure('K', Array.from(works), Array.from(fails));
    const note = `${this.words.availability} ${structure.note}`;
    return {
      title: this.t.availability,
      ...structure,
      note,
      result: this.f.probability(this.result.availability.value),
    };
  }

  average(title: string, sign: string, of: string, result: string): Working {
    return { title, formula: `${sign} = \\frac{1}{T} \\int_0^T ${of}(t)\\,dt`, result, note: this.words.average };
  }

  steadyTime(which: 'mtbf' | 'mttr'): Working {
    const { f, result } = this;
    const share = which === 'mtbf' ? result.availability : result.unavailability;
    const flow = 1 / ((result.mtbf.value ?? 0) + (result.mttr.value ?? 0));
    return {
      title: this.t[which],
      formula: `\\frac{${which === 'mtbf' ? 'K' : '1 - K'}}{\\omega},\\quad \\omega = \\sum_i \\frac{B_i}{T_i + r_i}`,
      numbers: `\\frac{${f.tex(share.value)}}{${f.tex(flow)}}`,
      result: f.amount(result[which].value, result.unit),
      note: this.words.flow,
    };
  }

  criticality({ importance: [first], unreliability }: SystemPoint): Working {
    const { f } = this;
    return {
      title: this.words.criticality(first.block),
      formula: 'C_i = \\frac{B_i Q_i}{Q},\\quad B_i = P^{+} - P^{-}',
      numbers: `\\frac{${f.tex(first.birnbaum)} \\cdot ${f.tex(first.unreliability)}}{${f.tex(unreliability.value)}}`,
      result: f.percent(first.criticality),
    };
  }

  standby(): Working {
    const formula = 'Q(t) = \\int_0^t f_1(u)\\, Q_2(t - u)\\, du';
    const { circuit, parts } = this.figures.life;
    const index = circuit.elements.findIndex((element) => element.type === 'standby');
    const result = this.f.number(parts[index].unreliability(this.result.judgedAt ?? 0));
    return {
      title: this.words.standby(labelOf(circuit.elements[index])),
      formula,
      result,
      note: this.words.standbyNote,
    };
  }
}
