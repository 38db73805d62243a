import type { PointerShape } from '../runtime/common/display/protocol';
import type { Point } from '../runtime/common/raster/rect';
import { pictureOf } from './pointer';

const ARROW_OUTLINE = new Path2D('M.5 .5v18l4-4 4 8 3-1-4-8h6z');

function drawArrow(): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: 15, height: 24 });
  const context = canvas.getContext('2d');
  if (!context) return canvas;
  context.fillStyle = 'white';
  context.fill(ARROW_OUTLINE);
  context.stroke(ARROW_OUTLINE);
  return canvas;
}

/** A page cannot move the host's pointer, so this shows where a program has put it. */
export class MovedPointer {
  private shape: PointerShape = 0;
  private place: Point | null = null;

  constructor(private readonly element: HTMLElement) {}

  setShape(shape: PointerShape): void {
    this.shape = shape;
    this.show();
  }

  /** `place` counts from the page's top left corner. Null hides the picture. */
  moveTo(place: Point | null): void {
    this.place = place;
    this.show();
  }

  private show(): void {
    const { element, shape, place } = this;
    if (!place || shape === null) return element.replaceChildren();
    const isOwn = typeof shape !== 'number';
    element.replaceChildren(isOwn ? pictureOf(shape.image) : drawArrow());
    element.style.left = `${place.x - (isOwn ? shape.hotspot.x : 0)}px`;
    element.style.top = `${place.y - (isOwn ? shape.image.height - 1 - shape.hotspot.y : 0)}px`;
  }
}
