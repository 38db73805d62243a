// The look of OS/2 Warp, in artwork of our own.

import type { Part } from '../../runtime/common/display/parts';
import { buttonArtwork } from './button';
import { commonArtwork } from './common';
import type { Artwork, Easel } from './easel';
import { fieldArtwork } from './fields';
import { frameArtwork } from './frame';

const ARTWORK: Artwork<Part> = {
  ...buttonArtwork,
  ...commonArtwork,
  ...fieldArtwork,
  ...frameArtwork,
};

export function drawPart(easel: Easel, part: Part): void {
  (ARTWORK[part.kind] as (easel: Easel, part: Part) => void)(easel, part);
}
