// Writes the JSON Schema of a block diagram or a fault tree: npx tsx scripts/make-system-schema.ts
import { writeFileSync } from 'node:fs';
import type { Range } from '../src/base/checks.ts';
import { FAMILIES } from '../src/distributions/families.ts';
import { DISTRIBUTIONS } from '../src/distributions/law.ts';
import { LIMITS } from '../src/systems/limits.ts';
import { CREWS, STOCK } from '../src/systems/model/read-operation.ts';

type Schema = Record<string, unknown>;

const ref = (name: string): Schema => ({ $ref: `#/$defs/${name}` });
const number = ({ min, max, above }: Range): Schema => ({
  type: 'number',
  minimum: min,
  maximum: max,
  exclusiveMinimum: above,
});
const listOf = (items: Schema): Schema => ({ type: 'array', minItems: 1, items });
const mapOf = (values: Schema): Schema => ({ type: 'object', additionalProperties: values });

function mapping(description: string, required: Schema, optional: Schema = {}): Schema {
  const properties = { ...required, ...optional };
  return { description, type: 'object', properties, required: Object.keys(required), additionalProperties: false };
}

const UPKEEP = ['repair', 'crew', 'spare', 'renewal', 'capacity', 'cost'];
const upkeep = Object.fromEntries(UPKEEP.map((key) => [key, ref(key)]));

const block = (description: string, required: Schema, optional: Schema = {}): Schema =>
  mapping(description, required, { ...optional, mttr: ref('mttr'), ...upkeep, description: { type: 'string' } });

const positive = number({ above: 0 });
const chance = number({ min: 0, max: 1 });
const exponential = { distribution: { const: 'exponential' } };
const fittedLaw = { distribution: { enum: DISTRIBUTIONS, default: 'weibull' } };
const ages = { type: 'array', items: number({ min: 0 }) };
const openAges = { type: 'array', items: { anyOf: [number({ min: 0 }), { type: 'null' }] } };
const weights = { count: { type: 'array', items: { type: 'integer', minimum: 0 } }, entry: ages };

const lives = [
  mapping(
    'Ages at failure or suspension.',
    { time: ages },
    { failed: { type: 'array', items: { enum: [true, false, 1, 0] } }, ...weights },
  ),
  mapping('Failures known to lie between two ages.', { from: openAges, to: openAges }, weights),
];

const stated = DISTRIBUTIONS.map((name) => {
  const parameters = Object.entries(FAMILIES[name].parameters).map(([key, range]) => [key, number(range)]);
  return { name, keys: { distribution: { const: name }, ...Object.fromEntries(parameters) } };
});

const proofTest = { testInterval: ref('testInterval'), firstTest: ref('firstTest') };

const blocks = [
  block('A constant failure rate.', { rate: positive }, { ...exponential, ...proofTest }),
  block('A constant failure rate, by its mean life.', { mtbf: positive }, { ...exponential, ...proofTest }),
  block('A constant failure rate, by its mean life.', { ...exponential, mean: positive }, proofTest),
  block('The chance of lasting the mission, whatever its length.', { reliability: chance }),
  block('The chance of failing in the mission; it keeps the digits of a tiny one.', { unreliability: chance }),
  ...stated
    .filter(({ name }) => name !== 'exponential')
    .map(({ name, keys }) => block(`The ${name} distribution.`, keys)),
  block(
    'A distribution fitted to a file of life data, whose path starts from the model.',
    { data: { type: 'string' } },
    {
      ...fittedLaw,
      ...proofTest,
      sheet: ref('name'),
      column: mapOf(ref('name')),
      means: mapOf(ref('name')),
      where: mapOf(ref('name')),
    },
  ),
  block(
    'A distribution fitted to the life data given here.',
    { data: { anyOf: lives } },
    { ...fittedLaw, ...proofTest },
  ),
];

const members = listOf(ref('structure'));
const link = { type: 'array', prefixItems: [ref('name'), ref('name'), ref('structure')], items: false, minItems: 3 };
const network = { from: ref('name'), to: ref('name'), links: { ...listOf(link), maxItems: LIMITS.links } };

const structures = [
  ref('name'),
  mapping('Works while all members do.', { series: members }),
  mapping('Works while any member does.', { parallel: members }),
  mapping('Works while at least so many members do.', { atLeast: { type: 'integer', minimum: 1 }, of: members }),
  mapping('Members work one after another, and do not age while they wait.', { standby: members }),
  mapping('Works while working links join two junctions.', {
    network: mapping('Each link is [junction, junction, member] and works both ways.', network),
  }),
];

const described = { description: { type: 'string' } };
const inputs = listOf(ref('gate'));

const gates = [
  ref('name'),
  mapping('Occurs when all members have.', { and: inputs }, described),
  mapping('Occurs when any member has.', { or: inputs }, described),
  mapping(
    'Occurs when at least so many members have.',
    { atLeast: { type: 'integer', minimum: 1 }, of: inputs },
    described,
  ),
  mapping('Occurs when an odd number of members have.', { xor: inputs }, described),
  mapping('Occurs while its member has not.', { not: { anyOf: [ref('gate'), { ...inputs, maxItems: 1 }] } }, described),
];

const events = [
  ref('block'),
  block('A basic event of fixed probability.', { probability: chance }),
  mapping('A house event; true if it has occurred.', { state: { type: 'boolean' } }, described),
];

const commonCause = mapping(
  'Like blocks; the share beta of the failures of each strikes them all at once.',
  { members: { ...listOf(ref('name')), minItems: 2 }, beta: chance },
  described,
);

const money = (description: string): Schema => ({ ...number({ min: 0 }), description });
const whole = (range: Range): Schema => ({ ...number(range), type: 'integer' });

const durations = [
  { ...number({ min: 0 }), description: 'Exactly so long.' },
  mapping('An exponential time, by its mean.', { ...exponential, mean: positive }),
  mapping('A lognormal time, by its moments.', { distribution: { const: 'lognormal' }, mean: positive, sd: positive }),
  ...stated.map(({ name, keys }) => mapping(`The ${name} distribution.`, keys)),
];

const pool = mapping(
  'A stock of one part. Each that is asked for is ordered again at once.',
  { stock: whole(STOCK), leadTime: ref('duration') },
  { cost: money('The price of one part.'), holding: money('For one part of the stock and one unit of time.') },
);

const operation = {
  crews: { description: 'Repair crews, in all or by trade.', anyOf: [whole(CREWS), mapOf(whole(CREWS))] },
  spares: mapOf(pool),
  ageWhileDown: { type: 'boolean', default: true, description: 'Whether blocks age while the system is down.' },
  demand: { ...positive, description: 'The output wanted in a unit of time.' },
  costs: mapping(
    'What the running of the system costs.',
    {},
    {
      downtime: money('For a unit of time in which the system is down.'),
      lostOutput: money('For a unit of output below the demand.'),
      crew: money('For one crew and one unit of time, busy or not.'),
    },
  ),
};

const upkeepDefinitions = {
  duration: { anyOf: durations },
  repair: { ...ref('duration'), description: 'The time of a repair, in place of mttr.' },
  crew: { ...ref('name'), description: 'The trade under “crews” that works on the block.' },
  spare: { ...ref('name'), description: 'The pool under “spares” that gives a part for each repair and renewal.' },
  renewal: {
    anyOf: [
      mapping(
        'Planned renewal at an operating age.',
        { age: positive, duration: ref('duration') },
        { cost: money('Of one renewal.') },
      ),
      mapping(
        'Planned work at an interval of operating time that repairs do not restart.',
        { every: positive, duration: ref('duration') },
        { cost: money('Of one job.') },
      ),
    ],
  },
  capacity: { ...positive, description: 'Output in a unit of time.' },
  cost: money('Of one repair.'),
};

const shared = {
  $schema: { type: 'string' },
  version: { const: 1 },
  name: ref('name'),
  ...described,
  unit: { type: 'string', description: 'The unit of every time in the model, repair times too.' },
  commonCause: mapOf(ref('commonCause')),
  ...operation,
};

const schema = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  title: 'Bathtub system model',
  anyOf: [
    mapping(
      'A reliability block diagram. A name used in several places is one block.',
      { blocks: { ...mapOf(ref('block')), maxProperties: LIMITS.blocks }, system: ref('structure') },
      { groups: mapOf(ref('structure')), ...shared },
    ),
    mapping(
      'A fault tree. A name used in several places is one event.',
      { events: { ...mapOf(ref('event')), maxProperties: LIMITS.blocks }, top: ref('gate') },
      { gates: mapOf(ref('gate')), ...shared },
    ),
  ],
  $defs: {
    name: { anyOf: [{ type: 'string', pattern: '\\S' }, { type: 'number' }] },
    mttr: { ...number({ min: 0 }), description: 'Mean time to restore, in the unit of the lives.' },
    ...upkeepDefinitions,
    testInterval: { ...positive, description: 'The time between proof tests. It needs a constant failure rate.' },
    firstTest: { ...number({ min: 0 }), description: 'When the first proof test is made.' },
    commonCause,
    event: { anyOf: events },
    gate: { anyOf: gates },
    block: { anyOf: blocks },
    structure: { anyOf: structures },
  },
};

writeFileSync(new URL('../schema/system.schema.json', import.meta.url), `${JSON.stringify(schema, null, 2)}\n`);
