import { describe, expect, it, vi } from 'vitest';
import { Access, Memory, MEMORY_SIZE } from '../../../runtime/program/exe/memory/memory';
import { faultOf } from './machine';

describe('Memory', () => {
  it('refuses every address at first', () => {
    const memory = new Memory();
    expect(memory.bytes.length).toBe(MEMORY_SIZE);
    for (const address of [0, 0x1_0000, MEMORY_SIZE - 1, MEMORY_SIZE, 0xffff_ffff]) {
      expect(memory.accessAt(address)).toBe(Access.None);
      expect(faultOf(() => memory.check(address, 1, false))).toMatchObject({
        kind: 'access',
        address,
      });
    }
  });

  it('protects whole pages, and names the first byte that is refused', () => {
    const memory = new Memory();
    memory.protect(0x1fff, 2, Access.ReadWrite);
    memory.protect(0x3000, 1, Access.Read);
    expect(faultOf(() => memory.check(0x1000, 0x2000, true))).toBeUndefined();
    expect(faultOf(() => memory.check(0x1000, 0x3000, false))).toBeUndefined();
    expect(faultOf(() => memory.check(0x2ffe, 4, true))).toMatchObject({
      address: 0x3000,
      isWrite: true,
      message: 'cannot write memory at 0x00003000',
    });
    expect(faultOf(() => memory.check(0x1000, 2 ** 32, false)).address).toBe(0x4000);
  });

  it('notices when the next page loses its access', () => {
    const memory = new Memory();
    memory.protect(0x1000, 0x2000, Access.ReadWrite);
    memory.protect(0x2000, 0x1000, Access.None);
    expect(faultOf(() => memory.check(0x1ffe, 4, false)).address).toBe(0x2000);
  });

  it('ends at MEMORY_SIZE', () => {
    const memory = new Memory();
    memory.protect(MEMORY_SIZE - 1, 1, Access.ReadWrite);
    expect(faultOf(() => memory.check(MEMORY_SIZE - 2, 4, true)).address).toBe(MEMORY_SIZE);
    expect(() => memory.protect(MEMORY_SIZE - 1, 2, Access.Read)).toThrow('outside the memory');
  });

  it('drops a translation once, and only for a write to its own bytes', () => {
    const memory = new Memory();
    const drop = vi.fn();
    memory.protect(0x1000, 0x2000, Access.ReadWrite);
    memory.watch({ address: 0x1ff0, end: 0x2010, drop });
    memory.check(0x1000, 0x2000, false);
    memory.check(0x1fec, 4, true);
    memory.check(0x2010, 4, true);
    expect(drop).not.toHaveBeenCalled();
    memory.check(0x200f, 4, true);
    memory.check(0x1ff0, 4, true);
    expect(drop).toHaveBeenCalledOnce();
  });
});
