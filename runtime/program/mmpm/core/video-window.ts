// The frame in which a video shows when the program gives it no window.

import * as os2 from '../../../common/abi/constants';
import { RECTL } from '../../../common/abi/structs';
import { type HWND, ref } from '../../../common/abi/types';
import type { Video } from '../../../common/formats/media/media';
import { centered } from '../../../common/raster/rect';
import { Control, defineControl, modelOf } from '../../controls/core/control';
import { WinCalcFrameRect, WinCreateStdWindow } from '../../controls/frame/calls';
import { table } from '../../core/program';
import { WinFillRect } from '../../win/painting/draw';
import { WinBeginPaint, WinEndPaint } from '../../win/painting/paint';
import { moveWindow } from '../../win/placement/position';
import { addClass } from '../../win/windows/classes';
import { destroyWindow } from '../../win/windows/create';

const FRAME_FLAGS = os2.FCF_TITLEBAR | os2.FCF_SYSMENU | os2.FCF_SIZEBORDER | os2.FCF_MINMAX;

class VideoClient extends Control {
  onClose?: () => void;
}

const CLIENT_CLASS = defineControl({
  name: 'pmdesk.Video',
  style: os2.CS_SIZEREDRAW,
  create: (hwnd: HWND) => new VideoClient(hwnd),
  handlers: {
    [os2.WM_PAINT]({ hwnd }: VideoClient) {
      const area = new RECTL();
      const hps = WinBeginPaint(hwnd, 0, area);
      WinFillRect(hps, area, os2.CLR_BLACK);
      WinEndPaint(hps);
    },
    [os2.WM_CLOSE]: (client: VideoClient) => client.onClose?.(),
    [os2.WM_DESTROY]: (client: VideoClient) => client.onClose?.(),
  },
});

export class VideoWindow {
  private constructor(
    readonly frame: HWND,
    readonly client: HWND,
  ) {}

  /** It starts hidden. `onClose` is called when the user closes it, or it goes with its parent. */
  static create(parent: HWND, onClose: () => void): VideoWindow {
    addClass(CLIENT_CLASS);
    const client = ref(0);
    const frame = WinCreateStdWindow(
      parent,
      0,
      ref(FRAME_FLAGS),
      CLIENT_CLASS.name,
      '',
      0,
      0,
      0,
      client,
    );
    const window = new VideoWindow(frame, client.value);
    window.listen(onClose);
    return window;
  }

  private listen(onClose?: () => void): void {
    const model = modelOf(this.client, VideoClient);
    if (model) model.onClose = onClose;
  }

  get exists(): boolean {
    return table.exists(this.frame);
  }

  /** Centres it in its parent, at the video's size or as near to that as fits. */
  fit({ width, height }: Pick<Video, 'width' | 'height'>): void {
    const room = table.extent(table.parent(this.frame));
    const outer = new RECTL({ xRight: width, yTop: height });
    WinCalcFrameRect(this.frame, outer, false);
    const [across, up] = [outer.xRight - outer.xLeft - width, outer.yTop - outer.yBottom - height];
    const scale = Math.max(Math.min(1, (room.right - across) / width, (room.top - up) / height), 0);
    moveWindow(
      this.frame,
      centered(room, Math.round(width * scale) + across, Math.round(height * scale) + up),
    );
  }

  destroy(): void {
    this.listen(undefined);
    if (this.exists) destroyWindow(this.frame);
  }
}
