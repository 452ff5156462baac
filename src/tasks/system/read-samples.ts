import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import type { Unit } from '../../base/unit.ts';
import type { LifeSample } from '../../life/sample/sample.ts';
import { inlineSamples } from '../../systems/analyze-system.ts';
import type { Block, Diagram } from '../../systems/model/diagram.ts';
import type { Entry } from '../../systems/model/entry.ts';
import type { FileSource, ReadOptions } from '../../tables/source.ts';
import type { Reading } from '../../tables/table.ts';
import { readLives } from '../common/life-input/read-lives.ts';

export interface BlockSamples {
  readonly samples: ReadonlyMap<Block, LifeSample>;
  /** The model's unit, or else that of its files. */
  readonly unit: Unit;
  readonly input: readonly Reading[];
  readonly warnings: readonly Notice[];
}

type Open = (name: string) => Promise<FileSource>;

/** What a block says about its file comes first, and the command's own options after it. */
function readingFor(own: ReadOptions, common: ReadOptions): ReadOptions {
  const joined = (key: 'column' | 'means' | 'where'): string[] => [...(own[key] ?? []), ...(common[key] ?? [])];
  return {
    ...common,
    column: joined('column'),
    means: joined('means'),
    where: joined('where'),
    sheet: own.sheet ?? common.sheet,
  };
}

async function openNamed(data: Entry, open: Open): Promise<FileSource> {
  try {
    return await open(data.name());
  } catch (error) {
    throw error instanceof InputError ? new InputError({ ...error.problems[0], place: data.place }) : error;
  }
}

/** Reads the life data that blocks name. Blocks that name the same rows get the same sample. */
export async function readSamples(diagram: Diagram, open: Open, common: ReadOptions): Promise<BlockSamples> {
  const isFile = (data: Entry): boolean => typeof data.value === 'string';
  const samples = inlineSamples(diagram.blocks.filter(({ life }) => life.source === 'fitted' && !isFile(life.data)));
  const files = new Map<string, Awaited<ReturnType<typeof readLives>>>();
  let { unit } = diagram;
  for (const block of diagram.blocks) {
    const { life } = block;
    if (life.source !== 'fitted' || !isFile(life.data)) continue;
    const key = JSON.stringify([life.data.name().replace(/^\.\//, ''), life.reading]);
    const lives =
      files.get(key) ?? (await readLives(await openNamed(life.data, open), readingFor(life.reading, common), {}));
    files.set(key, lives);
    samples.set(block, lives.groups[0].sample);
    if (unit && lives.unit && lives.unit !== unit) {
      life.data.refuse({ code: 'model-units-differ', unit: lives.unit, expected: unit });
    }
    unit ??= lives.unit;
  }
  const read = [...files.values()];
  return {
    samples,
    unit,
    input: read.map(({ reading }) => reading),
    warnings: read.flatMap(({ warnings }) => warnings),
  };
}
