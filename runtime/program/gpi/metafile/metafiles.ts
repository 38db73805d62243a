import * as os2 from '../../../common/abi/constants';
import { check, fail } from '../../../common/abi/pm-error';
import { FATTRS } from '../../../common/abi/structs';
import type { HAB, HMF, HPS, Nullable, Ref } from '../../../common/abi/types';
import { FormatError } from '../../../common/base/format-error';
import { decodeMet, encodeMet, type MetFont, type MetPicture } from '../../../common/formats/met';
import { chain, IDENTITY, type Matrix } from '../../../common/raster/matrix';
import { clamp } from '../../../common/raster/rect';
import { bytesIn, numbersIn } from '../../core/convert';
import { Handles } from '../../core/handles';
import { program } from '../../core/program';
import { hostPathOf, readWholeFile } from '../../files/drives';
import { GpiCreateLogColorTable } from '../attributes/color-calls';
import { ColorTable } from '../core/colors';
import { defineOrder, give, hitsDuring, type Order } from '../core/orders';
import { spaces } from '../core/spaces';
import { type Medium, UNITS_PER_INCH } from '../core/view';
import { DOTS_PER_INCH } from '../fonts/font';
import { GpiCreateLogFont, MAX_LOCAL_ID } from '../fonts/logical-fonts';
import { GpiCloseSegment, GpiOpenSegment } from '../segments/segments';
import type { DeviceContext } from '../spaces/devices';
import type { PresentationSpace } from '../spaces/presentation-space';
import { checkNotStopped } from '../spaces/retained';
import { GpiSetPS, resetAttributes } from '../spaces/space-calls';
import { GocaPlayer } from './goca-reader';
import { GocaWriter } from './goca-writer';

const MAX_FILE_SIZE = 32 << 20;

/** An order, with the transform that led to the page. */
interface Recorded {
  order: Order;
  model: Matrix;
}

interface Metafile {
  bytes: Uint8Array;
  /** What was recorded in this program, which holds more than the bytes do. */
  recorded?: Recorded[];
}

export const metafiles = new Handles<Metafile>(os2.PMERR_INV_HMF);

const unitsPerInch = ({ view, device }: PresentationSpace) =>
  view.units === os2.PU_ARBITRARY
    ? 0
    : Math.round((device?.medium.dpi ?? DOTS_PER_INCH) / view.device[0]);

export class MetafileDevice implements DeviceContext {
  readonly type = os2.OD_METAFILE;
  readonly target = null;
  space?: PresentationSpace;
  private readonly writer = new GocaWriter(true);
  private readonly recorded: Recorded[] = [];
  private page = { unitsPerInch: 0, width: 0, height: 0 };

  constructor(readonly medium: Medium) {}

  /** A space brings along the fonts and colours that it has already. */
  begin(space: PresentationSpace): void {
    this.page = {
      unitsPerInch: unitsPerInch(space),
      width: space.view.width,
      height: space.view.height,
    };
    for (const [id, set] of space.loaded) this.record(['loadSet', id, set]);
    this.record(['colorTable', true, space.colors.isRgb, [...space.colors.entries]]);
    this.record(['palette', space.colors.palette]);
  }

  record(order: Order): void {
    const { space } = this;
    if (!space) return;
    const model = chain(
      space.attributes.model,
      space.view.instance,
      space.view.viewing,
      space.view.defaultView,
    );
    this.recorded.push({ order, model });
    this.writer.add(space, order, model);
  }

  close(): HMF {
    const { segments, fonts, bitmaps } = this.writer;
    return metafiles.add({
      bytes: encodeMet({
        ...this.page,
        coordinateSize: 4,
        view: IDENTITY,
        bitmaps,
        colors: [],
        isRgb: true,
        fonts: [...fonts.values()],
        segments,
      }),
      recorded: this.recorded,
    });
  }
}

function pictureOf({ bytes }: Metafile): MetPicture {
  try {
    return decodeMet(bytes);
  } catch (error) {
    if (error instanceof FormatError) fail(os2.PMERR_INV_METAFILE);
    throw error;
  }
}

/** Reads a .MET file. */
export function GpiLoadMetaFile(_hab: HAB, pszFilename: string): HMF {
  const metafile = { bytes: readWholeFile(pszFilename, MAX_FILE_SIZE) };
  pictureOf(metafile);
  return metafiles.add(metafile);
}

/**
 * Writes a new .MET file, and deletes the metafile.
 * @partial Bitmap patterns, viewing limits, underlines and a changed default font are left out of the
 * file, and text is in code page 850.
 */
export function GpiSaveMetaFile(hmf: HMF, pszFilename: string): boolean {
  const { bytes } = metafiles.require(hmf);
  program.files.writeFile(hostPathOf(pszFilename), bytes, 'new');
  return GpiDeleteMetaFile(hmf);
}

export function GpiDeleteMetaFile(hmf: HMF): boolean {
  metafiles.remove(hmf);
  return true;
}

export const GpiCopyMetaFile = (hmf: HMF): HMF => metafiles.add({ ...metafiles.require(hmf) });
export const GpiQueryMetaFileLength = (hmf: HMF): number => metafiles.require(hmf).bytes.length;

export function GpiQueryMetaFileBits(
  hmf: HMF,
  lOffset: number,
  lLength: number,
  pbData: Uint8Array,
): boolean {
  const { bytes } = metafiles.require(hmf);
  check(lOffset >= 0 && lOffset <= bytes.length, os2.PMERR_INV_METAFILE_OFFSET);
  bytesIn(pbData).set(bytes.subarray(lOffset, lOffset + clamp(lLength, 0, pbData.length)));
  return true;
}

/** Writes over a metafile's bytes from an offset on, and lengthens it if need be. */
export function GpiSetMetaFileBits(
  hmf: HMF,
  lOffset: number,
  lLength: number,
  pbBuffer: Uint8Array,
): boolean {
  const metafile = metafiles.require(hmf);
  check(lOffset >= 0 && lOffset <= metafile.bytes.length, os2.PMERR_INV_METAFILE_OFFSET);
  check(lLength >= 0 && lOffset + lLength <= MAX_FILE_SIZE, os2.PMERR_INV_METAFILE_LENGTH);
  const [old, given] = [metafile.bytes, bytesIn(pbBuffer).subarray(0, lLength)];
  metafile.bytes = Buffer.concat([
    old.subarray(0, lOffset),
    given,
    old.subarray(lOffset + given.length),
  ]);
  metafile.recorded = undefined;
  return true;
}

const PAGE_UNITS = [
  os2.PU_LOMETRIC,
  os2.PU_HIMETRIC,
  os2.PU_LOENGLISH,
  os2.PU_HIENGLISH,
  os2.PU_TWIPS,
];

function takePage(hps: HPS, { unitsPerInch: perInch, width, height, view }: MetPicture): void {
  const units =
    PAGE_UNITS.find((each) => UNITS_PER_INCH[each] === Math.round(perInch)) ??
    (perInch ? os2.PU_PELS : os2.PU_ARBITRARY);
  GpiSetPS(hps, { cx: Math.max(width, 0), cy: Math.max(height, 0) }, units);
  const space = spaces.require(hps);
  space.view = { ...space.view, defaultView: view };
}

function loadFont(hps: HPS, { id, face, isBold, isItalic, codepage, height }: MetFont): void {
  const attributes = new FATTRS({
    szFacename: face,
    fsSelection: (isBold ? os2.FATTR_SEL_BOLD : 0) | (isItalic ? os2.FATTR_SEL_ITALIC : 0),
    usCodePage: codepage,
    lMaxBaselineExt: height,
    fsFontUse: height ? 0 : os2.FATTR_FONTUSE_OUTLINE,
  });
  if (id && id <= MAX_LOCAL_ID) GpiCreateLogFont(hps, null, id, attributes);
}

function playFile(hps: HPS, picture: MetPicture): void {
  for (const font of picture.fonts) loadFont(hps, font);
  const table = picture.colors.flat();
  GpiCreateLogColorTable(hps, os2.LCOL_RESET, os2.LCOLF_INDRGB, 0, table.length, table);
  if (picture.isRgb) GpiCreateLogColorTable(hps, 0, os2.LCOLF_RGB, 0, 0, null);
  const player = new GocaPlayer(hps, picture);
  for (const { orders } of picture.segments.filter(({ isChained }) => isChained)) {
    restart(hps);
    player.play(orders);
  }
}

/** Lets a metafile use the space, and returns what gives the space back as the options say. */
function lend(space: PresentationSpace, options: number[]): () => void {
  const { view, attributes, pushed, isPreserving, clipPath, colors } = space;
  const loaded = new Map(space.loaded);
  space.view = { ...view, viewing: space.retained?.viewing ?? IDENTITY };
  space.colors = new ColorTable();
  space.isPreserving = false;
  return () => {
    Object.assign(space, { view, attributes, pushed, isPreserving, clipPath, shape: undefined });
    if (options[os2.PMF_COLORTABLES] !== os2.CTAB_REPLACE) space.colors = colors;
    if (options[os2.PMF_LCIDS] === os2.LC_LOADDISC) return;
    space.loaded.clear();
    for (const [id, set] of loaded) space.loaded.set(id, set);
  };
}

const setPlacement = defineOrder('placement', (space, model: Matrix) => {
  space.attributes.model = model;
});
const restart = defineOrder('reset', (space) => resetAttributes(space));

function playRecorded(space: PresentationSpace, recorded: Recorded[]): void {
  for (const { order, model } of recorded) {
    setPlacement(space.handle, model);
    if (order[0] !== 'model') give(space, order);
  }
}

/**
 * Draws a metafile, or in DM_RETAIN mode keeps it as a segment. With RES_RESET the space first takes
 * the metafile's page; with SUP_SUPPRESS nothing is drawn. Its fonts and colours stay loaded only
 * with LC_LOADDISC and CTAB_REPLACE, or for a segment.
 * @partial It always draws with its own fonts and colours. A file's drawing defaults, bitmap patterns
 * and viewing transforms are passed over, and the description is empty.
 */
export function GpiPlayMetaFile(
  hps: HPS,
  hmf: HMF,
  lCount1: number,
  alOptarray: Nullable<readonly number[]>,
  plSegCount: Nullable<Ref<number>>,
  _lCount2: number,
  pszDesc: Nullable<Ref<string>>,
): number {
  const space = spaces.require(hps);
  const metafile = metafiles.require(hmf);
  const picture = pictureOf(metafile);
  const options = numbersIn(alOptarray, lCount1);
  checkNotStopped(hps);
  if (plSegCount) plSegCount.value = 0;
  if (pszDesc) pszDesc.value = '';
  if (options[os2.PMF_RESET] === os2.RES_RESET) takePage(hps, picture);
  if (options[os2.PMF_SUPPRESS] === os2.SUP_SUPPRESS) return os2.GPI_OK;
  const { retained } = space;
  const isKept = retained && retained.mode !== os2.DM_DRAW;
  const opensSegment = isKept && !retained.open;
  const giveBack = isKept ? undefined : lend(space, options);
  if (opensSegment) GpiOpenSegment(hps, 0);
  try {
    return hitsDuring(hps, () => {
      restart(hps);
      if (metafile.recorded) playRecorded(space, metafile.recorded);
      else playFile(hps, picture);
    });
  } finally {
    if (opensSegment) GpiCloseSegment(hps);
    giveBack?.();
  }
}
