// Whatever draws, or sets an attribute, is an order: plain data that is carried out at once, kept in
// a segment or recorded in a metafile.

import * as os2 from '../../../common/abi/constants';
import { fail } from '../../../common/abi/pm-error';
import type { HPS } from '../../../common/abi/types';
import type { PresentationSpace } from '../spaces/presentation-space';
import { spaces } from './spaces';

export type Order = readonly [name: string, ...args: unknown[]];

type Executor = (space: PresentationSpace, ...args: unknown[]) => void;

const executors = new Map<string, Executor>();

export function execute(space: PresentationSpace, order: Order): void {
  const [name, ...args] = order;
  const executor = executors.get(name) ?? fail(os2.PMERR_INV_ORDER_LENGTH);
  executor(space, ...args);
  if (name !== 'call') space.device?.record?.(order);
}

/** Carries an order out, or keeps it in the open segment. */
export function give(space: PresentationSpace, order: Order): number {
  if (space.retained) return space.retained.take(order);
  execute(space, order);
  return os2.GPI_OK;
}

/**
 * Defines an order, and returns the function that gives it to a presentation space, whose result is
 * GPI_OK or GPI_HITS. The arguments must not change afterwards.
 */
export function defineOrder<Arguments extends unknown[]>(
  name: string,
  executor: (space: PresentationSpace, ...args: Arguments) => void,
): (hps: HPS, ...args: Arguments) => number {
  executors.set(name, executor as Executor);
  return (hps, ...args) => give(spaces.require(hps), [name, ...args]);
}

/** Runs what gives several orders for one call. They make one element, and have one result. */
export function asOneCall(hps: HPS, giveOrders: () => void): number {
  const { retained } = spaces.require(hps);
  return hitsDuring(hps, () => (retained ? retained.group(giveOrders) : giveOrders()));
}

/** GPI_HITS if what `draw` draws is correlated with the pick aperture, and else GPI_OK. */
export function hitsDuring(hps: HPS, draw: () => void): number {
  const { retained } = spaces.require(hps);
  const before = retained?.hits;
  draw();
  return retained?.hits === before ? os2.GPI_OK : os2.GPI_HITS;
}

/** Defines an order that is carried out at once in any drawing mode, and kept in no segment. */
export function defineImmediateOrder<Arguments extends unknown[]>(
  name: string,
  executor: (space: PresentationSpace, ...args: Arguments) => void,
): (hps: HPS, ...args: Arguments) => number {
  defineOrder(name, executor);
  return (hps, ...args) => {
    const space = spaces.require(hps);
    if (space.retained) return space.retained.perform([name, ...args]);
    execute(space, [name, ...args]);
    return os2.GPI_OK;
  };
}
