// The source's side of a drag of files.

import * as os2 from '../../common/abi/constants';
import { SHORT1FROMMP, ULONG } from '../../common/abi/macros';
import { check } from '../../common/abi/pm-error';
import { DRAGIMAGE, type DRAGTRANSFER, RENDERFILE } from '../../common/abi/structs';
import type { BOOL, HPOINTER, HWND, MPARAM, MRESULT, Nullable } from '../../common/abi/types';
import { hostPathIn } from '../../common/base/paths';
import { OBJECT_ROOT } from '../../common/state/window-table';
import { pointee, stringsIn } from '../core/convert';
import { call } from '../core/link';
import { ownWindow, requireWindow } from '../core/window';
import { driveLetters, locate, pathText } from '../files/drives';
import { send } from '../win/sending/send';
import { createWindow, destroyWindow } from '../win/windows/create';
import { WinSubclassWindow } from '../win/windows/words';
import { DrgDrag } from './drag';
import { fileItem, transferFile, withHandle } from './files';
import { dragInfoFrom, DrgDeleteDraginfoStrHandles, DrgFreeDraginfo } from './info';
import { dragText, DrgAddStrHandle, DrgDeleteStrHandle } from './strings';
import { DrgFreeDragtransfer, DrgPostTransferMsg } from './transfer';

type Names = readonly (string | null)[];

/** An object window that answers the target until each file's conversation has ended. */
class FileSource {
  /** The transfers that the caller is rendering, by the handle of the target's name. */
  private readonly rendering = new Map<number, { transfer: DRAGTRANSFER; hstrSource: number }>();
  private readonly unfinished: Set<number>;
  private isAborted = false;

  constructor(
    readonly hwnd: HWND,
    private readonly caller: HWND,
    private readonly files: string[],
    private readonly callerRenders: boolean,
    private readonly isMove: () => boolean,
  ) {
    this.unfinished = new Set(files.keys());
    const plain = WinSubclassWindow(
      this.hwnd,
      (hwnd, msg, mp1, mp2) => this.take(msg, mp1, mp2) ?? plain(hwnd, msg, mp1, mp2),
    );
  }

  private take(msg: number, mp1: MPARAM, mp2: MPARAM): MRESULT | undefined {
    if (msg === os2.DM_RENDER) return this.render(pointee(mp1));
    if (msg === os2.DM_FILERENDERED)
      this.rendered(pointee<RENDERFILE>(mp1).hstrTarget, SHORT1FROMMP(mp2) !== 0);
    if (msg === os2.DM_ENDCONVERSATION)
      this.finish(ULONG(mp1), (ULONG(mp2) & os2.DMFL_TARGETSUCCESSFUL) !== 0);
  }

  private render(transfer: DRAGTRANSFER): boolean {
    const file = this.files[transfer.pditem?.ulItemID ?? -1];
    // A window that the files only pass over gets none of them.
    const isDragging = call('currentDrag')?.parcel.head.hwndSource === this.hwnd;
    if (!file || this.isAborted || isDragging || !dragText(transfer.hstrRenderToName)) return false;
    const isMove = transfer.usOperation === os2.DO_MOVE;
    const [hstrSource, hstrTarget] = [DrgAddStrHandle(file), transfer.hstrRenderToName];
    this.rendering.set(hstrTarget, { transfer, hstrSource });
    const request = new RENDERFILE({
      hwndDragFiles: this.hwnd,
      hstrSource,
      hstrTarget,
      fMove: Number(isMove),
    });
    if (this.callerRenders && send(this.caller, os2.DM_RENDERFILE, request)) return true;
    const outcome = transferFile(this.caller, file, dragText(hstrTarget), isMove);
    this.isAborted = outcome === 'aborted';
    this.rendered(hstrTarget, outcome === 'done');
    return true;
  }

  private rendered(hstrTarget: number, isSuccess: boolean): void {
    const { transfer, hstrSource = 0 } = this.rendering.get(hstrTarget) ?? {};
    if (!transfer) return;
    this.rendering.delete(hstrTarget);
    DrgDeleteStrHandle(hstrSource);
    const outcome = isSuccess ? os2.DMFL_RENDEROK : os2.DMFL_RENDERFAIL;
    DrgPostTransferMsg(transfer.hwndClient, os2.DM_RENDERCOMPLETE, transfer, outcome, 0, false);
    DrgFreeDragtransfer(transfer);
  }

  private finish(index: number, isSuccess: boolean): void {
    if (!this.unfinished.delete(index)) return;
    const flags =
      os2.DF_SOURCE | (this.isMove() ? os2.DF_MOVE : 0) | (isSuccess ? os2.DF_SUCCESSFUL : 0);
    withHandle(this.files[index], (hstr) =>
      send(this.caller, os2.DM_DRAGFILECOMPLETE, hstr, flags),
    );
    if (!this.unfinished.size) destroyWindow(this.hwnd);
  }
}

/**
 * Drags files, and sees to the conversation after the drop. `hwnd` gets DM_DRAGFILECOMPLETE for
 * each.
 * @partial Folders are not copied or moved. A file with no type given is DRT_UNKNOWN, since
 * extended attributes are not read.
 */
export function DrgDragFiles(
  hwnd: HWND,
  apszFiles: Names,
  apszTypes: Nullable<Names>,
  apszTargets: Nullable<Names>,
  cFiles: number,
  hptrDrag: HPOINTER,
  vkTerm: number,
  fSourceRender: BOOL,
  _ulRsvd: number,
): boolean {
  const isWhole = (name: string) => /^[a-z]:[\\/]/i.test(name) || hostPathIn(name, driveLetters());
  const files = stringsIn(apszFiles, cFiles).map((name) =>
    isWhole(name) ? name : pathText(locate(name)),
  );
  check(cFiles > 0 && files.length === cFiles, os2.PMERR_INVALID_PARAMETERS);
  const caller = requireWindow(hwnd);
  const source = new FileSource(
    createWindow({ parent: OBJECT_ROOT, windowClass: os2.WC_STATIC }),
    caller,
    files,
    Boolean(fSourceRender),
    (): boolean => info.usOperation === os2.DO_MOVE,
  );
  const items = files.map((file, i) => ({
    ...fileItem(
      file,
      apszTypes ? apszTypes[i] : null,
      apszTargets ? apszTargets[i] : null,
      !fSourceRender,
    ),
    hwndItem: source.hwnd,
    ulItemID: i,
    fsSupportedOps: os2.DO_COPYABLE | os2.DO_MOVEABLE,
  }));
  const info = dragInfoFrom({}, items);
  let target = 0;
  try {
    target = DrgDrag(
      source.hwnd,
      info,
      new DRAGIMAGE({ hImage: hptrDrag, fl: os2.DRG_ICON }),
      cFiles,
      vkTerm,
      null,
    );
  } finally {
    if (!target) DrgDeleteDraginfoStrHandles(info);
    if (!target) destroyWindow(source.hwnd);
    // A target may never end its conversations.
    else ownWindow(hwnd)?.cleanups.add(() => ownWindow(source.hwnd) && destroyWindow(source.hwnd));
    DrgFreeDraginfo(info);
  }
  return true;
}
