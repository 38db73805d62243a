import type { Image } from './image';

/**
 * The version to show at `size` pixels: the nearest in size, the larger of two as near, and then
 * the one with the most colours. With no size, as for a bitmap, one that suits any display comes
 * first. `images` must not be empty.
 */
export function chooseImage(images: readonly Image[], size?: number): Image {
  const misfit = ({ width, height, display }: Image) =>
    size === undefined ? Number(display !== undefined) : Math.abs(Math.max(width, height) - size);
  const larger = (a: Image, b: Image) => (size === undefined ? 0 : b.width - a.width);
  return [...images].sort(
    (a, b) => misfit(a) - misfit(b) || larger(a, b) || b.bitCount - a.bitCount,
  )[0];
}
