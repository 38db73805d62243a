// Device contexts.

import * as os2 from '../../../common/abi/constants';
import { SIZEL } from '../../../common/abi/structs';
import type { HBITMAP, HDC, HMF, HPS, HWND } from '../../../common/abi/types';
import { DESKTOP } from '../../../common/state/window-table';
import { Handles } from '../../core/handles';
import { perProgram, table } from '../../core/program';
import { requireOwnWindow, requireWindow } from '../../core/window';
import type { Order } from '../core/orders';
import { spaces } from '../core/spaces';
import { type Target, WindowTarget } from '../core/targets';
import type { Medium } from '../core/view';
import { DOTS_PER_INCH } from '../fonts/font';
import type { PresentationSpace } from './presentation-space';
import { GpiCreatePS } from './space-calls';

/** What a kind of device does beyond giving a place to draw. */
export interface DeviceContext {
  /** The presentation space that was made when a program drew on the device itself. */
  ownSpace?: HPS;
  /** An OD_ value. */
  readonly type: number;
  readonly medium: Medium;
  target: Target | null;
  handle?: HDC;
  space?: PresentationSpace;
  hwnd?: HWND;
  /** The bitmap that is selected into a memory device. */
  bitmap?: HBITMAP;
  /** A presentation space has been associated with it. */
  begin?(space: PresentationSpace): void;
  record?(order: Order): void;
  /** By DEVESC_ code. Each takes the call's text, and says whether it succeeded. */
  readonly escapes?: Record<number, ((text: string) => boolean) | undefined>;
  /** Returns the metafile that was recorded, if any. */
  close?(): HMF | void;
}

export const devices = new Handles<DeviceContext>(os2.PMERR_INV_HDC);

// IBM's editors draw straight on a device, through its handle with the low bit set.
spaces.behindOdd = (hdc) => {
  const device = devices.find(hdc);
  if (device && !device.space)
    device.ownSpace = GpiCreatePS(
      0,
      hdc,
      new SIZEL(),
      os2.PU_PELS | os2.GPIT_MICRO | os2.GPIA_ASSOC,
    );
  return device?.space;
};

export function screenMedium(): Medium {
  const { right: width, top: height } = table.extent(DESKTOP);
  return { width, height, dpi: DOTS_PER_INCH };
}

export const handleOfDevice = (device: DeviceContext): HDC =>
  (device.handle ??= devices.add(device));

export const windowDevice = (hwnd: HWND): DeviceContext => ({
  type: os2.OD_DIRECT,
  hwnd,
  get medium() {
    return screenMedium();
  },
  target: new WindowTarget(hwnd),
});

const windowDevices = perProgram(() => new Map<HWND, DeviceContext>());

export const deviceOfWindow = (hwnd: HWND): DeviceContext | undefined => windowDevices().get(hwnd);

/** The window's device context, for GpiCreatePS. It is closed with the window. */
export function WinOpenWindowDC(hwnd: HWND): HDC {
  const window = requireOwnWindow(hwnd);
  const device = deviceOfWindow(hwnd) ?? windowDevice(hwnd);
  if (!device.handle) {
    windowDevices().set(hwnd, device);
    window.cleanups.add(() => {
      windowDevices().delete(hwnd);
      devices.remove(handleOfDevice(device));
    });
  }
  return handleOfDevice(device);
}

export const WinQueryWindowDC = (hwnd: HWND): HDC =>
  deviceOfWindow(requireWindow(hwnd))?.handle ?? 0;

export const WinWindowFromDC = (hdc: HDC): HWND => devices.require(hdc).hwnd ?? 0;
