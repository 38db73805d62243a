// What the default window procedure does with a drop that its window has no use for.

import * as os2 from '../../common/abi/constants';
import { MRFROM2SHORT } from '../../common/abi/macros';
import { DRAGTRANSFER } from '../../common/abi/structs';
import type { MPARAM } from '../../common/abi/types';
import { send } from '../win/sending/send';
import { addDefaults } from '../win/windows/default-procedure';
import { DrgDeleteDraginfoStrHandles, isDragInfo, releaseVisit } from './info';
import { DrgDeleteStrHandle } from './strings';
import { DrgFreeDragtransfer } from './transfer';

function discardDrop(mp1: MPARAM): void {
  if (!isDragInfo(mp1)) return;
  DrgDeleteDraginfoStrHandles(mp1);
  releaseVisit(mp1);
}

/** Tells the source that the target has failed, so that it does not wait for ever. */
function abandonTransfer(mp1: MPARAM): void {
  if (mp1 instanceof DRAGTRANSFER) endTransfer(mp1, false);
}

/** The target's last step in the conversation about one item. */
export function endTransfer(transfer: DRAGTRANSFER, isSuccess: boolean): void {
  const { pditem, hstrSelectedRMF, hstrRenderToName } = transfer;
  const outcome = isSuccess ? os2.DMFL_TARGETSUCCESSFUL : os2.DMFL_TARGETFAIL;
  if (pditem) send(pditem.hwndItem, os2.DM_ENDCONVERSATION, pditem.ulItemID, outcome);
  [hstrSelectedRMF, hstrRenderToName].forEach(DrgDeleteStrHandle);
  DrgFreeDragtransfer(transfer);
}

addDefaults({
  [os2.DM_DRAGOVER]: () => MRFROM2SHORT(os2.DOR_NEVERDROP, 0),
  [os2.DM_DROP]: (_hwnd, mp1) => discardDrop(mp1),
  [os2.DM_DROPHELP]: (_hwnd, mp1) => discardDrop(mp1),
  [os2.DM_RENDERCOMPLETE]: (_hwnd, mp1) => abandonTransfer(mp1),
});
