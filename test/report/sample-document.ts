export const HOSTILE = '<img src=x onerror=alert(1)> & "q"';

const curve = Array.from({ length: 21 }, (_, index) => ({ x: 100 * index, y: Math.exp(-((index / 10) ** 2)) }));

export const charts = {
  curve: {
    kind: 'plot',
    x: { label: 'Time, h' },
    y: { label: 'Reliability', format: 'percent', domain: [0, 1] },
    layers: [
      {
        mark: 'band',
        label: '90% bounds',
        points: curve.map(({ x, y }) => ({ at: x, lower: y ** 1.3, upper: y ** 0.7 })),
      },
      { mark: 'line', label: 'Weibull', points: [...curve, { x: Number.NaN, y: 0 }] },
      { mark: 'rule', x: 325, text: 'B10' },
    ],
  },
  paper: {
    kind: 'plot',
    x: { label: 'Time, h', scale: 'log' },
    y: {
      label: 'Failed',
      ticks: [
        { at: -2.25, label: '10%' },
        { at: 0, label: '63%' },
      ],
    },
    layers: [
      {
        mark: 'dots',
        points: [
          { x: 0, y: -4 },
          { x: 120, y: -2.5 },
          { x: 800, y: -1 },
          { x: 4000, y: 0.3 },
        ],
      },
    ],
  },
  timeline: {
    kind: 'plot',
    x: { scale: 'date' },
    y: { scale: 'band' },
    layers: [
      {
        mark: 'boxes',
        label: HOSTILE,
        colour: 'bad',
        boxes: [
          { x: [Date.UTC(2024, 0, 5), Date.UTC(2024, 0, 5, 2)], y: HOSTILE, tip: HOSTILE },
          { x: [Date.UTC(2024, 8, 1), Date.UTC(2024, 9, 1)], y: 'EX-2' },
        ],
      },
    ],
  },
  bars: {
    kind: 'plot',
    x: { scale: 'band' },
    y: { label: 'Failures', format: 'integer' },
    layers: [
      {
        mark: 'boxes',
        boxes: ['hydraulic cylinders', 'engine', 'tracks'].map((x, index) => ({ x, y: [0, 3 - index] })),
      },
    ],
  },
};

export function sampleDocument(language = 'en') {
  const working = {
    title: 'MTBF',
    formula: 'T_0 = \\frac{t}{n}',
    numbers: 'T_0 = \\frac{100461}{111}',
    result: '905 h',
  };
  const mtbf = { value: 905.054, lower: 773.031, upper: 1065.817 };
  return {
    language,
    title: `Fleet ${HOSTILE}`,
    subtitle: 'A made-up document',
    findings: [{ text: `${HOSTILE} fails most.`, tone: 'bad' }],
    blocks: [
      {
        type: 'figures',
        figures: [
          { label: 'MTBF', value: mtbf, unit: 'h', working },
          { label: 'Mean life', value: { value: null, lower: 6676, upper: null }, unit: 'h' },
        ],
      },
      {
        type: 'table',
        id: 'machines',
        title: 'Machines: all/any',
        columns: [
          { label: 'Machine' },
          { label: 'MTBF', unit: 'h' },
          { label: 'Since', format: 'date' },
          { label: 'Share', format: 'percent', detail: true },
        ],
        rows: [
          ['=1+1', mtbf, '2024-03-01T08:30:00', 0.125],
          [HOSTILE, null, '2024-03-02', Number.NaN],
          ['a;b\u001b[31m', 1.5, null, 1],
        ],
      },
      ...Object.entries(charts).map(([id, chart]) => ({
        type: 'chart',
        id,
        title: id,
        chart,
        half: id === 'curve' || id === 'paper',
      })),
      {
        type: 'calendar',
        id: 'calendar',
        title: 'Jobs',
        days: [
          {
            date: '2026-02-28',
            closed: false,
            note: '6 h',
            entries: [
              { id: 'EX 1/engine', title: 'Oil, filter; belt', description: 'one\nEND:VEVENT', lastDate: '2026-03-01' },
            ],
          },
          { date: '2026-03-01', closed: true, entries: [] },
        ],
      },
      { type: 'section', id: 'more', title: 'More', detail: true, blocks: [{ type: 'text', text: 'Only in full.' }] },
    ],
  };
}
