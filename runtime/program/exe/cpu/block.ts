/** Decoded and compiled code, and the cache that holds it until its bytes change. */
import type { Translation } from '../memory/memory';
import { compile, type Compiled } from './compiler/compile';
import { planRegion } from './compiler/region';
import type { Machine } from './core/instruction';
import { type Code, Ending } from './core/steps';
import { translate } from './translate';

/** When the cache holds about this many bytes, it starts afresh. */
const MAX_CACHE_SIZE = 64_000_000;
const BLOCK_OVERHEAD = 600;
const REGION_OVERHEAD = 20_000;
const MAX_SEEN_TARGETS = 64;
/** A block joins a region once it has run this share of what makes a block hot. */
const WARM_SHARE = 1 / 100;

/** Blocks that were compiled together. */
export interface Region {
  readonly run: Compiled;
  readonly entries: readonly Block[];
}

export class Block implements Translation {
  readonly address: number;
  readonly end: number;
  isDropped = false;

  /** How often it has been interpreted: in all, and since it was last compiled. */
  runs = 0;
  heat = 0;
  /** Where its jump or call through a pointer has led. */
  seenTargets?: Set<number>;
  /** The region that last left off at this block. */
  reachedFrom?: Region;
  /** The newest region that can be entered here. */
  region?: Region;
  /** Every region that holds a copy of it. */
  readonly copies: Region[] = [];

  constructor(
    readonly code: Code,
    private readonly blocks: Map<number, Block>,
  ) {
    this.address = code.address;
    this.end = code.end;
  }

  countRun(next: number): void {
    this.runs++;
    this.heat++;
    if (this.code.targets.length > 0 || this.code.ending === Ending.Return) return;
    this.seenTargets ??= new Set();
    if (this.seenTargets.size < MAX_SEEN_TARGETS) this.seenTargets.add(next);
  }

  drop(): void {
    this.isDropped = true;
    this.blocks.delete(this.address);
    for (const region of this.copies) {
      for (const entry of region.entries) if (entry.region === region) entry.region = undefined;
    }
  }
}

export class BlockCache {
  private readonly blocks = new Map<number, Block>();
  private size = 0;

  constructor(
    private readonly machine: Machine,
    private readonly slots: Int32Array,
  ) {}

  peek(address: number): Block | undefined {
    return this.blocks.get(address);
  }

  /** The block that starts at `address`. Throws a `Fault` if no instruction does. */
  at(address: number): Block {
    return this.blocks.get(address) ?? this.decode(address);
  }

  /** Makes `root` an entry of a new region. */
  compileFrom(root: Block): void {
    const { blocks, entries } = planRegion(root, this, Math.floor(root.heat * WARM_SHARE));
    const run = compile(
      blocks.map(({ code }) => code),
      entries.map(({ address }) => address),
      this.machine.memory,
      this.slots,
    );
    const region = { run, entries };
    for (const entry of entries) entry.region = region;
    this.size += REGION_OVERHEAD;
    for (const block of blocks) {
      block.heat = 0;
      block.copies.push(region);
      this.size += block.code.steps.byteLength;
    }
  }

  private decode(address: number): Block {
    const { memory } = this.machine;
    if (this.size > MAX_CACHE_SIZE) {
      memory.dropAllCode();
      this.size = 0;
    }
    const block = new Block(translate(this.machine, address), this.blocks);
    this.size += block.code.steps.byteLength + BLOCK_OVERHEAD;
    this.blocks.set(address, block);
    memory.watch(block);
    return block;
  }
}
