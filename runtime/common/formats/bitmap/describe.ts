import type { Compression, HeaderVersion, Image, ImageKind } from './image';

/** An image without its pixels. `pmdesk inspect --json` prints it, so the names are public. */
export interface ImageDescription {
  kind: ImageKind;
  width: number;
  height: number;
  bitsPerPixel: number;
  paletteSize: number;
  header: HeaderVersion;
  compression: Compression;
  hotSpot: Image['hotSpot'] | null;
  display: NonNullable<Image['display']> | null;
}

export function describeImages(images: readonly Image[]): ImageDescription[] {
  return images.map((image) => ({
    kind: image.kind,
    width: image.width,
    height: image.height,
    bitsPerPixel: image.bitCount,
    paletteSize: image.palette.length,
    header: image.header,
    compression: image.compression,
    hotSpot: image.kind === 'bitmap' ? null : image.hotSpot,
    display: image.display ?? null,
  }));
}
