import * as os2 from '../../../common/abi/constants';
import { Writer } from '../../../common/base/bytes';
import type { NativeCalls } from './index';

const UNWINDING = 2;
const XCPT_UNWIND = 0xc0000026;
const END_OF_CHAIN = 0xffffffff;

export const EXCEPTION_CALLS: NativeCalls = {
  DosSetExceptionHandler(machine, [registration]) {
    const { tib } = machine.scheduler.current;
    machine.write(registration, machine.read(tib));
    machine.write(tib, registration);
    return os2.NO_ERROR;
  },

  DosUnsetExceptionHandler(machine, [registration]) {
    machine.write(machine.scheduler.current.tib, machine.read(registration));
    return os2.NO_ERROR;
  },

  DosRaiseException(machine, [report]) {
    const count = Math.min(machine.read(report + 16), 4);
    const words = Array.from({ length: 5 + count }, (_, i) => machine.read(report + 4 * i));
    machine.finish(os2.NO_ERROR);
    machine.exceptions.dispatch(words);
    return undefined;
  },

  /**
   * Each handler above the one named is told, and taken off the chain.
   * @partial Handlers get XCPT_UNWIND and an empty context, whatever report the caller gives.
   */
  DosUnwindException(machine, [last, target]) {
    const { tib } = machine.scheduler.current;
    const report = machine.marshal.copyOf(
      new Writer().long(XCPT_UNWIND).long(UNWINDING).bytes(new Uint8Array(0x100)).finish(),
    );
    const unwind = () => {
      const registration = machine.read(tib);
      if (registration !== last && registration !== END_OF_CHAIN) {
        machine.write(tib, machine.read(registration));
        return machine.enter(
          machine.read(registration + 4),
          [report, registration, report + 0x24, 0],
          unwind,
        );
      }
      machine.addresses.unclaim(report);
      machine.exceptions.recover();
      machine.finish(os2.NO_ERROR);
      machine.cpu.eip = target;
    };
    unwind();
    return undefined;
  },
};
