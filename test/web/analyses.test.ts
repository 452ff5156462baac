import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { formatFor } from '../../src/base/words/format.ts';
import { lawOf } from '../../src/distributions/families.ts';
import { DISTRIBUTIONS } from '../../src/distributions/law.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import { parseModel } from '../../src/tasks/system/parse-model.ts';
import { scaledFit, unitFactor } from '../../src/web/analyses/convert-fit.ts';
import { fitsOfSample } from '../../src/web/analyses/fits.ts';
import { typedValue } from '../../src/web/diagram/block-values.ts';
import { unfinishedIn } from '../../src/web/diagram/captions.ts';
import * as edits from '../../src/web/diagram/edits.ts';
import { diagramLayout } from '../../src/web/diagram/layout.ts';
import { freeName, readOutline } from '../../src/web/diagram/outline.ts';
import { pastedBlock, withPaste } from '../../src/web/input/cells.ts';
import { isFleetOf, reopened, storedFile } from '../../src/web/state/project.ts';
import { toast } from '../../src/web/state/store.ts';
import { changeProject, project } from '../../src/web/state/work.ts';

vi.mock('../../src/web/state/database.ts', () => ({ saveChanges: async () => {} }));

const COMMENTED = `# head
blocks:
  # above a
  a: &usual { mtbf: 100 } # beside a
  b:
    mtbf: 200 # inside b
    mttr: 2

  c: *usual
  "d, #4": { rate: 0.01 }
groups:
  pair:
    parallel:
    - b # first of the pair
    # between
    - c
system: # top
  series:
    - a
    - atLeast: 2 # vote
      of: [a, pair, # in brackets
        "d, #4"]
    - parallel:
        - series: [b, c] # deep
        - pair
# tail`;
const RUSSIAN = `элементы:
  насос: { ВБР: 0,9, описание: "главный, левый" } # заметка
  мотор: { T0: 2000 }
  датчик: { вероятность отказа: 0,05 }
система:
  последовательно: [насос, { не менее: 2, из: [насос, мотор, датчик] }]
`;
const JSON_MODEL = JSON.stringify(
  { blocks: { a: { mtbf: 1 }, b: { mtbf: 2 } }, system: { series: ['a', { parallel: ['a', 'b'] }] } },
  null,
  2,
);

/** The structure as the calculation reads it. */
function formulaOf(text: string): string {
  const write = (part): string =>
    part.type === 'block'
      ? part.name
      : `${part.type === 'atLeast' ? part.needed : part.type}(${part.members.map(write)})`;
  return write(parseModel(text, 'model.yaml').system);
}
const commentsOf = (text: string) => text.match(/# .*/g)?.sort();
const withLife = (text: string, name: string) => edits.setLife(text, name, { mtbf: 7 });

describe('a model built by pointing', () => {
  const plain =
    'blocks:\n  a: { mtbf: 1 }\n  b: { mtbf: 2 }\n  c: { mtbf: 3 }\nsystem:\n  series: [a, { parallel: [b, c] }]\n';

  it.each([
    [(text) => withLife(edits.addBlock(text, '0.0', 'series', 'x'), 'x'), 'series(a,x,parallel(b,c))'],
    [(text) => edits.addBlock(text, '0.0', 'standby', 'x', { like: 'a' }), 'series(standby(a,x),parallel(b,c))'],
    [(text) => edits.addBlock(text, '0', 'parallel', 'a'), 'parallel(series(a,parallel(b,c)),a)'],
    [(text) => edits.removePart(text, '0.1.0'), 'series(a,c)'],
    [(text) => edits.movePart(text, '0.0', '0.1.1', 'parallel', true), 'series(parallel(b,a,c))'],
    [(text) => edits.movePart(text, '0.1.1', '0.0', 'series', true), 'series(c,a,b)'],
    [(text) => edits.setJoin(text, '0.1', 'atLeast', 2), 'series(a,2(b,c))'],
    [(text) => edits.rename(text, 'b', 'true'), 'series(a,parallel(true,c))'],
  ])('makes change %#', (change, formula) => expect(formulaOf(change(plain))).toBe(formula));

  it('touches nothing but what is changed', () => {
    const text = `${RUSSIAN}crews: 2\n`.replace('T0: 2000', 'T0: 2000, spare: склад').replaceAll('\n', '\r\n');
    expect(edits.setFields(text, 'насос', { reliability: 0.95 })).toBe(text.replace('0,9,', '0.95,'));
    expect(edits.setLife(text, 'мотор', { distribution: 'weibull', shape: 2, scale: 1234.5678901234567 })).toBe(
      text.replace('T0: 2000', 'закон: weibull, форма: 2, масштаб: 1234.5678901234567'),
    );
    expect(edits.addBlock(text, '0.0', 'parallel', 'насос 2', { like: 'датчик' })).toBe(
      text
        .replace('система:', '  насос 2: { вероятность отказа: 0,05 }\r\nсистема:')
        .replace('[насос, {', '[{ параллельно: [насос, насос 2] }, {'),
    );
  });

  it('builds a fault tree, and renames an event in its common cause too', () => {
    const tree = 'events:\n  a: { probability: 0.1 }\n  b: { probability: 0.1 }\ntop: { or: [a, b] }\n';
    const cause = 'commonCause:\n  both: { members: [a, b], beta: 0.1 }\n';
    const built = edits.nameGroup(edits.addBlock(tree, '0.1', 'and', 'c', { like: 'a' }), '0.1', 'no flow');
    expect(built).toContain('gates:\n  no flow: { and: [b, c] }\ntop: { or: [a, no flow] }');
    // The calculation thinks in what works: OR is series, and AND is parallel.
    expect(formulaOf(edits.negate(built, '0.0'))).toBe('series(not(a),parallel(b,c))');
    expect(edits.negate(edits.negate(built, '0.0'), '0.0.0')).toBe(built);
    expect(edits.rename(tree + cause, 'a', 'pump')).toContain('members: [pump, b]');
  });

  it('gives an alias values of its own, and leaves its anchor alone', () => {
    expect(edits.setFields(COMMENTED, 'c', { mttr: 5 })).toBe(COMMENTED.replace('*usual', '{ mtbf: 100, mttr: 5 }'));
  });

  it('stays a model with every comment, through any changes', () => {
    const joins = fc.constantFrom('series', 'parallel');
    const step = fc.tuple(fc.nat(6), fc.nat(), fc.nat(), joins, fc.boolean());
    const property = fc.property(fc.constantFrom(COMMENTED, RUSSIAN, JSON_MODEL), fc.array(step), (start, steps) => {
      let text = start;
      for (const [kind, first, second, join, before] of steps) {
        const outline = readOutline(text);
        const parts = [...outline.parts.values()];
        const [part, other] = [first, second].map((index) => parts[index % parts.length]);
        const [name, isBlock] = [freeName(outline, before ? 'x: y' : 'x'), !part.group];
        const blocks = formulaOf(text);
        if (kind === 0) text = withLife(edits.addBlock(text, part.id, join, name, { before }), name);
        else if (kind === 1 && edits.canRemove(part)) text = edits.removePart(text, part.id);
        else if (kind === 2 && part.name) text = edits.rename(text, part.name, name);
        else if (kind === 3 && !isBlock) text = edits.setJoin(text, part.id, before ? 'atLeast' : join);
        else if (kind === 4 && isBlock)
          text = edits.setLife(text, part.name, { distribution: 'normal', mean: 9, sd: 1 });
        else if (kind === 5 && isBlock && String(part.slot) !== String(other.slot))
          text = edits.movePart(text, part.id, other.id, join, before);
        else if (kind === 6 && part.name === null) text = edits.nameGroup(text, part.id, name);
        if (kind === 0) expect(formulaOf(text)).toContain(name);
        if (kind === 4 || kind === 6) expect(formulaOf(text)).toBe(blocks);
      }
      expect(parseModel(text, 'model.yaml').blocks.length).toBeGreaterThan(0);
      expect(commentsOf(text)).toEqual(commentsOf(start));
      if (start === JSON_MODEL) JSON.parse(text);
    });
    fc.assert(property, { seed: 1, endOnFailure: true, numRuns: 25 });
  });

  it('draws an unfinished model, a cycle and a network, with no part over another', () => {
    const unfinished = 'groups:\n  loop: { series: [loop, lost] }\nsystem: { parallel: [loop, {}] }';
    for (const text of [unfinished, COMMENTED, readFileSync('examples/systems/substation.yaml', 'utf8')]) {
      const { root, parts } = readOutline(text);
      const { boxes } = diagramLayout(root);
      const overlap = (a, b) =>
        a !== b && a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
      expect([boxes.length, boxes.some((a) => boxes.some((b) => overlap(a, b)))]).toEqual([parts.size, false]);
    }
    expect(readOutline('system: [')).toBeNull();
  });

  it('reads a number as its language writes it', () => {
    const typed = ['0,950', '1,200', '2,5', '1 200', '1.200', '1e-4', '5 km'];
    expect(typed.map((text) => typedValue(text, 'en'))).toEqual([0.95, 1200, 2.5, 1200, 1.2, 1e-4, '5 km']);
    expect(typed.map((text) => typedValue(text, 'ru'))).toEqual([0.95, 1.2, 2.5, 1200, 1.2, 1e-4, '5 km']);
  });
});

describe('a fit that is used elsewhere', () => {
  const fitted = async (text: string, options: object) => {
    const sources = [{ name: 'lives.csv', bytes: new TextEncoder().encode(text) }];
    return (await runTask('fit', { sources, options: { resamples: 0, ...options } })).result;
  };
  const meanOf = ({ distribution, parameters }) => lawOf({ distribution, ...parameters }).mean();
  const lives = [310, 480, 620, 700, 790, 905, 1010, 1180, 1390, 1800];

  it('keeps its mean life, in any unit', async () => {
    const result = await fitted(`life (days)\n${lives.join('\n')}`, { dist: DISTRIBUTIONS });
    const [{ fits, unit }] = fitsOfSample(result);
    expect([unit, fits.length > 6]).toEqual(['days', true]);
    for (const fit of fits) {
      const { mean } = result.groups[0].fits.find(({ distribution }) => distribution === fit.distribution);
      expect(meanOf(scaledFit(fit, unitFactor(unit, 'hours'))) / mean.value).toBeCloseTo(24, 6);
    }
    expect([unitFactor('miles', 'km'), unitFactor('km', 'h'), unitFactor('lifts', 'lifts')]).toEqual([
      1.609344,
      NaN,
      1,
    ]);
  });

  it('is the life at the conditions of use, where the fit has effects', async () => {
    const rows = lives.map((life, index) => `${life},${index < 5 ? 30 : 20}`);
    const result = await fitted(`life,load\n${rows.join('\n')}`, { effect: ['load=power'], use: ['load=10'] });
    expect(meanOf(fitsOfSample(result)[0].fits[0]) / result.groups[0].fits[0].mean.value).toBeCloseTo(1, 8);
  });
});

describe('pasted lives', () => {
  const pasted = (text: string) =>
    withPaste(
      [
        ['time', 'status'],
        ['1', 'failed'],
      ],
      1,
      0,
      pastedBlock(text),
    ).join('|');

  it.each([
    ['120\r\n340\r\n560\r\n780\r\n', 'time|120|340|560|780'],
    ['120\t340\t560\t780\n', 'time|120|340|560|780'],
    ['120 340 560 780', 'time|120|340|560|780'],
    ['120,340,560,780', 'time|120|340|560|780'],
    ['120, 340, 560, 780,\n900, 1000.', 'time|120|340|560|780|900|1000'],
    ['1,5; 2,5; 3; 4+', 'time|1,5|2,5|3|4+'],
    ['1 200 1 350 2 100 12 000', 'time|1 200|1 350|2 100|12 000'],
    ['1 200\n1 350', 'time|1 200|1 350'],
    ['km\t120\t340\t560', 'km|120|340|560'],
    ['\nlife, h\n1,5\n2,5', 'life, h|1,5|2,5'],
    ['120\t340\t560\t780\nF\tS\tF\tF', 'time,status|120,F|340,S|560,F|780,F'],
    ['age,state\n5,failed\n7,running', 'age,state|5,failed|7,running'],
  ])('%j', (text, cells) => expect(pasted(text)).toBe(cells));

  it('leaves one number to its cell', () => {
    expect(['1 200', '1,200,000', '1 000 000 000', '2,5'].map(pastedBlock)).toEqual([null, null, null, null]);
  });
});

it('names the events that still need values, each once', () => {
  const text = 'events: { a: {}, b: { probability: 0.1 }, c: {} }\ntop: { or: [a, b, { and: [a, c] }] }';
  expect(unfinishedIn(readOutline(text), formatFor('en'))).toEqual(['a', 'c']);
});

describe('keeping work', () => {
  it('offers to undo the opening of a project only until an analysis is edited', () => {
    const sheet = (cell) => ({ fit: { files: [], options: {}, cells: [[cell]] } });
    changeProject({ worksheets: sheet('old') });
    changeProject({ fleet: undefined, worksheets: sheet('opened') }, 'Opened.');
    changeProject({ draft: undefined });
    toast.get().undo();
    expect(project.get().worksheets).toEqual(sheet('old'));
    changeProject({ fleet: undefined, worksheets: sheet('opened') }, 'Opened.');
    changeProject({ worksheets: sheet('edited') });
    expect(toast.get()).toBeNull();
  });

  it('keeps the tables, pins and issued plan of a fleet whose preview is opened again', () => {
    const [log, crew] = [storedFile('log.csv', ''), storedFile('calendar.tsv', '')];
    const open = { name: 'log', files: [log, crew], reading: {}, options: { plan: { pin: ['a'] } }, issued: {} };
    const again = { name: 'log', files: [log], reading: { skipBadRows: true }, options: { analyze: {} } };
    expect([[log], [crew], [log, storedFile('log.csv', '')]].map((files) => isFleetOf(open, files))).toEqual([
      true,
      false,
      false,
    ]);
    expect(reopened(open, again)).toEqual({
      ...open,
      reading: again.reading,
      options: { ...open.options, analyze: {} },
    });
  });
});
