import type { Format } from '../../base/words/format.ts';

export const fleetWords = (f: Format) => ({
  titles: {
    overview: 'Fleet overview',
    fmeca: 'Failure modes and criticality',
    wear: 'Condition and remaining life',
    schedule: 'Regular schedule',
    replace: 'Replacement ages',
    plan: 'Plan by day',
    parts: 'Parts to order',
    spares: 'Stock for a period',
  },
  summaries: {
    overview: 'How reliable is this fleet, and what fails?',
    fmeca: 'Which failures matter most, and what needs support?',
    wear: 'Which components are nearing their limits?',
    schedule: 'Which parts are replaced at which service?',
    replace: 'At what age is each component cheapest to replace?',
    plan: 'What do we do on which day?',
    parts: 'What must be ordered, and by when?',
    spares: 'How many of each part should be in stock?',
  },
  noFleet: 'No fleet is open. A failure log is enough to start with.',
  emptyService: 'The shared fleet has no records yet. Add a failure log or a fleet workbook.',
  noParts: 'The jobs of this period need no parts.',
  setUp: 'Set up a plan',
  toData: 'Go to the fleet data',
  lacks: {
    fmeca: 'This is a draft from the log. Take it as your table, and then fill in the severities and tasks.',
    readings:
      'This fleet has no wear readings. Add a table of readings with the machine, date, component, parameter and value.',
    components:
      'This fleet has no table of components, so its service intervals, assigned lives and parts are unknown. The results below use only the log.',
  },
  trail: 'Path to this page',
  wholeFleet: 'Whole fleet',
  all: { machine: 'All machines', component: 'All components' },
  period: 'Period',
  from: 'From',
  to: 'To',
  wholePeriod: 'Whole period',
  ownPeriod: 'Custom dates',
  lastDays: (days: number) => `Last ${f.count(days, 'day', 'days')}`,
  filter: 'Filter',
  filterColumn: 'Column',
  filterValue: 'Value',
  filterHelp: 'Only rows with this value are used. An asterisk (*) matches any text.',
  applyFilter: 'Apply',
  removeFilter: (pair: string) => `Remove the filter ${pair}`,
});

/** The calendar of a plan. */
