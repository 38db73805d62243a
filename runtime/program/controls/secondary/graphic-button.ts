// WC_GRAPHICBUTTON: a push button with a row of bitmaps, which may stay down or play them in turn.

import * as os2 from '../../../common/abi/constants';
import { MPFROM2SHORT, SHORT, SHORT1FROMMP, ULONG } from '../../../common/abi/macros';
import type { HBITMAP, HWND, MPARAM } from '../../../common/abi/types';
import { Reader } from '../../../common/base/bytes';
import { decodeText } from '../../../common/base/codepage';
import { hasMnemonic } from '../../../common/base/mnemonics';
import { BLACK, type Pixmap } from '../../../common/raster/pixmap';
import { centered, holds, inset, offset, rectAt, widthOf } from '../../../common/raster/rect';
import { pointIn } from '../../core/convert';
import { shared, table } from '../../core/program';
import { storage } from '../../core/storage';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { decodeResource, resourceModule, withResourceModule } from '../../modules/resources';
import { imageOf } from '../../win/images/handles';
import { halftoned } from '../../win/images/pointers';
import { keyIn } from '../../win/input/keys';
import { drawLine } from '../../win/painting/draw-text';
import { changeFocus } from '../../win/placement/focus';
import { moveWindow } from '../../win/placement/position';
import { post } from '../../win/sending/post';
import { WinStartTimer, WinStopTimer } from '../../win/sending/timers';
import {
  Control,
  defineControl,
  forMessages,
  painting,
  passKeyOn,
  windowParams,
} from '../core/control';
import { drawCentered, loadOwnImage } from '../core/images';

const ANIMATION_TIMER = 1;
const MARGIN = 3;

class GraphicButton extends Control {
  images: HBITMAP[] = [];
  /** Which bitmap each GB_ state shows, and where an animation begins and ends. */
  readonly indexes = new Map<number, number>();
  index = 0;
  isDown = false;
  isPressed = false;
  isAnimating = false;
  rate = 166;
  textPosition = os2.GB_TEXTBELOW;

  constructor(
    hwnd: HWND,
    public text: string,
  ) {
    super(hwnd);
  }

  get state(): number {
    return this.isDown ? os2.GB_DOWN : os2.GB_UP;
  }

  get image(): Pixmap | undefined {
    const special =
      this.isDisabled && this.has(os2.GBS_DISABLEBITMAP)
        ? os2.GB_DISABLE
        : this.isPressed && this.has(os2.GBS_HILITEBITMAP)
          ? os2.GB_HILITE
          : 0;
    return imageOf(this.images[this.indexes.get(special) ?? this.index] ?? 0);
  }

  /** A state, or with GB_TOGGLE the other one. */
  setState(state: number): void {
    const isDown = state === os2.GB_TOGGLE ? !this.isDown : state === os2.GB_DOWN;
    const isChange = isDown !== this.isDown;
    this.isDown = isDown;
    if (!this.isAnimating) this.index = this.indexes.get(this.state) ?? 0;
    this.redraw();
    if (isChange) this.notify(isDown ? os2.GBN_BUTTONDOWN : os2.GBN_BUTTONUP);
  }

  animate(isOn: boolean): void {
    this.isAnimating = isOn;
    if (isOn) WinStartTimer(0, this.hwnd, ANIMATION_TIMER, this.rate);
    else WinStopTimer(0, this.hwnd, ANIMATION_TIMER);
    this.setState(this.state);
  }
}

/** Templates give these buttons a token height, and count on their growing. */
function growToFit(button: GraphicButton): void {
  const { text, image, hwnd } = button;
  const { left, bottom, right, top } = table.rect(hwnd);
  const width = Math.max(right - left, (image?.width ?? 0) + 2 * MARGIN);
  const height = Math.max(
    top - bottom,
    (image?.height ?? 0) + (text ? button.font.height : 0) + 2 * MARGIN,
  );
  moveWindow(hwnd, rectAt(left, bottom, width, height));
}

/** A template has GB_RESOURCE, the text, a count and ids. A program's struct has a pointer to the text, and a module. */
function applyGraphics(button: GraphicButton, given: MPARAM): boolean {
  if (!(given instanceof Uint8Array)) return false;
  const { text, hmod, ids } = decodeResource(given, (bytes) => {
    const reader = new Reader(bytes, 'graphic button');
    const head =
      reader.word() === os2.GB_RESOURCE
        ? { text: decodeText(reader.terminated()), hmod: resourceModule() }
        : { text: storage().stringAt(reader.long()) ?? '', hmod: reader.long() };
    return { ...head, ids: Array.from({ length: reader.word() }, () => reader.word()) };
  });
  button.text = text;
  button.images = withResourceModule(hmod, () =>
    ids.map((id) => loadOwnImage(button.hwnd, `#${id}`, true)),
  );
  button.describe({ text });
  growToFit(button);
  button.redraw();
  return true;
}

function draw(button: GraphicButton, space: PresentationSpace): void {
  const { extent, text, image } = button;
  const pressed = button.isDown || button.isPressed;
  space.part({
    kind: 'pushButton',
    rect: extent,
    face: shared.color(os2.SYSCLR_BUTTONMIDDLE),
    pressed,
    isDefault: false,
    border: true,
  });
  const [imageHeight, textHeight] = [image?.height ?? 0, text ? space.font.height : 0];
  const block = offset(
    centered(extent, widthOf(extent) - 4, imageHeight + textHeight),
    Number(pressed),
    -Number(pressed),
  );
  const isBelow = button.textPosition === os2.GB_TEXTBELOW;
  drawCentered(
    space,
    image && button.isDisabled ? halftoned(image) : image,
    isBelow
      ? { ...block, bottom: block.bottom + textHeight }
      : { ...block, top: block.top - textHeight },
  );
  drawLine(
    space,
    text,
    block,
    button.textColor,
    os2.DT_CENTER | os2.DT_MNEMONIC | (isBelow ? os2.DT_BOTTOM : 0),
  );
  if (button.hasFocus) space.part({ kind: 'focus', rect: inset(extent, 4), color: BLACK });
}

function click(button: GraphicButton): true {
  if (button.has(os2.GBS_AUTOTWOSTATE)) button.setState(os2.GB_TOGGLE);
  if (button.has(os2.GBS_AUTOANIMATION)) button.animate(!button.isAnimating);
  post(button.owner, os2.WM_COMMAND, button.id, MPFROM2SHORT(os2.CMDSRC_PUSHBUTTON, true));
  return true;
}

function press(button: GraphicButton, isPressed: boolean): true {
  button.isPressed = isPressed;
  button.setCapture(isPressed);
  button.redraw();
  if (isPressed) button.notify(os2.GBN_BUTTONHILITE);
  return true;
}

function setIndex(button: GraphicButton, state: number, wanted: number): true {
  const last = button.images.length - 1;
  const index =
    {
      [os2.GB_INDEX_FORWARD]: (button.index + 1) % (last + 1),
      [os2.GB_INDEX_BACKWARD]: (button.index || last + 1) - 1,
      [os2.GB_INDEX_FIRST]: 0,
      [os2.GB_INDEX_LAST]: last,
    }[wanted] ?? wanted;
  button.indexes.set(state === os2.GB_CURRENTSTATE ? button.state : state, index);
  button.setState(button.state);
  return true;
}

export const GRAPHIC_BUTTON_CLASS = defineControl({
  name: os2.WC_GRAPHICBUTTON,
  style: os2.CS_SIZEREDRAW,
  create: (hwnd, { pszText }) => new GraphicButton(hwnd, pszText ?? ''),
  handlers: {
    ...painting(draw),
    ...windowParams<GraphicButton>({
      getText: (button) => button.text,
      setText(button, text) {
        button.text = text;
        button.redraw();
      },
    }),
    ...forMessages<GraphicButton>([os2.WM_BUTTON1DOWN, os2.WM_BUTTON1DBLCLK], (button) => {
      changeFocus(button.hwnd);
      return press(button, true);
    }),
    [os2.WM_CREATE]: (button, mp1) => void applyGraphics(button, mp1),
    [os2.WM_BUTTON1UP]: (button, mp1) =>
      button.isPressed &&
      press(button, false) &&
      holds(button.extent, pointIn(mp1)) &&
      click(button),
    [os2.WM_CHAR](button, mp1, mp2, msg) {
      const key = keyIn(mp1, mp2);
      return key.virtualKey === os2.VK_SPACE
        ? !key.isDown || click(button)
        : passKeyOn(button, mp1, mp2, msg);
    },
    [os2.BM_CLICK]: click,
    [os2.WM_SETFOCUS](button, _other, hasFocus) {
      button.redraw();
      button.notify(os2.GBN_SETFOCUS, hasFocus);
    },
    [os2.WM_TIMER](button) {
      const [first = 0, last = button.images.length - 1] = [
        os2.GB_ANIMATIONBEGIN,
        os2.GB_ANIMATIONEND,
      ].map((state) => button.indexes.get(state));
      button.index = button.index >= last ? first : button.index + 1;
      button.redraw();
    },
    [os2.WM_QUERYDLGCODE]: () => os2.DLGC_BUTTON | os2.DLGC_PUSHBUTTON,
    [os2.WM_MATCHMNEMONIC]: (button, mp1) =>
      hasMnemonic(button.text, String.fromCharCode(SHORT1FROMMP(mp1))),
    [os2.GBM_SETGRAPHICDATA]: applyGraphics,
    [os2.GBM_ANIMATE](button, mp1) {
      button.animate(SHORT1FROMMP(mp1) !== 0);
      return true;
    },
    [os2.GBM_QUERYANIMATIONACTIVE]: (button) => button.isAnimating,
    [os2.GBM_SETANIMATIONRATE]: (button, mp1) => (button.rate = ULONG(mp1)) > 0,
    [os2.GBM_QUERYANIMATIONRATE]: (button) => button.rate,
    [os2.GBM_SETSTATE](button, mp1) {
      button.setState(SHORT1FROMMP(mp1));
      return true;
    },
    [os2.GBM_QUERYSTATE]: (button) => button.state,
    [os2.GBM_SETBITMAPINDEX]: (button, mp1, mp2) => setIndex(button, SHORT1FROMMP(mp1), SHORT(mp2)),
    [os2.GBM_QUERYBITMAPINDEX]: (button, mp1) =>
      SHORT1FROMMP(mp1) === os2.GB_MAXINDEX
        ? button.images.length - 1
        : (button.indexes.get(SHORT1FROMMP(mp1)) ?? button.index),
    [os2.GBM_SETTEXTPOSITION](button, mp1) {
      button.textPosition = SHORT1FROMMP(mp1);
      button.redraw();
      return true;
    },
    [os2.GBM_QUERYTEXTPOSITION]: (button) => button.textPosition,
  },
});
