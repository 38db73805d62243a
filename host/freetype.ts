// One FreeType for the whole desktop. It is WebAssembly that evaluates code as it loads, so it
// could not run under the page's content policy, and a copy in each program would cost 16 MB.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import type loadFreeType from '../node_modules/freetype-wasm/dist/freetype';
import type { FT_FaceRec, FT_GlyphSlotRec } from '../node_modules/freetype-wasm/dist/freetype';
import type { Glyph, Typeface } from '../runtime/common/raster/glyphs';
import { NO_RECT, rectAt } from '../runtime/common/raster/rect';
import { FONT_FILES } from './font-files';
import { DIST } from './paths';

type FreeType = Awaited<ReturnType<typeof loadFreeType>>;

/** FreeType's wrapper hands bitmaps over in the DOM's class of this name. */
class ImageData {
  constructor(readonly data: Uint8ClampedArray) {}
}

const NOTHING: Glyph = { rect: NO_RECT, bits: new Uint8Array(), advance: 0 };

function glyphOf({ bitmap, bitmap_left, bitmap_top, advance }: FT_GlyphSlotRec): Glyph {
  const { width, rows } = bitmap;
  const rgba = (bitmap.imagedata as ImageData | null)?.data ?? [];
  const bits = Uint8Array.from({ length: width * rows }, (_, index) => {
    const [x, y] = [index % width, rows - 1 - Math.floor(index / width)];
    return rgba[4 * (y * width + x) + 3] ? 1 : 0;
  });
  const rect = rectAt(bitmap_left, bitmap_top - rows, width, rows);
  return { rect, bits, advance: Math.round(advance.x / 64) };
}

/** The wrapper fills in the object that it is given; at once, if that brings the instance. */
function startFreeType(): FreeType {
  const { default: load } = createRequire(__filename)(join(DIST, 'freetype.js')) as {
    default: (module: object) => unknown;
  };
  const code = new WebAssembly.Module(readFileSync(join(DIST, 'freetype.wasm')));
  const freeType: object = {
    // It would print what it also throws.
    printErr: () => undefined,
    instantiateWasm: (imports: WebAssembly.Imports, take: (instance: object) => void) =>
      take(new WebAssembly.Instance(code, imports)),
  };
  Object.assign(globalThis, { ImageData });
  withoutNewHandlers(() => load(freeType));
  return freeType as FreeType;
}

/** The wrapper adds handlers that would take the process down on any error; they are removed. */
function withoutNewHandlers(work: () => void): void {
  const events: NodeJS.EventEmitter = process;
  const before = ['uncaughtException', 'unhandledRejection'].map(
    (name) => [name, events.listeners(name)] as const,
  );
  work();
  for (const [name, kept] of before) {
    for (const listener of events.listeners(name)) {
      if (!kept.includes(listener)) events.off(name, listener as () => void);
    }
  }
}

export const fileOf = ({ family, bold, italic }: Typeface) =>
  join(DIST, 'fonts', basename(FONT_FILES[family][Number(bold) + 2 * Number(italic)]));

export class GlyphRenderer {
  private freeType = startFreeType();
  private readonly faces = new Map<string, FT_FaceRec>();

  /** The wrapper's memory cannot grow, and does not hold all the fonts. When it is full, a new one starts. */
  private render(typeface: Typeface, codePoint: number): FT_GlyphSlotRec | undefined {
    try {
      return this.load(typeface, codePoint);
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
      this.freeType = startFreeType();
      this.faces.clear();
      return this.load(typeface, codePoint);
    }
  }

  private load(typeface: Typeface, codePoint: number): FT_GlyphSlotRec | undefined {
    const { freeType } = this;
    const file = fileOf(typeface);
    const face = this.faces.get(file) ?? freeType.LoadFontFromBytes(readFileSync(file))[0];
    this.faces.set(file, face);
    freeType.SetFont(face.family_name, face.style_name);
    freeType.SetPixelSize(0, typeface.size);
    const flags =
      freeType.FT_LOAD_RENDER | freeType.FT_LOAD_TARGET_MONO | freeType.FT_LOAD_MONOCHROME;
    return freeType.LoadGlyphs([codePoint], flags).get(codePoint);
  }

  /** A character that the typeface lacks is taken from the fullest one. */
  glyph(typeface: Typeface, codePoint: number): Glyph {
    if (codePoint < 0x20) return NOTHING;
    let slot = this.render(typeface, codePoint);
    if (!slot?.glyph_index) slot = this.render({ ...typeface, family: 'interface' }, codePoint);
    return slot ? glyphOf(slot) : NOTHING;
  }
}
