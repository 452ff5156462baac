import { DAY, HOUR, type Moment, parseIso, weekdayOf } from '../../src/base/wall-clock.ts';
import type { Draws } from './draws.ts';
import {
  BAD_ACTOR,
  COMPONENTS,
  type Component,
  LAST_DAY,
  type Machine,
  OVERHAUL,
  PRICES,
  SERVICES,
  USEFUL_LIFE,
} from './world.ts';

export interface Stop {
  readonly machine: string;
  readonly start: Moment;
  readonly end: Moment;
  readonly kind: 'failure' | 'waiting' | 'service' | 'replacement' | 'overhaul' | 'reserve';
  readonly meter: number;
  readonly component?: string;
  readonly mode?: string;
  readonly cause?: string;
  readonly cost?: number;
  readonly labour?: number;
  readonly note?: string;
}

export interface Reading {
  readonly machine: string;
  readonly at: Moment;
  readonly meter?: number;
  readonly component?: string;
  readonly parameter?: string;
  readonly value?: number;
}

/** One component as fitted to the machine: the meter at its renewal, and the life that it will have. */
interface Fitted {
  readonly component: Component;
  renewedAt: number;
  life: number;
}

/** The clock moves in tenths of an hour, which is also what the meter shows. */
const TICK = HOUR / 10;
const SHIFT_START = 6 * HOUR;
const SERVICE_STEP = 250;
const END = parseIso(LAST_DAY) + DAY;

/** One machine from new to the last day. Its meter runs only on shift, and never during a stop. */
export class MachineHistory {
  readonly stops: Stop[] = [];
  readonly readings: Reading[] = [];
  private readonly fitted: Fitted[];
  private now: Moment;
  private ticksRun = 0;
  private shiftEnd = 0;
  private services = 0;
  private serviceAt = SERVICE_STEP;
  private overhaulAt: number;

  constructor(
    private readonly machine: Machine,
    private readonly draws: Draws,
  ) {
    this.now = parseIso(machine.commissioned);
    this.fitted = COMPONENTS.filter(({ models }) => models.includes(machine.model)).map((component) => ({
      component,
      renewedAt: 0,
      life: this.drawLife(component),
    }));
    this.overhaulAt = draws.weibull(USEFUL_LIFE);
    while (this.now < END) this.step();
  }

  private get meter(): number {
    return this.ticksRun / 10;
  }

  private drawLife({ name, law }: Component): number {
    const bad = this.machine.name === BAD_ACTOR.machine && name === BAD_ACTOR.component;
    return Math.max(0.1, this.draws.weibull(law) * (bad ? BAD_ACTOR.lifeFactor : 1));
  }

  private renew(fitted: Fitted): void {
    fitted.renewedAt = this.meter;
    fitted.life = this.drawLife(fitted.component);
  }

  private step(): void {
    const failed = this.fitted.find(({ renewedAt, life }) => this.meter >= renewedAt + life);
    const workshopOpen = this.now % DAY === 8 * HOUR && weekdayOf(this.now) <= 5;
    if (failed) this.repair(failed);
    else if (workshopOpen && this.meter >= this.overhaulAt) this.overhaul();
    else if (workshopOpen && this.meter >= this.serviceAt - 15) this.service();
    else if (workshopOpen && this.isSlackSeason() && this.draws.chance(0.02)) this.standBy();
    else this.tick(true);
  }

  private isSlackSeason(): boolean {
    return new Date(this.now).getUTCMonth() < 2;
  }

  private tick(up: boolean): void {
    const timeOfDay = this.now % DAY;
    if (timeOfDay === 0) this.beginDay();
    if (up && timeOfDay >= SHIFT_START && timeOfDay < this.shiftEnd) this.ticksRun++;
    this.now += TICK;
  }

  /** Meters are read on Mondays and wear on every second Monday; both are read on the last day. */
  private beginDay(): void {
    const weekday = weekdayOf(this.now);
    const hours = this.machine.usage * this.draws.lognormal(1, 0.12) * (this.isSlackSeason() ? 0.92 : 1);
    this.shiftEnd = weekday === 7 ? 0 : SHIFT_START + hours * HOUR;
    const lastDay = this.now === END - DAY;
    if (weekday !== 1 && !lastDay) return;
    this.readings.push({ machine: this.machine.name, at: this.now, meter: this.meter });
    const inLastYear = END - this.now <= 365 * DAY;
    if (lastDay || (inLastYear && Math.floor(this.now / (7 * DAY)) % 2 === 0)) this.measureWear();
  }

  private measureWear(): void {
    for (const { component, renewedAt, life } of this.fitted) {
      if (!component.wear) continue;
      const { parameter, initial, limit, noise } = component.wear;
      const value = initial + ((limit - initial) * (this.meter - renewedAt)) / life + noise * this.draws.normal();
      this.readings.push({
        machine: this.machine.name,
        at: this.now,
        meter: this.meter,
        component: component.name,
        parameter,
        value: Number(value.toFixed(noise < 0.1 ? 2 : noise < 1 ? 1 : 0)),
      });
    }
  }

  private stop(hours: number, details: Omit<Stop, 'machine' | 'start' | 'end' | 'meter'>): void {
    const start = this.now;
    const end = Math.min(END, start + Math.max(3, Math.round(hours * 10)) * TICK);
    if (start < END) this.stops.push({ machine: this.machine.name, start, end, meter: this.meter, ...details });
    while (this.now < end) this.tick(false);
  }

  private repair(fitted: Fitted): void {
    const { name: component, modes, repairHours, failureCost } = fitted.component;
    const { name: mode, cause } = this.draws.pick(modes);
    if (this.draws.chance(repairHours > 20 ? 0.6 : 0.15)) {
      const note = repairHours > 20 ? 'waiting for parts' : 'waiting for a fitter';
      this.stop(this.draws.lognormal(1.5 * repairHours, 0.7), { kind: 'waiting', component, note });
    }
    const hours = this.draws.lognormal(repairHours, 0.5);
    const cost = Math.round(failureCost * (0.6 * this.draws.lognormal(1, 0.3) + (0.4 * hours) / repairHours));
    this.stop(hours, { kind: 'failure', component, mode, cause, cost, labour: Math.ceil(hours * 3) / 2 });
    this.renew(fitted);
  }

  private service(): void {
    const nominal = ++this.services * SERVICE_STEP;
    const { interval, hours, labour, cost } = SERVICES.find((level) => nominal % level.interval === 0) ?? SERVICES[2];
    this.serviceAt = nominal + SERVICE_STEP;
    this.stop(this.draws.lognormal(hours, 0.15), {
      kind: 'service',
      cost: Math.round(this.draws.lognormal(cost, 0.08)),
      labour,
      note: `${interval}-hour service`,
    });
    for (const fitted of this.fitted) {
      if (this.serviceAt - fitted.renewedAt > (fitted.component.assignedLife ?? Infinity)) this.replace(fitted);
    }
  }

  private replace(fitted: Fitted): void {
    const { name: component, labour, plannedCost } = fitted.component;
    const cost = Math.round(this.draws.lognormal(plannedCost, 0.08));
    this.stop(this.draws.lognormal(labour / 2, 0.15), { kind: 'replacement', component, cost, labour });
    this.renew(fitted);
  }

  private overhaul(): void {
    const cost = Math.round(this.draws.lognormal(OVERHAUL.shareOfPrice * PRICES[this.machine.model], 0.1));
    this.stop(this.draws.lognormal(OVERHAUL.hours, 0.15), { kind: 'overhaul', cost, labour: OVERHAUL.labour });
    for (const fitted of this.fitted) this.renew(fitted);
    this.overhaulAt = this.meter + this.draws.weibull(USEFUL_LIFE);
  }

  private standBy(): void {
    this.stop(24 * Math.ceil(this.draws.lognormal(5, 0.4)), { kind: 'reserve', note: 'low winter demand' });
  }
}
