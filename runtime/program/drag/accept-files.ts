// The target's side of a drag of files.

import * as os2 from '../../common/abi/constants';
import { MPFROM2SHORT, MRFROM2SHORT, SHORT1FROMMP } from '../../common/abi/macros';
import { check } from '../../common/abi/pm-error';
import type { DRAGINFO, DRAGITEM, DRAGTRANSFER } from '../../common/abi/structs';
import type { HWND, MPARAM, MRESULT, Nullable } from '../../common/abi/types';
import { mapPoint } from '../../common/state/geometry';
import { DESKTOP } from '../../common/state/window-table';
import { pointee } from '../core/convert';
import { table } from '../core/program';
import { currentLocation, pathText } from '../files/drives';
import { send } from '../win/sending/send';
import { WinSubclassWindow } from '../win/windows/words';
import { plainName } from './confinement';
import { endTransfer } from './defaults';
import { FILE_RMF, transferFile, withHandle } from './files';
import { DrgDeleteDraginfoStrHandles, itemsOfDrag } from './info';
import { dragText, DrgAddStrHandle, DrgVerifyRMF, DrgVerifyType } from './strings';
import { DrgAllocDragtransfer, DrgSendTransferMsg } from './transfer';

const inFolder = (folder: string, name: string) =>
  folder.replace(/[\\/]?$/, folder.startsWith('/') ? '/' : '\\') + name;

class FileTarget {
  private isEmphasized = false;
  private isAborted = false;

  constructor(
    private readonly hwnd: HWND,
    private readonly folder: string,
    private readonly types: Nullable<string>,
    private readonly usual: number,
  ) {}

  take(msg: number, mp1: MPARAM, mp2: MPARAM): MRESULT | undefined {
    if (msg === os2.DM_DRAGOVER) return this.consider(pointee(mp1));
    if (msg === os2.DM_DRAGLEAVE || msg === os2.DM_DROPHELP) this.emphasize(pointee(mp1), false);
    if (msg === os2.DM_DROP) this.drop(pointee(mp1));
    else if (msg === os2.DM_RENDERCOMPLETE)
      this.finish(pointee(mp1), (SHORT1FROMMP(mp2) & os2.DMFL_RENDEROK) !== 0);
    else return undefined;
    return 0;
  }

  private accepts(item: DRAGITEM): boolean {
    return (
      DrgVerifyRMF(item, 'DRM_OS2FILE', null) && (!this.types || DrgVerifyType(item, this.types))
    );
  }

  private emphasize({ xDrop, yDrop }: DRAGINFO, isOn: boolean): void {
    if (isOn === this.isEmphasized) return;
    this.isEmphasized = isOn;
    const { x, y } = mapPoint(table, { x: xDrop, y: yDrop }, DESKTOP, this.hwnd);
    send(this.hwnd, os2.DM_EMPHASIZETARGET, MPFROM2SHORT(x, y), Number(isOn));
  }

  private consider(info: DRAGINFO): MRESULT {
    const isWanted = itemsOfDrag(info).some((item) => this.accepts(item));
    const isPossible = isWanted && info.usOperation !== os2.DO_LINK;
    this.emphasize(info, isPossible);
    if (!isWanted) return MRFROM2SHORT(os2.DOR_NEVERDROP, 0);
    return MRFROM2SHORT(isPossible ? os2.DOR_DROP : os2.DOR_NODROPOP, this.usual);
  }

  private drop(info: DRAGINFO): void {
    this.emphasize(info, false);
    this.isAborted = false;
    const operation = info.usOperation === os2.DO_DEFAULT ? this.usual : info.usOperation;
    for (const item of itemsOfDrag(info))
      this.fetch(item, operation === os2.DO_MOVE && (item.fsSupportedOps & os2.DO_MOVEABLE) !== 0);
    DrgDeleteDraginfoStrHandles(info);
  }

  /** A file whose place is known is copied here. Any other is asked for. */
  private fetch(pditem: DRAGITEM, isMove: boolean): void {
    const [container, source, wanted] = [
      pditem.hstrContainerName,
      pditem.hstrSourceName,
      pditem.hstrTargetName,
    ].map(dragText);
    // The source suggests a name, and no folder.
    const path = inFolder(this.folder, plainName(wanted || source));
    const transfer = Object.assign(DrgAllocDragtransfer(1), {
      hwndClient: this.hwnd,
      pditem,
      hstrSelectedRMF: DrgAddStrHandle(FILE_RMF),
      hstrRenderToName: DrgAddStrHandle(path),
      usOperation: isMove ? os2.DO_MOVE : os2.DO_COPY,
    });
    if (this.isAborted || !this.accepts(pditem)) return this.finish(transfer, false);
    if (container && source && !(pditem.fsControl & os2.DC_PREPARE)) {
      const outcome = transferFile(this.hwnd, inFolder(container, source), path, isMove);
      this.isAborted = outcome === 'aborted';
      return this.finish(transfer, outcome === 'done');
    }
    const ask = (msg: number) =>
      table.exists(pditem.hwndItem) && DrgSendTransferMsg(pditem.hwndItem, msg, transfer, 0);
    if (pditem.fsControl & os2.DC_PREPARE) ask(os2.DM_RENDERPREPARE);
    if (!ask(os2.DM_RENDER)) this.finish(transfer, false);
  }

  private finish(transfer: DRAGTRANSFER, isSuccess: boolean): void {
    const path = dragText(transfer.hstrRenderToName);
    const flags = os2.DF_SUCCESSFUL | (transfer.usOperation === os2.DO_MOVE ? os2.DF_MOVE : 0);
    endTransfer(transfer, isSuccess);
    if (isSuccess)
      withHandle(path, (hstr) => send(this.hwnd, os2.DM_DRAGFILECOMPLETE, hstr, flags));
  }
}

/**
 * From now on, files that are dropped on the window are copied or moved into a folder. The window
 * gets DM_EMPHASIZETARGET, DM_DRAGERROR and DM_DRAGFILECOMPLETE.
 * @partial Folders are not copied or moved.
 */
export function DrgAcceptDroppedFiles(
  hwnd: HWND,
  pszPath: Nullable<string>,
  pszTypes: Nullable<string>,
  ulDefaultOp: number,
  _ulRsvd: number,
): boolean {
  check(ulDefaultOp === os2.DO_COPY || ulDefaultOp === os2.DO_MOVE, os2.PMERR_INVALID_PARAMETERS);
  const target = new FileTarget(
    hwnd,
    pszPath || pathText(currentLocation()),
    pszTypes,
    ulDefaultOp,
  );
  const plain = WinSubclassWindow(
    hwnd,
    (window, msg, mp1, mp2) => target.take(msg, mp1, mp2) ?? plain(window, msg, mp1, mp2),
  );
  return true;
}
