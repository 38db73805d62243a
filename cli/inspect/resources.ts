import { RT_BITMAP, RT_POINTER } from '../../runtime/common/abi/constants';
import { FormatError } from '../../runtime/common/base/format-error';
import {
  decodeImages,
  describeImages,
  type ImageDescription,
} from '../../runtime/common/formats/bitmap';
import {
  describeResources,
  type Resource,
  type ResourceDescription,
  RT_DEFAULTICON,
} from '../../runtime/common/formats/res';

const IMAGE_TYPES: Resource['type'][] = [RT_POINTER, RT_BITMAP, RT_DEFAULTICON];

export type ResourceReport = ResourceDescription & { images?: ImageDescription[] };

export function reportResource(resource: Resource): ResourceReport {
  const [description] = describeResources([resource]);
  if (!IMAGE_TYPES.includes(resource.type)) return description;
  try {
    return { ...description, images: describeImages(decodeImages(resource.data)) };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return { ...description, error: error.message };
  }
}

export function imageLine(image: ImageDescription): string {
  const { kind, width, height, bitsPerPixel, header, compression, hotSpot, display } = image;
  const facts = [
    `${kind} ${width} x ${height}`,
    `${bitsPerPixel}-bit`,
    `${header} header`,
    compression !== 'none' && compression,
    hotSpot && `hot spot (${hotSpot.x}, ${hotSpot.y})`,
    display && `for a ${display.width} x ${display.height} display`,
  ];
  return facts.filter(Boolean).join(', ');
}

export function resourceLines({ type, id, size, images = [], error }: ResourceReport): string[] {
  const details = error ? [error] : images.map(imageLine);
  return [`${type} ${id}, ${size} bytes`, ...details.map((line) => `  ${line}`)];
}
