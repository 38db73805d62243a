import * as os2 from '../../../common/abi/constants';
import { fail } from '../../../common/abi/pm-error';
import type { IMAGEBUNDLE } from '../../../common/abi/structs';
import type { HBITMAP, HPS, HRGN } from '../../../common/abi/types';
import { DEFAULT_CODEPAGE } from '../../../common/base/codepage';
import type { Part } from '../../../common/display/parts';
import type { DrawCommand } from '../../../common/display/protocol';
import { typeset } from '../../../common/raster/glyphs';
import {
  type Brush,
  type Ink,
  inkOf,
  isMix,
  type Pattern,
  solid,
} from '../../../common/raster/ink';
import type { Pen } from '../../../common/raster/lines';
import {
  chain,
  IDENTITY,
  inclusiveBounds,
  inverse,
  type Matrix,
  roundPoint,
  transform,
} from '../../../common/raster/matrix';
import { BLACK, type Pixmap, WHITE } from '../../../common/raster/pixmap';
import { isEmpty, type Point, type Rect, rectAt } from '../../../common/raster/rect';
import {
  boundsOf,
  intersect,
  NO_REGION,
  type Region,
  regionOf,
} from '../../../common/raster/region';
import {
  type Attributes,
  DASHES,
  DEFAULT_ATTRIBUTES,
  patternOf,
  PATTERNS,
} from '../core/attributes';
import { ColorTable } from '../core/colors';
import { spaces } from '../core/spaces';
import type { Target } from '../core/targets';
import { modelToDevice, PLAIN_VIEW } from '../core/view';
import type { Font } from '../fonts/font';
import type { LogicalFont } from '../fonts/logical-fonts';
import { hintedFont } from '../fonts/type-style';
import type { DeviceContext } from './devices';
import type { Retained } from './retained';

/** Device pixels, joined by lines. */
export interface Figure {
  points: Point[];
  isClosed: boolean;
}

/** What is being defined between GpiBeginArea and GpiEndArea, or GpiBeginPath and GpiEndPath. */
export interface Shape {
  kind: 'area' | 'path';
  options: number;
  /** An area is filled with the attributes that it began with. */
  brush?: Brush;
  figures: Figure[];
}

/** What a local identifier stands for. */
export type Loaded = LogicalFont | { bitmap: HBITMAP; pattern: Pattern };

/** Gives the last result again for as long as it is asked with the very same inputs. */
class Memo<T> {
  private last?: { inputs: unknown[]; value: T };

  get(inputs: unknown[], compute: () => T): T {
    const { last } = this;
    if (last && inputs.every((input, i) => input === last.inputs[i])) return last.value;
    return (this.last = { inputs, value: compute() }).value;
  }
}

/**
 * Drawing state and a place to draw. The Gpi* functions and the controls both draw through it. Its
 * own methods take device coordinates.
 */
export class PresentationSpace {
  readonly handle: HPS = spaces.add(this);
  device?: DeviceContext;
  defaults = DEFAULT_ATTRIBUTES;
  attributes: Attributes = { ...DEFAULT_ATTRIBUTES };
  view = PLAIN_VIEW;
  colors = new ColorTable();
  codepage = DEFAULT_CODEPAGE;
  readonly loaded = new Map<number, Loaded>();
  /** Each undoes a GpiSavePS. */
  readonly saved: (() => void)[] = [];
  /** The attribute mode is AM_PRESERVE. */
  isPreserving = false;
  /** What GpiPop restores. */
  pushed: Partial<Attributes>[] = [];
  /** Limits drawing to what is being painted. */
  paintClip: Region | null = null;
  clipRegion: { handle: HRGN; region: Region } | null = null;
  clipPath: Region | null = null;
  shape?: Shape;
  /** The path that was last ended and has not been used. */
  path?: Figure[];
  /** Segments and draw controls, once a program uses any. */
  retained?: Retained;

  private readonly memos = { clip: new Memo<Region>(), matrix: new Memo<Matrix>() };

  constructor(
    public target: Target | null,
    public defaultFont: Font,
    readonly kind: 'cached' | 'micro' | 'normal',
  ) {}

  destroy(): void {
    if (spaces.find(this.handle)) spaces.remove(this.handle);
  }

  /** From world coordinates to the device. */
  get matrix(): Matrix {
    const {
      view,
      attributes: { model },
    } = this;
    return this.memos.matrix.get([view, model], () =>
      chain(model, view.instance, modelToDevice(view)),
    );
  }

  toDevice(point: Point): Point {
    const { matrix } = this;
    return matrix === IDENTITY ? point : roundPoint(transform(matrix, point));
  }

  get fromDevice(): Matrix {
    return inverse(this.matrix) ?? fail(os2.PMERR_MATRIX_OVERFLOW);
  }

  /** Sets attributes, and in AM_PRESERVE mode remembers their old values. */
  change(values: Partial<Attributes>): void {
    const names = Object.keys(values) as (keyof Attributes)[];
    if (this.isPreserving)
      this.pushed.push(Object.fromEntries(names.map((name) => [name, this.attributes[name]])));
    Object.assign(this.attributes, values);
  }

  /** The hinted font that is nearest to the current character set and box. */
  get font(): Font {
    return this.loaded.has(this.attributes.char.usSet) ? hintedFont(this) : this.defaultFont;
  }

  set font(font: Font) {
    this.defaultFont = font;
  }

  /** Where drawing has any effect. */
  get clip(): Region {
    const {
      paintClip,
      clipRegion,
      clipPath,
      view,
      attributes: { limits },
    } = this;
    const visible = this.target?.visible ?? NO_REGION;
    return this.memos.clip.get([visible, paintClip, clipRegion, clipPath, view, limits], () =>
      [
        paintClip,
        clipRegion?.region,
        clipPath,
        limits && regionOf(inclusiveBounds(modelToDevice(view), limits)),
        view.field && regionOf(inclusiveBounds(view.device, view.field)),
      ].reduce<Region>((all, each) => (each ? intersect(all, each) : all), visible),
    );
  }

  /** Runs `draw` with drawing also limited to `rect`. */
  clipped(rect: Rect, draw: () => void): void {
    const { paintClip } = this;
    this.paintClip = paintClip ? intersect(paintClip, regionOf(rect)) : regionOf(rect);
    try {
      draw();
    } finally {
      this.paintClip = paintClip;
    }
  }

  draw(command: DrawCommand): void {
    if (command.op !== 'part' && this.retained?.observe(command) === false) return;
    const { clip } = this;
    if (clip.length) this.target?.draw(command, clip);
  }

  fill(rect: Rect, rgb: number): void {
    if (!isEmpty(rect)) this.draw({ op: 'fill', rect, brush: solid(rgb) });
  }

  /** Has the theme draw a piece of a control. */
  part(part: Part): void {
    this.draw({ op: 'part', part });
  }

  /** Draws pixels at their own size, with their bottom left corner at x, y. */
  image(source: Pixmap, x: number, y: number): void {
    this.draw({ op: 'blit', blit: { source, to: rectAt(x, y, source.width, source.height) } });
  }

  /** Draws text in the current font with its baseline starting at x, y. */
  text(text: string, x: number, y: number, brush: Brush): void {
    const { font } = this;
    const stencil = typeset(font.glyphs(text), x, y, boundsOf(this.clip));
    if (stencil) this.draw({ op: 'stencil', stencil, brush });
    const rule = (at: number) =>
      this.draw({ op: 'fill', rect: rectAt(x, at, font.width(text), font.ruleWidth), brush });
    if (font.lines.underscore) rule(y - font.underlineDepth);
    if (font.lines.strikeout) rule(y + font.strikeHeight);
  }

  /** The pixel for a colour. With one bit a pixel, the background and the reset colour are 0, and all else is 1. */
  pixelOf(color: number): number {
    const rgb = this.colors.rgb(color);
    if (!this.target?.isMono || color === os2.CLR_TRUE || color === os2.CLR_FALSE) return rgb;
    if (color === os2.CLR_DEFAULT) return WHITE;
    return rgb === this.colors.reset || color === os2.CLR_BACKGROUND ? BLACK : WHITE;
  }

  get defaultBackground(): number {
    return this.pixelOf(this.target?.isMono ? os2.CLR_FALSE : os2.SYSCLR_WINDOW);
  }

  backgroundOf({ lBackColor }: IMAGEBUNDLE): number {
    return lBackColor === os2.CLR_DEFAULT ? this.defaultBackground : this.pixelOf(lBackColor);
  }

  /** A bundle's two colours as pixels. */
  pixelsOf(bundle: IMAGEBUNDLE): [fore: number, back: number] {
    return [this.pixelOf(bundle.lColor), this.backgroundOf(bundle)];
  }

  /** Dynamic segments are drawn with XOR, whatever their mixes. */
  private foreInk(pixel: number, mix: number): Ink {
    return inkOf(pixel, this.retained?.isInDynamic ? os2.FM_XOR : mix);
  }

  /** A bundle's colours under its mixes. There is no `back` where the background is left alone. */
  inks(bundle: IMAGEBUNDLE): Brush {
    const { usMixMode, usBackMixMode } = bundle;
    const [fore, back] = this.pixelsOf(bundle);
    const isOpaque =
      usBackMixMode !== os2.BM_DEFAULT &&
      usBackMixMode !== os2.BM_LEAVEALONE &&
      isMix(usBackMixMode) &&
      !this.retained?.isInDynamic;
    return {
      fore: this.foreInk(fore, usMixMode),
      back: isOpaque ? inkOf(back, usBackMixMode) : undefined,
    };
  }

  /** What lines are drawn with. */
  pen(): Pen {
    const { lColor, usMixMode, usType } = this.attributes.line;
    return { ink: this.foreInk(this.pixelOf(lColor), usMixMode), dashes: DASHES[usType] };
  }

  /** What areas are filled with. */
  brush(): Brush {
    const { area } = this.attributes;
    const set = this.loaded.get(area.usSet);
    const plain = set && 'pattern' in set ? set.pattern : PATTERNS[area.usSymbol];
    const { x, y } = plain ? this.toDevice(area.ptlRefPoint) : { x: 0, y: 0 };
    const pattern =
      plain && (x | y) & 7
        ? patternOf((across, up) => (plain[(up - y) & 7] & (0x80 >> ((across - x) & 7))) !== 0)
        : plain;
    return { ...this.inks(area), pattern };
  }
}
