import { describeNotice } from '../../report/describe-notice.ts';
import type { Finding } from '../../report/document.ts';
import { clockOf } from './indicator-figures.ts';
import { finding, type Page } from './page.ts';
import { analyzeFindings } from './words.ts';

/** A flaw that moves a headline figure by this share comes before the figures. */
const TELLING = 0.1;

function openStops({ f, result, language }: Page): string | null {
  if (!result.longStops?.dominant) return null;
  const say = analyzeFindings(language);
  const { stops, dominant } = result.longStops;
  const length = (hours: number): string => (hours > 72 ? f.amount(hours / 24, 'days', 2) : f.amount(hours, 'h', 2));
  const [{ hours, machine, row, start }] = stops;
  const [seen, without] = [result.fleet.availability.value, dominant.availabilityWithout].map((value) =>
    f.percent(value),
  );
  const longest = say.stop(length(hours), machine, row, start);
  return say.openStops(dominant.count, dominant.share, length(stops[dominant.count - 1].hours), longest, seen, without);
}

function repeatedOrders({ f, result, observation, language }: Page): string | null {
  const { failures, operatingTime } = result.fleet;
  const repeats = result.warnings.find((warning) => warning.code === 'orders-repeated');
  if (!repeats || !operatingTime || observation.log.count || repeats.count < TELLING * failures) return null;
  return analyzeFindings(language).repeats(
    repeats.count / failures,
    f.amount(operatingTime / (failures - repeats.count), result.unit, 3),
  );
}

/** Hours up that stops left open have eaten away are no scale on which to judge a trend or a machine. */
export function isClockInDoubt(page: Page): boolean {
  const { longStops, fleet } = page.result;
  const gain = (longStops?.dominant?.availabilityWithout ?? 0) - (fleet.availability.value ?? 1);
  return clockOf(page) === 'hours-up' && gain > TELLING;
}

/** Flaws of the records that change the headline figures. */
export function doubtFindings(page: Page): Finding[] {
  const { warnings } = page.result;
  const misread = warnings.filter(({ code }) => code === 'period-stretched' || code === 'ages-unordered');
  // A stretched period leaves every machine thinly covered, and is the thing to mend.
  const thin = misread.length === 0 && warnings.find((warning) => warning.code === 'machines-thinly-covered');
  const sentences = [
    ...misread.map((warning) => describeNotice(warning, page.language)),
    openStops(page),
    thin && analyzeFindings(page.language).thinRecords(thin.machines),
  ];
  return sentences.flatMap((sentence) => finding('warning', [sentence]));
}

export function repeatFindings(page: Page): Finding[] {
  return finding('warning', [repeatedOrders(page)]);
}
