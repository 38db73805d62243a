/** Interrupts, checks, the processor's identity, and what only the operating system may do. */
import { Fault } from '../../memory/memory';
import type { Input } from '../core/builder';
import { Condition, test } from '../core/flags';
import { type Describe, type Instruction, type Opcodes, opcodeRange } from '../core/instruction';
import { Reg } from '../core/state';

/** Protected mode, with a coprocessor. */
const MACHINE_STATUS = 0x33;

/** CPUID's answers in EAX, ECX, EDX and EBX. The vendor is "GenuineIntel". */
const VENDOR_LEAF = [1, 0x6c65_746e, 0x4965_6e69, 0x756e_6547];
/** A 486 with x87, CMPXCHG8B and CMOV. */
const FEATURE_LEAF = [0x480, 0, 0x8101, 0];

export function privileged(): never {
  throw new Fault('privileged');
}

function breakpoint(): never {
  throw new Fault('breakpoint');
}

/** Stores a system register, which is 16 bits in memory but fills a general register. */
export function storeWord(x: Instruction, value: Input): void {
  x.rm(x.hasMemoryOperand ? 2 : x.wordSize).write(value);
}

const bound: Describe = (x, code) => {
  const size = x.wordSize;
  const index = x.reg(size).read().signed(size);
  const lowest = code.load(x.address(), size).signed(size);
  const highest = code.load(x.address().add(size), size).signed(size);
  code.faultIf(index.less(lowest).or(highest.less(index)), 'bound');
};

const identify: Describe = (_, code) => {
  const leaf = code.get(Reg.EAX);
  VENDOR_LEAF.forEach((vendor, n) => code.set(n, leaf.choose(FEATURE_LEAF[n], vendor)));
};

export const system: Opcodes = {
  0x62: bound,
  0x0fa2: identify,
  // INT3, INT, INTO
  0xcc: breakpoint,
  0xcd: (x) => (x.fetch(1) === 3 ? breakpoint() : privileged()),
  0xce: (_, code) => code.faultIf(test(code, Condition.Overflow), 'overflow'),
  // SMSW; the rest of its group is for descriptor tables and paging.
  0x0f01: (x) => (x.digit === 4 ? storeWord(x, MACHINE_STATUS) : privileged()),
  // Ports, HLT, CLI and STI, CLTS, caches, and control and debug registers.
  ...opcodeRange(0x6c, 4, privileged),
  ...opcodeRange(0xe4, 4, privileged),
  ...opcodeRange(0xec, 4, privileged),
  0xf4: privileged,
  ...opcodeRange(0xfa, 2, privileged),
  0x0f06: privileged,
  ...opcodeRange(0x0f08, 2, privileged),
  ...opcodeRange(0x0f20, 4, privileged),
};
