import * as os2 from '../../../common/abi/constants';
import { MPFROM2SHORT, SHORT1FROMMP, SHORT2FROMMP, ULONG } from '../../../common/abi/macros';
import { FATTRS, type FONTDLG, STYLECHANGE } from '../../../common/abi/structs';
import type { HWND, MPARAM, MRESULT } from '../../../common/abi/types';
import type { DialogTemplate } from '../../../common/formats/res/dialog';
import { BLACK, WHITE } from '../../../common/raster/pixmap';
import { clamp } from '../../../common/raster/rect';
import { offerText, textIn } from '../../core/convert';
import { perProgram, table } from '../../core/program';
import { optionalWindow, requireWindow } from '../../core/window';
import { ONE } from '../../gpi/core/attributes';
import { defaultColor } from '../../gpi/core/colors';
import { fontNamed } from '../../gpi/fonts/font';
import { type Face, FACES, fontFor } from '../../gpi/fonts/logical-fonts';
import { metricsOf } from '../../gpi/fonts/metrics';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { drawLine } from '../../win/painting/draw-text';
import { paint } from '../../win/painting/paint';
import { invalidate } from '../../win/painting/update';
import { send } from '../../win/sending/send';
import { setText, textOf } from '../../win/windows/text';
import { WinQueryWindowPtr, WinSubclassWindow } from '../../win/windows/words';
import { askOwnerToDraw, ownerItem } from '../core/owner-draw';
import { STATIC_CLASS } from '../static/procedure';
import { WinDefDlgProc, WinDismissDlg } from './dialogs';
import {
  buttonRow,
  fillList,
  labelItem,
  runStandardDialog,
  standardTemplate,
  templateItem,
} from './standard';

const SIZES = [8, 10, 12, 14, 18, 24, 36, 48];
const STYLES = ['Normal', 'Bold', 'Italic', 'Bold Italic'];
const EMPHASES = [
  [os2.DID_OUTLINE, os2.FATTR_SEL_OUTLINE, 'O~utline'],
  [os2.DID_UNDERSCORE, os2.FATTR_SEL_UNDERSCORE, 'Un~derline'],
  [os2.DID_STRIKEOUT, os2.FATTR_SEL_STRIKEOUT, 'Stri~keout'],
] as const;
const [NORMAL_WEIGHT, BOLD_WEIGHT] = [5, 7];

function fontTemplate({ fl }: FONTDLG): DialogTemplate {
  const stop = os2.WS_TABSTOP | os2.WS_GROUP;
  const optional = (
    flag: number,
    id: number,
    text: string,
    style = 0,
  ): [number, string, number] | false => (fl & flag ? [id, text, style] : false);
  return standardTemplate(os2.DID_FONT_DIALOG, 'Font', 240, 118, [
    labelItem(os2.DID_NAME_PREFIX, '~Name:', 6, 106),
    templateItem(os2.WC_COMBOBOX, os2.DID_NAME, '', stop | os2.CBS_DROPDOWNLIST, [6, 34, 110, 71]),
    labelItem(os2.DID_STYLE_PREFIX, 'S~tyle:', 122, 106, 60),
    templateItem(
      os2.WC_COMBOBOX,
      os2.DID_STYLE,
      '',
      stop | os2.CBS_DROPDOWNLIST,
      [122, 58, 66, 47],
    ),
    labelItem(os2.DID_SIZE_PREFIX, '~Size:', 194, 106, 40),
    templateItem(os2.WC_COMBOBOX, os2.DID_SIZE, '', stop | os2.CBS_DROPDOWN, [194, 34, 40, 71]),
    templateItem(
      os2.WC_STATIC,
      os2.DID_SAMPLE_GROUPBOX,
      'Sample',
      os2.SS_GROUPBOX,
      [6, 24, 158, 64],
    ),
    templateItem(os2.WC_STATIC, os2.DID_SAMPLE, '', os2.SS_TEXT, [10, 28, 150, 50]),
    templateItem(
      os2.WC_STATIC,
      os2.DID_EMPHASIS_GROUPBOX,
      'Emphasis',
      os2.SS_GROUPBOX,
      [170, 24, 64, 64],
    ),
    ...EMPHASES.map(([id, , text], i) =>
      templateItem(os2.WC_BUTTON, id, text, os2.BS_AUTOCHECKBOX | os2.WS_TABSTOP, [
        175,
        64 - 14 * i,
        55,
        10,
      ]),
    ),
    ...buttonRow([
      [os2.DID_OK, 'OK'],
      optional(os2.FNTS_APPLYBUTTON, os2.DID_APPLY_BUTTON, '~Apply'),
      optional(os2.FNTS_RESETBUTTON, os2.DID_RESET_BUTTON, '~Reset'),
      [os2.DID_CANCEL, 'Cancel'],
      optional(
        os2.FNTS_HELPBUTTON,
        os2.DID_HELP_BUTTON,
        'Help',
        os2.BS_HELP | os2.BS_NOPOINTERFOCUS,
      ),
    ]),
  ]);
}

const isFixed = ({ name }: Face) => fontNamed(`10.${name}`).typeface.family === 'mono';

const kindOfFace = (face: Face) =>
  (face.points ? os2.FNTI_BITMAPFONT : os2.FNTI_VECTORFONT) |
  (isFixed(face) ? os2.FNTI_FIXEDWIDTHFONT : os2.FNTI_PROPORTIONALFONT);

class FontChooser {
  private readonly initial: { family: string; style: string; points: number; emphasis: number };
  private isFilling = false;
  /** As FNTM_STYLECHANGED last reported it. */
  private old = { flStyleOld: 0, usWeightOld: 0, flTypeOld: 0 };

  constructor(
    private readonly hwnd: HWND,
    readonly request: FONTDLG,
  ) {
    const { fl, fAttrs, pszFamilyname, fxPointSize, usWeight, flType, flStyle } = request;
    const face =
      fl & os2.FNTS_INITFROMFATTRS
        ? FACES.find(({ name }) => name === fAttrs.szFacename)
        : undefined;
    const isBold =
      usWeight > NORMAL_WEIGHT ||
      (face && (/Bold/.test(face.name) || fAttrs.fsSelection & os2.FATTR_SEL_BOLD));
    const isItalic =
      flType & os2.FTYPE_ITALIC ||
      (face && (/Italic/.test(face.name) || fAttrs.fsSelection & os2.FATTR_SEL_ITALIC));
    this.initial = {
      family: face?.family ?? textIn(pszFamilyname),
      style: STYLES[Number(!!isBold) + 2 * Number(!!isItalic)],
      points: Math.round(fxPointSize / ONE) || 10,
      emphasis: face ? fAttrs.fsSelection : flStyle,
    };
  }

  private item(id: number): HWND {
    return table.childWithId(this.hwnd, id);
  }

  private get faces(): Face[] {
    const { fl } = this.request;

    return FACES.filter(
      (face) =>
        !(fl & (face.points ? os2.FNTS_VECTORONLY : os2.FNTS_BITMAPONLY)) &&
        !(fl & (isFixed(face) ? os2.FNTS_PROPORTIONALONLY : os2.FNTS_FIXEDWIDTHONLY)),
    );
  }

  reset(): void {
    const { family, style, points, emphasis } = this.initial;
    const offered = (texts: string[], field: number, kindOf: (text: string) => number) =>
      texts.filter((text) =>
        send(this.hwnd, os2.FNTM_FILTERLIST, text, MPFROM2SHORT(field, kindOf(text))),
      );
    const { faces } = this;
    const families = offered(
      [...new Set(faces.map((face) => face.family))].sort(),
      os2.FNTI_FAMILYNAME,
      (name) =>
        faces.reduce((bits, face) => (face.family === name ? bits | kindOfFace(face) : bits), 0),
    );
    const styles = offered(STYLES, os2.FNTI_STYLENAME, () => 0);
    const sizes = offered(
      [...(this.request.pszPtSizeList?.match(/\d+/g) ?? SIZES.map(String))],
      os2.FNTI_POINTSIZE,
      () => os2.FNTI_DEFAULTLIST,
    );
    this.isFilling = true;
    fillList(
      this.item(os2.DID_NAME),
      families,
      families.includes(family)
        ? family
        : (families.find((name) => name === 'Helv') ?? families[0]),
    );
    fillList(this.item(os2.DID_STYLE), styles, style);
    fillList(this.item(os2.DID_SIZE), sizes);
    setText(this.item(os2.DID_SIZE), String(points));
    for (const [id, bit] of EMPHASES)
      send(this.item(id), os2.BM_SETCHECK, Number((emphasis & bit) !== 0));
    this.isFilling = false;
    this.keepStyle();
    send(this.hwnd, os2.FNTM_UPDATEPREVIEW, this.item(os2.DID_SAMPLE));
  }

  /** An image font is taken if there is one of that size, or no outline font. */
  choice() {
    const [family, style] = [os2.DID_NAME, os2.DID_STYLE].map((id) => textOf(this.item(id)));
    const wanted = clamp(parseInt(textOf(this.item(os2.DID_SIZE)), 10) || 10, 1, 360);
    const faces = this.faces.filter((face) => face.family === family);
    const outline = faces.find(
      ({ name, points }) =>
        !points && name === (style === STYLES[0] ? family : `${family} ${style}`),
    );
    const face =
      outline ??
      faces.sort(
        (a, b) => Math.abs((a.points ?? 0) - wanted) - Math.abs((b.points ?? 0) - wanted),
      )[0] ??
      FACES[0];
    const emphasis = EMPHASES.reduce(
      (bits, [id, bit]) => (send(this.item(id), os2.BM_QUERYCHECK) ? bits | bit : bits),
      0,
    );
    const [isBold, isItalic] = [/Bold/.test(style), /Italic/.test(style)];
    const points = face.points ?? wanted;
    const { height, averageWidth } = fontNamed(`${points}.${face.name}`);
    const fsSelection =
      emphasis |
      (outline ? 0 : (isBold ? os2.FATTR_SEL_BOLD : 0) | (isItalic ? os2.FATTR_SEL_ITALIC : 0));
    const fAttrs = new FATTRS({
      szFacename: face.name,
      fsSelection,
      lMatch: FACES.indexOf(face) + 1,
      lMaxBaselineExt: height,
      lAveCharWidth: averageWidth,
      fsFontUse: outline ? os2.FATTR_FONTUSE_OUTLINE | os2.FATTR_FONTUSE_TRANSFORMABLE : 0,
    });
    return {
      family,
      points,
      fAttrs,
      flStyle: emphasis,
      usWeight: isBold ? BOLD_WEIGHT : NORMAL_WEIGHT,
      flType: isItalic ? os2.FTYPE_ITALIC : 0,
    };
  }

  private keepStyle(): void {
    const { flStyle, usWeight, flType } = this.choice();
    this.old = { flStyleOld: flStyle, usWeightOld: usWeight, flTypeOld: flType };
  }

  changed(id: number): void {
    if (this.isFilling) return;
    const { family, points, flStyle, usWeight, flType } = this.choice();
    if (id === os2.DID_NAME) send(this.hwnd, os2.FNTM_FACENAMECHANGED, family);
    else if (id === os2.DID_SIZE)
      send(this.hwnd, os2.FNTM_POINTSIZECHANGED, String(points), points * ONE);
    else
      send(
        this.hwnd,
        os2.FNTM_STYLECHANGED,
        new STYLECHANGE({ flStyle, usWeight, flType, ...this.old }),
      );
    this.keepStyle();
    send(this.hwnd, os2.FNTM_UPDATEPREVIEW, this.item(os2.DID_SAMPLE));
  }

  drawSample(sample: HWND, space: PresentationSpace): void {
    const { fl, pszPreview, clrFore, clrBack } = this.request;
    const rect = table.extent(sample);
    if (
      fl & os2.FNTS_OWNERDRAWPREVIEW &&
      askOwnerToDraw(table.owner(this.hwnd), os2.DID_SAMPLE, space, ownerItem(sample, rect))
    )
      return;
    const [fore, back] =
      clrFore === clrBack
        ? [BLACK, WHITE]
        : [defaultColor(clrFore) ?? BLACK, defaultColor(clrBack) ?? WHITE];
    space.fill(rect, back);
    space.font = fontFor(this.choice().fAttrs);
    drawLine(space, pszPreview || 'abcdABCD', rect, fore, os2.DT_CENTER | os2.DT_VCENTER);
  }

  accept(): void {
    const { request } = this;
    const { family, points, fAttrs, ...style } = this.choice();
    const { lEmHeight, lXHeight, lExternalLeading } = metricsOf(fontFor(fAttrs), false);
    Object.assign(request.fAttrs, fAttrs);
    Object.assign(request, style, {
      fxPointSize: points * ONE,
      sNominalPointSize: 10 * points,
      usWidth: 5,
      flFlags: request.flFlags | os2.FNTF_SCREENFONTSELECTED,
      lEmHeight,
      lXHeight,
      lExternalLeading,
    });
    if (typeof request.pszFamilyname === 'object')
      offerText(request.pszFamilyname, request.usFamilyBufLen, family);
  }
}

const fontChoosers = perProgram(() => new Map<HWND, FontChooser>());

function startFontDialog(hwnd: HWND, chooser: FontChooser): void {
  const sample = table.childWithId(hwnd, os2.DID_SAMPLE);
  fontChoosers().set(hwnd, chooser);
  if (sample)
    WinSubclassWindow(sample, (window, msg, mp1, mp2) => {
      if (msg !== os2.WM_PAINT) return STATIC_CLASS.procedure(window, msg, mp1, mp2);
      paint(window, (space) => chooser.drawSample(window, space));
      return 0;
    });
  chooser.reset();
}

/** What the font dialog does with a message that the program's own procedure has no use for. */
export function WinDefFontDlgProc(hwnd: HWND, msg: number, mp1: MPARAM, mp2: MPARAM): MRESULT {
  const request = msg === os2.WM_INITDLG && WinQueryWindowPtr<FONTDLG>(hwnd, os2.QWL_USER);
  if (request) startFontDialog(hwnd, new FontChooser(hwnd, request));
  const chooser = fontChoosers().get(hwnd);
  const id = SHORT1FROMMP(mp1);
  if (msg === os2.FNTM_FILTERLIST) return true;
  if (msg === os2.FNTM_UPDATEPREVIEW) invalidate(ULONG(mp1));
  if (msg === os2.WM_DESTROY) fontChoosers().delete(hwnd);
  // BN_CLICKED has the same value.
  if (msg === os2.WM_CONTROL && SHORT2FROMMP(mp1) === os2.CBN_EFCHANGE) chooser?.changed(id);
  if (msg !== os2.WM_COMMAND || !chooser) return WinDefDlgProc(hwnd, msg, mp1, mp2);
  if (id === os2.DID_RESET_BUTTON) chooser.reset();
  if (id === os2.DID_OK || id === os2.DID_APPLY_BUTTON) chooser.accept();
  chooser.request.lReturn = id;
  if (id === os2.DID_OK || id === os2.DID_CANCEL) WinDismissDlg(hwnd, id);
  return 0;
}

/**
 * Lets the user choose a font. After DID_OK, `fAttrs` is ready for GpiCreateLogFont or MLM_SETFONT.
 * @partial It lists no printer fonts, ignores FNTS_NOSYNTHESIZEDFONTS, and has no three-state check
 * boxes.
 */
export function WinFontDlg(hwndP: HWND, hwndO: HWND | null, pfntd: FONTDLG): HWND {
  return runStandardDialog(
    requireWindow(hwndP),
    optionalWindow(hwndO),
    pfntd,
    WinDefFontDlgProc,
    () => fontTemplate(pfntd),
  );
}
