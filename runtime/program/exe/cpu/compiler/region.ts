/** Chooses the blocks that are compiled together with a hot one. */
import type { Block, BlockCache } from '../block';
import { Ending } from '../core/steps';

/** Larger regions take too long to compile. */
const MAX_INSTRUCTIONS = 600;

export interface Plan {
  readonly blocks: Block[];
  /** Where compiled code can be entered, from outside or by a jump backward or through a pointer. */
  readonly entries: Block[];
}

/** The addresses that `block` is seen or expected to lead to through a pointer. */
const pointerTargets = ({ code, seenTargets }: Block) =>
  code.ending === Ending.Call ? [...(seenTargets ?? []), code.end] : [...(seenTargets ?? [])];

/**
 * Takes what can be reached from `root`, nearest first, through blocks that have run at least
 * `minRuns` times. It follows calls, so a return within the region stays in compiled code. The
 * entries of the region that led to `root` come last: a region grows as more of it gets hot.
 */
export function planRegion(root: Block, cache: BlockCache, minRuns: number): Plan {
  const blocks = new Set<Block>();
  let size = 0;
  const seeds = [root, ...(root.reachedFrom?.entries ?? [])];
  for (const seed of seeds) {
    const queue = [seed.address];
    for (const address of queue) {
      const block = cache.peek(address);
      if (!block || blocks.has(block) || block.runs < minRuns || size >= MAX_INSTRUCTIONS) continue;
      blocks.add(block);
      size += block.code.instructionCount;
      queue.push(...block.code.targets, ...pointerTargets(block));
    }
  }

  const sorted = [...blocks].sort((a, b) => a.address - b.address);
  const entries = new Set([
    ...seeds.map(({ address }) => address),
    ...sorted.flatMap(pointerTargets),
    ...sorted.flatMap(({ code }) => code.targets.filter((target) => target <= code.address)),
  ]);
  return { blocks: sorted, entries: sorted.filter(({ address }) => entries.has(address)) };
}
