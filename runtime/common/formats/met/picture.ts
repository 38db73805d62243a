import type { Matrix } from '../../raster/matrix';
import type { Pixmap } from '../../raster/pixmap';
import type { GocaOrder } from './orders';

export interface MetSegment {
  id: number;
  isChained: boolean;
  orders: GocaOrder[];
}
export interface MetFont {
  id: number;
  face: string;
  isBold: boolean;
  isItalic: boolean;
  codepage: number;
  /** Of an image font, in pixels. 0 for an outline font. */
  height: number;
}

export interface MetPicture {
  /** Bytes in a coordinate. */
  coordinateSize: 2 | 4;
  /** 0 for arbitrary units. */
  unitsPerInch: number;
  width: number;
  height: number;
  /** The default viewing transform. */
  view: Matrix;
  colors: [index: number, rgb: number][];
  /** The orders' colours are RGB values, and not indexes. */
  isRgb: boolean;
  fonts: MetFont[];
  /** By the ids that orders have for them. */
  bitmaps: Map<number, Pixmap>;
  segments: MetSegment[];
}
