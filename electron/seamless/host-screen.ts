import { type Rectangle, screen } from 'electron';
import { MAX_SURFACE_SIZE } from '../../runtime/common/display/protocol';
import { heightOf, type Rect, rectAt, widthOf } from '../../runtime/common/raster/rect';
import { zoomFor } from '../scale';

/** The primary screen, less the host's own bars, as PM's screen. */
export class HostScreen {
  readonly zoom: number;
  readonly width: number;
  readonly height: number;
  private readonly area: Rectangle;

  constructor(scale: number) {
    const { workArea, scaleFactor } = screen.getPrimaryDisplay();
    this.area = workArea;
    this.zoom = zoomFor(scale, scaleFactor, workArea);
    [this.width, this.height] = [workArea.width, workArea.height].map((size) =>
      Math.min(Math.floor(size / this.zoom), MAX_SURFACE_SIZE),
    );
  }

  boundsOf(rect: Rect): Rectangle {
    const { area, zoom } = this;
    return {
      x: area.x + Math.round(rect.left * zoom),
      y: area.y + Math.round((this.height - rect.top) * zoom),
      width: Math.max(Math.ceil(widthOf(rect) * zoom), 1),
      height: Math.max(Math.ceil(heightOf(rect) * zoom), 1),
    };
  }

  rectOf(bounds: Rectangle): Rect {
    const [x, down, cx, cy] = [
      bounds.x - this.area.x,
      bounds.y - this.area.y,
      bounds.width,
      bounds.height,
    ].map((units) => Math.round(units / this.zoom));
    return rectAt(x, this.height - down - cy, cx, cy);
  }
}
