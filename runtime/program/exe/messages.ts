// Messages on their way out of an executable and into it.

import * as os2 from '../../common/abi/constants';
import { ULONG } from '../../common/abi/macros';
import { MESSAGES } from '../../common/abi/messages';
import { bufferSize } from '../../common/abi/messages/message';
import { parsePrototype } from '../../common/abi/signatures/parse';
import { sizeof } from '../../common/abi/struct';
import {
  placeOf,
  stringIn,
  structView,
  writeFields,
  writeString,
} from '../../common/abi/struct-view';
import { CONVCONTEXT, DDEINIT, WNDPARAMS } from '../../common/abi/structs';
import type { HWND, MPARAM, MRESULT, Ref } from '../../common/abi/types';
import { program } from '../core/program';
import { traceCall } from '../core/trace';
import { DDEI_PCONVCONTEXT } from '../dde/initiate';
import { isOfClass } from '../win/windows/classes';
import { stackArguments } from './arguments';
import type { Machine, Trap } from './machine';
import type { Marshal } from './marshal';

/** Room for a window's text, when PM asks a program's procedure for it. */
const MAX_TEXT = 0x10000;
/** In WNDPARAMS. */
const TEXT_POINTER = 8;

/** This message shares its number with one of the value set's. */
const NOTEBOOK_BUTTONS = ['ULONG', 'PNOTEBOOKBUTTON[]'];

const WINDOW_PROCEDURE = {
  ...parsePrototype('HWND hwnd, sent ULONG msg to hwnd, MPARAM mp1, MPARAM mp2'),
  result: 'MRESULT',
};

function importPointer(marshal: Marshal, address: number, type: string, mps: MPARAM[]): MPARAM {
  const size = bufferSize(type, mps);
  if (size === undefined) return (marshal.valueAt(address, type.slice(1)) as MPARAM) ?? 0;
  if (!marshal.isReadable(address)) return address;
  if (type.startsWith('PBUFFER')) return marshal.bufferAt(address, size);
  // A buffer that cannot be written still serves for what only reads it.
  return marshal.bytesAt(address, size, marshal.clip(address, size, true) > 0);
}

export function importParameters(
  { marshal }: Machine,
  hwnd: HWND,
  msg: number,
  mps: MPARAM[],
): MPARAM[] {
  const types =
    msg === os2.BKM_SETNOTEBOOKBUTTONS && isOfClass(hwnd, os2.WC_NOTEBOOK)
      ? NOTEBOOK_BUTTONS
      : MESSAGES[msg];
  return mps.map((mp, index) =>
    typeof mp === 'number' && types?.[index]?.startsWith('P')
      ? importPointer(marshal, mp, types[index], mps)
      : mp,
  );
}

/** Hands a message from the program to `deliver`, and returns the result as the program takes it. */
export function fromProgram(
  machine: Machine,
  [hwnd, msg, mp1, mp2]: number[],
  deliver: (mp1: MPARAM, mp2: MPARAM) => unknown,
): number {
  const { marshal } = machine;
  const [first, second] = importParameters(machine, hwnd, msg, [mp1, mp2]);
  if (msg !== os2.WM_QUERYWINDOWPARAMS || !(first instanceof WNDPARAMS))
    return marshal.addressOf(deliver(first, second));
  // Here the text goes into the buffer that the pointer leads to, and the pointer stays.
  const { fsStatus, cchText: size } = first;
  const params = new WNDPARAMS({
    fsStatus: fsStatus & ~os2.WPM_CTLDATA,
    cchText: size,
    pszText: '',
  });
  const result = deliver(params, second);
  if (result && fsStatus & os2.WPM_TEXT && size)
    writeString(marshal, machine.read(mp1 + TEXT_POINTER), params.pszText ?? '', size);
  Object.assign(first, { cchText: params.cchText, cbCtlData: params.cbCtlData });
  return marshal.addressOf(result);
}

/** What runs when the program calls one of PM's window procedures by its address. */
export const windowProcedureTrap =
  (machine: Machine, procedure: (...args: MPARAM[]) => MRESULT): Trap =>
  () => {
    const args = stackArguments(machine, WINDOW_PROCEDURE.parameters);
    const run = () =>
      fromProgram(machine, args, (mp1, mp2) => procedure(args[0], args[1], mp1, mp2));
    machine.finish(program.trace ? traceCall('PFNWP', WINDOW_PROCEDURE, args, run) : run());
  };

const isTextBuffer = (mp: MPARAM): mp is Ref<string> =>
  typeof mp === 'object' && mp !== null && 'value' in mp && typeof mp.value === 'string';

/** A buffer gets the size that its message states, and two structs have more behind them than their fields. */
function laidOut({ marshal }: Machine, msg: number, mps: MPARAM[], index: number): MPARAM {
  const mp = mps[index];
  if (placeOf(mp)) return mp;
  if (isTextBuffer(mp)) {
    const size = bufferSize(MESSAGES[msg]?.[index] ?? '', mps);
    return size === undefined ? mp : marshal.copyOfBuffer(mp, Math.min(size, MAX_TEXT));
  }
  if (mp instanceof DDEINIT) {
    const address = marshal.room(sizeof(DDEINIT) + sizeof(CONVCONTEXT));
    writeFields(DDEINIT.layout, marshal, address, mp);
    writeFields(CONVCONTEXT.layout, marshal, address + mp.offConvContext, DDEI_PCONVCONTEXT(mp));
    return address;
  }
  if (msg !== os2.WM_QUERYWINDOWPARAMS || !(mp instanceof WNDPARAMS)) return mp;
  const size = Math.min(mp.cchText, MAX_TEXT);
  const pszText = marshal.room(size + 1, (at) => (mp.pszText = stringIn(marshal.bytesFrom(at))));
  const address = marshal.room(
    sizeof(WNDPARAMS),
    (at) => (mp.cchText = structView(WNDPARAMS, marshal, at).cchText),
  );
  writeFields(WNDPARAMS.layout, marshal, address, {
    fsStatus: mp.fsStatus,
    cchText: size,
    pszText,
  });
  return address;
}

export function callWindowProcedure(
  machine: Machine,
  address: number,
  [hwnd, message, ...mps]: MPARAM[],
): MRESULT {
  const msg = ULONG(message);
  const result = machine.marshal.callWith(address, () => [
    hwnd,
    msg,
    laidOut(machine, msg, mps, 0),
    laidOut(machine, msg, mps, 1),
  ]);
  const type = MESSAGES[msg]?.[2];
  return type ? (machine.marshal.valueAt(result, type.slice(1)) as MRESULT) : result;
}
