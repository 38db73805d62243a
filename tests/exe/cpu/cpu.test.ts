import { describe, expect, it } from 'vitest';
import { PAGE_SIZE } from '../../../runtime/common/state/limits';
import { Cpu, Reg, TRAP_BASE } from '../../../runtime/program/exe/cpu/cpu';
import { Access } from '../../../runtime/program/exe/memory/memory';
import { bytesOf, CODE, createMachine, DATA, faultOf } from './machine';

describe.each([
  { tier: 'interpreted', hotRuns: Infinity },
  { tier: 'compiled at once', hotRuns: 0 },
  { tier: 'compiled when hot', hotRuns: 3 },
])('$tier', ({ hotRuns }) => {
  const load = (program, registers?) => createMachine(hotRuns, program, registers);
  const result = (program, registers?) => load(program, registers).call();

  describe('running', () => {
    it('stops at a trap, with the return address on the stack', () => {
      const { cpu, memory } = load('e8 0b00ffef ; call 0xf0000010');
      expect(cpu.run(100)).toBe('trap');
      expect(cpu.eip).toBe(TRAP_BASE + 0x10);
      expect(memory.view.getUint32(cpu.regs[Reg.ESP], true)).toBe(CODE + 5);
    });

    it.each([
      ['one block', '40 ebfd', 2],
      ['two blocks', '40 eb00 ebfb', 3],
      ['a pointer', '40 ffe3', 2],
    ])('leaves an endless loop through %s when the budget is spent', (_, program, length) => {
      const { cpu } = load(program, { EBX: CODE });
      expect(cpu.run(30_000)).toBe('budget');
      expect(cpu.regs[Reg.EAX] * length).toBeCloseTo(30_000, -2);
    });

    it('recurses', () => {
      const fibonacci = `
        83f802 7213     ; cmp eax, 2 / jb done
        48 50 e8f4ffffff ; dec eax / push eax / call self
        870424 48       ; xchg [esp], eax / dec eax
        e8ebffffff      ; call self
        59 01c8         ; pop ecx / add eax, ecx
        c3`;
      expect(result(fibonacci, { EAX: 15 })).toBe(610);
    });

    it('switches between threads', () => {
      const { cpu, memory } = load('d9e8 dec1 40 ebf9 ; fld1 / faddp / inc eax / jmp');
      const fresh = new Cpu(memory).save();
      cpu.fsBase = DATA;
      cpu.flags = 0x401;
      cpu.run(1000);
      const saved = cpu.save();
      cpu.load(fresh);
      expect([cpu.eip, cpu.fsBase, cpu.flags, ...cpu.regs]).toEqual([
        0,
        0,
        0x202,
        ...Array(8).fill(0),
      ]);
      cpu.load(saved);
      memory.bytes.set(bytesOf('db1b c3 ; fistp dword [ebx]'), CODE + 0x100);
      cpu.regs[Reg.EBX] = DATA;
      cpu.eip = CODE + 0x100;
      cpu.run(10);
      expect(memory.view.getInt32(DATA, true)).toBe(250);
      expect([cpu.regs[Reg.EAX], cpu.fsBase, cpu.flags & 0x401]).toEqual([250, DATA, 0x401]);
    });

    it('lets a program toggle AC and ID, but not IF or TF, and answers CPUID', () => {
      expect(result('68 00012400 9d 9c 58 c3 ; push / popf / pushf / pop eax')).toBe(0x24_0202);
      const { cpu, call } = load('0fa2 c3');
      call();
      const vendor = Int32Array.from([Reg.EBX, Reg.EDX, Reg.ECX], (reg) => cpu.regs[reg]);
      expect(Buffer.from(vendor.buffer).toString()).toBe('GenuineIntel');
    });
  });

  describe('faults', () => {
    it.each([
      ['a read of no page', '8b00', 'access'],
      ['a read beyond the memory', 'a1 00000020', 'access'],
      ['a read that wraps around', 'a1 feffffff', 'access'],
      ['a write that crosses into no page', '0105 fe0f0200', 'access'],
      ['POP to no page', '8f00', 'access'],
      ['POPA past the stack', '61', 'access'],
      ['a call through no page', 'ff10', 'access'],
      ['FSTP to no page', 'dd18', 'access'],
      ['DIV by 0', 'f7f0', 'divide'],
      ['DIV with too large a quotient', 'f7f1', 'divide'],
      ['IDIV of the least number by -1', 'f7fb', 'divide'],
      ['AAM by 0', 'd400', 'divide'],
      ['UD2', '0f0b', 'instruction'],
      ['LEA of a register', '8dc0', 'instruction'],
      ['MOV to CS', '8ec8', 'instruction'],
      ['sixteen bytes', '66'.repeat(15) + '90', 'instruction'],
      ['a far jump to 16-bit code', '66ea 0000 1f00', 'instruction'],
      ['a far return to another segment', '66cb', 'instruction'],
      ['HLT', 'f4', 'privileged'],
      ['IN', 'ec', 'privileged'],
      ['INT 21h', 'cd21', 'privileged'],
      ['INT3', 'cc', 'breakpoint'],
      ['INTO', 'ce', 'overflow'],
      ['BOUND', '620d 00000200', 'bound'],
    ])('leave all as it was before %s', (_, instruction, kind) => {
      const { cpu, resume } = load(`46 ${instruction}`, {
        ECX: 1,
        EDX: 1 << 31,
        EBX: -1,
        ESI: 0x7fff_ffff,
      });
      const expected = cpu.regs.with(Reg.ESI, 1 << 31);
      expect(faultOf(resume).kind).toBe(kind);
      expect([cpu.eip, cpu.flags, cpu.regs]).toEqual([CODE + 1, 0xa96, expected]);
    });

    it('can be restarted, with the flags from before', () => {
      const { memory, resume } = load(
        '39c8 8903 0f92c0 39c0 c3 ; cmp / mov [ebx] / setb al / cmp',
        { ECX: 1, EBX: 0x5_0000 },
      );
      memory.protect(0x5_0000, 1, Access.Read);
      expect(faultOf(resume)).toMatchObject({ address: 0x5_0000, isWrite: true });
      memory.protect(0x5_0000, 1, Access.ReadWrite);
      expect(resume()).toBe(1);
    });

    it('keep the progress of a repeated string instruction', () => {
      const { cpu, memory, resume } = load('f3ab c3 ; rep stosd', {
        EAX: 7,
        ECX: 2000,
        EDI: 0x5_0002,
      });
      memory.protect(0x5_0000, PAGE_SIZE, Access.ReadWrite);
      expect(faultOf(resume).address).toBe(0x5_1000);
      expect([cpu.eip, cpu.regs[Reg.ECX], cpu.regs[Reg.EDI]]).toEqual([CODE, 977, 0x5_0ffe]);
      memory.protect(0x5_1000, PAGE_SIZE, Access.ReadWrite);
      resume();
      expect([1999, 2000].map((n) => memory.view.getInt32(0x5_0002 + 4 * n, true))).toEqual([7, 0]);
    });

    it('come only when an instruction that crosses into no page is reached', () => {
      const { cpu, memory, resume } = load('e9 f80f0000');
      memory.bytes.set(bytesOf('40 b800'), CODE + PAGE_SIZE - 3);
      expect(faultOf(resume).address).toBe(CODE + PAGE_SIZE);
      expect([cpu.eip, cpu.regs[Reg.EAX]]).toEqual([CODE + PAGE_SIZE - 2, 1]);
    });
  });

  describe('changed code', () => {
    it('takes effect at the very next instruction', () => {
      expect(result('c605 08000100 2a b8 00000000 c3 ; mov byte [next + 1], 42 / mov eax, 0')).toBe(
        42,
      );
    });

    it('takes effect in a running loop', () => {
      const program = `
        05 01000000     ; add eax, 1
        83f932 7506     ; cmp ecx, 50 / jne on
        ff05 01000100   ; inc dword [the 1 above]
        e2ee c3         ; on: loop`;
      expect(result(program, { ECX: 100 })).toBe(51 + 2 * 49);
    });

    it('takes effect when a string instruction writes it', () => {
      const program = 'f3aa 4a4a4a 89d0 c3 ; rep stosb of INC EDX over three DEC EDX';
      expect(result(program, { EAX: 0x42, ECX: 3, EDI: CODE + 2 })).toBe(3);
    });

    it('takes effect in a callee when the host writes it', () => {
      const { memory, cpu, call } = load('b9 20000000 e8 f6ff0000 e2f9 c3 ; call DATA in a loop');
      memory.bytes.set(bytesOf('b001 c3'), DATA);
      expect(call()).toBe(1);
      memory.check(DATA + 1, 1, true);
      memory.bytes[DATA + 1] = 2;
      expect(call()).toBe(2);
      memory.protect(CODE, 1, Access.None);
      expect([faultOf(call).address, cpu.eip]).toEqual([CODE, CODE]);
    });

    it('is not data that shares its page', () => {
      const program = 'ff05 00010100 e2f8 a1 00010100 c3 ; inc dword [CODE + 0x100] in a loop';
      expect(result(program, { ECX: 500 })).toBe(500);
    });
  });

  describe('segments', () => {
    it.each([
      ['CS', '8cc8', 0x5b],
      ['DS', '1e 58', 0x53],
      ['SS', '8cd0', 0x53],
      ['FS', '0fa0 58', 0x150b],
      ['ES after POP', '0e 07 8cc0', 0x5b],
      ['GS after LGS', '6a53 6a07 0fb50c24 8ce8 01c8 83c408', 0x5a],
      ['LAR', '8cc9 0f02c1 25 00ff0000', 0xfb00],
      ['LSL', '8cd9 0f03c1', 0x1fff_ffff],
      ['ZF after VERR of CS', '8cc9 0f00e1 0f94c0', 1],
      ['ZF after VERW of CS', '8cc9 0f00e9 0f94c0', 0],
      ['ZF after LAR of no segment', '31c9 0f02c1 0f94c0', 0],
    ])('give %s', (_, program, expected) => {
      expect(result(`${program} c3`)).toBe(expected);
    });

    it.each([
      ['FS', '64a1 04000000', {}],
      ['FS with 16-bit addressing', '6467a1 0400', {}],
      ['FS with an address that wraps at 16 bits', '64678b4002', { EBX: 0x7_ffff, ESI: 3 }],
      ['FS in a string instruction', '64ad', { ESI: 4 }],
      ['ES once it holds the same selector', '0fa0 07 26a1 04000000', {}],
      ['a flat address once FS is flat', '1e 0fa1 64a1 04000200', {}],
    ])("reach the thread's block through %s", (_, program, registers) => {
      const { cpu, memory, call } = load(`${program} c3`, registers);
      cpu.fsBase = DATA;
      memory.view.setUint32(DATA + 4, 1234, true);
      expect(call()).toBe(1234);
    });

    it('allow far transfers to the flat code selector', () => {
      const program = `
        ea 07000100 5b00  ; jmp far
        50                ; push eax
        9a 10000100 5b00  ; call far
        c3
        8b442404 ca0400   ; mov eax, [esp + 4] / retf 4`;
      expect(result(program)).toBe(0x5b);
    });
  });

  describe('x87', () => {
    it('starts with the initial control word and an empty stack', () => {
      const { memory, call } = load('d933 c3 ; fnstenv [ebx]', { EBX: DATA });
      call();
      expect([0, 4, 8].map((at) => memory.view.getUint16(DATA + at, true))).toEqual([
        0x37f, 0, 0xffff,
      ]);
    });

    it.each([2n ** 63n - 1n, -(2n ** 63n), 2n ** 53n + 1n, -0x0123_4567_89ab_cdefn])(
      'copies the integer %s exactly',
      (integer) => {
        const { memory, call } = load('df2b d9e8 d9c9 df7b08 c3 ; fild / fld1 / fxch / fistp', {
          EBX: DATA,
        });
        memory.view.setBigInt64(DATA, integer, true);
        call();
        expect(memory.view.getBigInt64(DATA + 8, true)).toBe(integer);
      },
    );

    it.each([
      ['to the even neighbour', 0x037f, [2, -2, 4]],
      ['down', 0x077f, [2, -3, 3]],
      ['up', 0x0b7f, [3, -2, 4]],
      ['toward zero', 0x0f7f, [2, -2, 3]],
    ])('rounds %s', (_, control, expected) => {
      const { memory, call } = load('d96b08 dd03 db1b 8b03 c3 ; fldcw / fld / fistp', {
        EBX: DATA,
      });
      memory.view.setUint16(DATA + 8, control, true);
      const round = (value) => (memory.view.setFloat64(DATA, value, true), call() | 0);
      expect([2.5, -2.5, 3.5].map(round)).toEqual(expected);
    });

    it('gives the nearest quotient of FPREM1 in C0, C3 and C1', () => {
      const program = '6a04 db0424 6a17 db0424 d9f5 dfe0 db1c24 5a 59 c3 ; 23 by 4';
      const { cpu, call } = load(program);
      expect([call() & 0x4700, cpu.regs[Reg.EDX]]).toEqual([0x4100, -1]);
    });

    it('finds a NaN unordered', () => {
      expect(result('d9ee d8f0 d9e4 dfe0 25 00470000 c3 ; 0 / 0, ftst')).toBe(0x4500);
    });
  });
});
