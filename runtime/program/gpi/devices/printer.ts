// The one printer. Each document becomes a PDF file in C:\Printed.

import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import { sizeof } from '../../../common/abi/struct';
import { placeOf } from '../../../common/abi/struct-view';
import { DRIVDATA, HCINFO, PRQINFO3 } from '../../../common/abi/structs';
import type { HAB, HDC, Nullable, Ref } from '../../../common/abi/types';
import { encodePdf, type PdfPage, pdfPageOf } from '../../../common/formats/pdf';
import { createPixmap, WHITE } from '../../../common/raster/pixmap';
import { putStructs } from '../../core/convert';
import { call } from '../../core/link';
import { program } from '../../core/program';
import { hostPathOf } from '../../files/drives';
import { MemoryTarget } from '../core/targets';
import type { Medium } from '../core/view';
import { type DeviceContext, devices } from '../spaces/devices';

const QUEUE = 'PDF';
const DRIVER = 'PMDESK';
const DEVICE = 'PDF file';
const FOLDER = 'C:\\Printed';
const MAX_PAGES = 1000;
const A4 = { width: 210, height: 297 };
const DPI = 150;
const PAPER: Medium = {
  width: Math.round((A4.width * DPI) / 25.4),
  height: Math.round((A4.height * DPI) / 25.4),
  dpi: DPI,
};

export class Printer implements DeviceContext {
  readonly medium = PAPER;
  readonly target = new MemoryTarget(createPixmap(PAPER.width, PAPER.height, WHITE));
  private pages: PdfPage[] = [];
  private title = '';

  constructor(readonly type: number) {}

  private endPage(): boolean {
    if (this.pages.length >= MAX_PAGES) return false;
    this.pages.push(pdfPageOf(this.target.pixmap));
    this.target.pixmap.pixels.fill(WHITE);
    return true;
  }

  /** No earlier file is overwritten. */
  private write(pages: PdfPage[]): void {
    const name =
      (this.title.split(/[\\/]/).at(-1) ?? '')
        .replace(/[^\p{L}\p{N} _-]+/gu, ' ')
        .trim()
        .slice(0, 80) || program.name;
    program.files.makeFolder(hostPathOf(FOLDER), true);
    let path = hostPathOf(`${FOLDER}\\${name}.pdf`);
    for (let copy = 2; program.files.exists(path); copy++)
      path = hostPathOf(`${FOLDER}\\${name} ${copy}.pdf`);
    program.files.writeFile(path, encodePdf(this.title, pages, DPI), 'new');
    call('print', 'stderr', `pmdesk: ${program.name} printed ${path}\n`);
  }

  /** Closing the device also ends a document. */
  close(): void {
    if (this.target.pixmap.pixels.some((pixel) => pixel !== WHITE)) this.endPage();
    const pages = this.pages.splice(0);
    if (pages.length && this.type !== os2.OD_INFO) this.write(pages);
  }

  private discard(): true {
    this.pages = [];
    this.target.pixmap.pixels.fill(WHITE);
    return true;
  }

  readonly escapes = {
    [os2.DEVESC_STARTDOC]: (title: string) => {
      this.title = title;
      return this.discard();
    },
    [os2.DEVESC_NEWFRAME]: () => this.endPage(),
    [os2.DEVESC_ENDDOC]: () => {
      this.close();
      return true;
    },
    [os2.DEVESC_ABORTDOC]: () => this.discard(),
  };
}

const driverData = () =>
  new DRIVDATA({ cb: sizeof(DRIVDATA), lVersion: 1, szDeviceName: DEVICE, abGeneralData: [0] });

/** What PRQINFO3 and its strings take in an executable's buffer. */
const QUEUE_INFO_SIZE = 256;

function describeQueue(
  level: number,
  buffer: Nullable<PRQINFO3 | PRQINFO3[]>,
  size: number,
  needed: Ref<number>,
): number {
  if (level !== 3 && level !== 4) return os2.ERROR_INVALID_LEVEL;
  needed.value = QUEUE_INFO_SIZE;
  if (!buffer || (placeOf(buffer) && size < QUEUE_INFO_SIZE)) return os2.ERROR_MORE_DATA;
  const texts = {
    pszSepFile: '',
    pszParms: '',
    pszPrProc: 'PMPRINT',
    pszComment: DEVICE,
    pszPrinters: QUEUE,
    pszDriverName: `${DRIVER}.${DEVICE}`,
  };
  putStructs(buffer, PRQINFO3, [
    new PRQINFO3({
      ...texts,
      pszName: QUEUE,
      uPriority: 5,
      fsType: PRQ3_TYPE_APPDEFAULT,
      pDriverData: driverData(),
    }),
  ]);
  return os2.NO_ERROR;
}

const PRQ3_TYPE_APPDEFAULT = 4;

/**
 * Lists the print queues. Without a buffer it counts them, and returns ERROR_MORE_DATA.
 * @partial Levels 5 to 7 are refused, and any computer's name means this one.
 */
export function SplEnumQueue(
  _pszComputerName: Nullable<string>,
  ulLevel: number,
  pBuf: Nullable<PRQINFO3 | PRQINFO3[]>,
  cbBuf: number,
  pcReturned: Ref<number>,
  pcTotal: Ref<number>,
  pcbNeeded: Ref<number>,
  _pReserved: unknown,
): number {
  const result = describeQueue(ulLevel, pBuf, cbBuf, pcbNeeded);
  pcTotal.value = 1;
  pcReturned.value = result ? 0 : 1;
  return result;
}

/**
 * Describes the print queue of that name. There is one, `PDF`.
 * @partial Levels 5 to 7 are refused, and any computer's name means this one.
 */
export function SplQueryQueue(
  _pszComputerName: Nullable<string>,
  pszQueueName: string,
  ulLevel: number,
  pBuf: Nullable<PRQINFO3>,
  cbBuf: number,
  pcbNeeded: Ref<number>,
): number {
  return pszQueueName.toUpperCase() === QUEUE
    ? describeQueue(ulLevel, pBuf, cbBuf, pcbNeeded)
    : os2.NERR_QNotFound;
}

/**
 * Gives the job properties, or without a buffer their size.
 * @partial Every name means the one printer, and DPDM_POSTJOBPROP shows no dialog.
 */
export function DevPostDeviceModes(
  _hab: HAB,
  pdrivDriverData: Nullable<DRIVDATA>,
  _pszDriverName: Nullable<string>,
  _pszDeviceName: Nullable<string>,
  _pszName: Nullable<string>,
  _flOptions: number,
): number {
  if (!pdrivDriverData) return sizeof(DRIVDATA);
  Object.assign(pdrivDriverData, driverData());
  return os2.DEV_OK;
}

/** The printer's one form, A4. With `lForms` 0 it only counts. */
export function DevQueryHardcopyCaps(
  hdc: HDC,
  lStartForm: number,
  lForms: number,
  phciHcInfo: Nullable<HCINFO | HCINFO[]>,
): number {
  check(devices.require(hdc) instanceof Printer, os2.PMERR_INV_DC_TYPE);
  check(lStartForm === 0, os2.PMERR_INV_FORMS_CODE);
  const form = {
    szFormname: 'A4',
    cx: A4.width,
    cy: A4.height,
    xRightClip: A4.width,
    yTopClip: A4.height,
    xPels: PAPER.width,
    yPels: PAPER.height,
    flAttributes: os2.HCAPS_CURRENT,
  };
  if (lForms && phciHcInfo) putStructs(phciHcInfo, HCINFO, [new HCINFO(form)]);
  return 1;
}
