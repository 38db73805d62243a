/** Runs a block's steps. */
import { Fault } from '../memory/memory';
import type { Block } from './block';
import type { Machine } from './core/instruction';
import { Slot } from './core/state';
import { FAULT_KINDS, FLOAT_TEMPORARIES, Op, STEP_SIZE } from './core/steps';
import { divide, multiplyHigh } from './core/wide-arithmetic';

const floats = new Float64Array(FLOAT_TEMPORARIES);

/** Leaves `Slot.Eip` at the next instruction to run, or at the one that throws a `Fault`. */
export function interpret(block: Block, slots: Int32Array, { memory, fpu }: Machine): void {
  const { steps, helpers } = block.code;
  const { view } = memory;
  let nextHelper = 0;
  for (let at = 0; ; at += STEP_SIZE) {
    const to = steps[at + 1];
    const a = steps[at + 2];
    const b = steps[at + 3];
    const c = steps[at + 4];
    switch (steps[at] as Op) {
      case Op.Constant:
        slots[to] = a;
        break;
      case Op.Move:
        slots[to] = slots[a];
        break;
      case Op.CountLeadingZeros:
        slots[to] = Math.clz32(slots[a]);
        break;
      case Op.CountTrailingZeros:
        slots[to] = 32 - Math.clz32(~slots[a] & (slots[a] - 1));
        break;
      case Op.Extend8:
        slots[to] = (slots[a] << 24) >> 24;
        break;
      case Op.Extend16:
        slots[to] = (slots[a] << 16) >> 16;
        break;
      case Op.Add:
        slots[to] = slots[a] + slots[b];
        break;
      case Op.Subtract:
        slots[to] = slots[a] - slots[b];
        break;
      case Op.Multiply:
        slots[to] = Math.imul(slots[a], slots[b]);
        break;
      case Op.MultiplyHigh:
        slots[to] = multiplyHigh(slots[a] >>> 0, slots[b] >>> 0);
        break;
      case Op.MultiplyHighSigned:
        slots[to] = multiplyHigh(slots[a], slots[b]);
        break;
      case Op.And:
        slots[to] = slots[a] & slots[b];
        break;
      case Op.Or:
        slots[to] = slots[a] | slots[b];
        break;
      case Op.Xor:
        slots[to] = slots[a] ^ slots[b];
        break;
      case Op.ShiftLeft:
        slots[to] = slots[a] << slots[b];
        break;
      case Op.ShiftRight:
        slots[to] = slots[a] >>> slots[b];
        break;
      case Op.ShiftRightSigned:
        slots[to] = slots[a] >> slots[b];
        break;
      case Op.RotateLeft:
        slots[to] = (slots[a] << slots[b]) | (slots[a] >>> -slots[b]);
        break;
      case Op.Equal:
        slots[to] = slots[a] === slots[b] ? 1 : 0;
        break;
      case Op.NotEqual:
        slots[to] = slots[a] === slots[b] ? 0 : 1;
        break;
      case Op.Below:
        slots[to] = slots[a] >>> 0 < slots[b] >>> 0 ? 1 : 0;
        break;
      case Op.Less:
        slots[to] = slots[a] < slots[b] ? 1 : 0;
        break;
      case Op.Select:
        slots[to] = slots[a] ? slots[b] : slots[c];
        break;

      case Op.Load:
        memory.check(slots[a], c, false);
        if (c === 4) slots[to] = view.getInt32(slots[a], true);
        else slots[to] = c === 2 ? view.getUint16(slots[a], true) : view.getUint8(slots[a]);
        break;
      case Op.Store:
        memory.check(slots[a], c, true);
        if (c === 4) view.setInt32(slots[a], slots[b], true);
        else if (c === 2) view.setInt16(slots[a], slots[b], true);
        else view.setInt8(slots[a], slots[b]);
        break;
      case Op.CheckRead:
        memory.check(slots[a], c, false);
        break;
      case Op.CheckWrite:
        memory.check(slots[a], c, true);
        break;
      case Op.Divide:
        slots[to] = divide(slots[a] >>> 0, slots[b], slots[c] >>> 0, 0);
        break;
      case Op.DivideSigned:
        slots[to] = divide(slots[a], slots[b], slots[c], -(2 ** 31));
        break;
      case Op.FaultIf:
        if (slots[a]) throw new Fault(FAULT_KINDS[c]);
        break;

      case Op.Begin:
        slots[Slot.Eip] = a;
        if (block.isDropped) return; // It has just overwritten its own code.
        break;
      case Op.Call:
        slots[to] = helpers[nextHelper++](slots[a], slots[b], slots[c]) ?? 0;
        break;
      case Op.JumpIf:
        if (!slots[a]) break;
        slots[Slot.Eip] = c;
        return;
      case Op.Jump:
        slots[Slot.Eip] = c;
        return;
      case Op.JumpIndirect:
        slots[Slot.Eip] = slots[a];
        return;

      case Op.GetTag:
        slots[to] = fpu.tags[slots[a]];
        break;
      case Op.SetTag:
        fpu.tags[slots[a]] = slots[b];
        break;
      case Op.GetFloat:
        floats[to] = fpu.values[slots[a]];
        break;
      case Op.SetFloat:
        fpu.values[slots[a]] = floats[b];
        break;
      case Op.LoadFloat:
        floats[to] = c === 8 ? view.getFloat64(slots[a], true) : view.getFloat32(slots[a], true);
        break;
      case Op.StoreDouble:
        view.setFloat64(slots[a], floats[b], true);
        break;
      case Op.FloatFromInteger:
        floats[to] = slots[a];
        break;
      case Op.FloatNegate:
        floats[to] = -floats[a];
        break;
      case Op.FloatAbsolute:
        floats[to] = Math.abs(floats[a]);
        break;
      case Op.FloatSquareRoot:
        floats[to] = Math.sqrt(floats[a]);
        break;
      case Op.FloatAdd:
        floats[to] = floats[a] + floats[b];
        break;
      case Op.FloatSubtract:
        floats[to] = floats[a] - floats[b];
        break;
      case Op.FloatMultiply:
        floats[to] = floats[a] * floats[b];
        break;
      case Op.FloatDivide:
        floats[to] = floats[a] / floats[b];
        break;
      case Op.FloatAtLeast:
        slots[to] = floats[a] >= floats[b] ? 1 : 0;
        break;
    }
  }
}
