// Keeps a surface for each top-level window, and composes the screen from them. It needs no DOM, so
// the headless host runs this very code and gets the very same pixels.

import { SYSCLR_BACKGROUND } from '../runtime/common/abi/constants';
import type {
  Capture,
  DisplayEvent,
  Drawing,
  Overlay,
  Scene,
} from '../runtime/common/display/protocol';
import { crop, drawBlit } from '../runtime/common/raster/blit';
import { forEachClip, rasterize } from '../runtime/common/raster/commands';
import { HALFTONE, INVERT } from '../runtime/common/raster/ink';
import { Painter } from '../runtime/common/raster/painter';
import { BLACK, createPixmap, type Pixmap, TRANSPARENT } from '../runtime/common/raster/pixmap';
import {
  enclose,
  heightOf,
  isEmpty,
  NO_RECT,
  offset,
  overlap,
  type Point,
  type Rect,
  rectAt,
  widthOf,
} from '../runtime/common/raster/rect';
import { boundsOf } from '../runtime/common/raster/region';
import { VideoLayers } from './media/video-layers';
import { drawPart } from './theme';
import { Easel } from './theme/easel';

type Layer = Scene['layers'][number];

export class Compositor {
  private readonly surfaces = new Map<number, Pixmap>();
  private scene: Scene = { width: 0, height: 0, desktop: 0, layers: [], overlays: [] };
  private colors: Record<number, number> = {};
  private damage = NO_RECT;
  private readonly videos = new VideoLayers((surface, rect) => this.touch(surface, rect));

  get screen(): Rect {
    return rectAt(0, 0, this.scene.width, this.scene.height);
  }

  apply(event: DisplayEvent): void {
    switch (event.type) {
      case 'surface': {
        const { surface, width, height, shift, color } = event;
        const old = this.surfaces.get(surface) ?? createPixmap(0, 0);
        this.setSurface(surface, crop(old, rectAt(-shift.x, -shift.y, width, height), color));
        break;
      }
      case 'drop':
        return this.setSurface(event.surface, undefined);
      case 'draw':
        return this.draw(event.drawing);
      case 'video':
        return this.videos.apply(event);
      case 'scene':
        return this.setScene(event.scene);
      case 'colors':
        this.colors = event.colors;
        return this.clearDesktop();
    }
  }

  /** The part of the screen that has changed since this was last called. */
  takeDamage(): Rect {
    const damage = overlap(this.damage, this.screen);
    this.damage = NO_RECT;
    return damage;
  }

  /** The pixels of a part of the screen, or of all of it. */
  compose(area = this.screen): Pixmap {
    const picture = createPixmap(widthOf(area), heightOf(area), this.colors[SYSCLR_BACKGROUND]);
    const painterAt = ({ x, y }: Point, clip: Rect) =>
      new Painter(picture, clip, { x: x - area.left, y: y - area.bottom });
    const invert = ({ region, halftone }: Overlay, layer: Point) => {
      const brush = { fore: INVERT, pattern: halftone ? HALFTONE : undefined };
      for (const rect of region) painterAt(layer, rect).fill(rect, brush);
    };
    const { desktop, overlays } = this.scene;

    for (const layer of this.layers()) {
      const source = this.surfaces.get(layer.surface);
      if (!source) continue;
      const to = rectAt(0, 0, source.width, source.height);
      drawBlit(painterAt(layer, to), { source, to });
      this.videos.draw(layer.surface, picture, {
        x: layer.x - area.left,
        y: layer.y - area.bottom,
      });
      for (const overlay of overlays) {
        if (overlay.surface === layer.surface && layer.surface !== desktop) invert(overlay, layer);
      }
    }
    for (const overlay of overlays)
      if (overlay.surface === desktop) invert(overlay, { x: 0, y: 0 });
    return picture;
  }

  read({ surface, rect }: Capture): Uint32Array {
    if (surface === this.scene.desktop) return this.compose(rect).pixels;
    const picture = crop(this.surfaces.get(surface) ?? createPixmap(0, 0), rect, BLACK);
    return this.videos.draw(surface, picture, { x: -rect.left, y: -rect.bottom }).pixels;
  }

  private layers(): Layer[] {
    return [{ surface: this.scene.desktop, x: 0, y: 0 }, ...this.scene.layers];
  }

  /** Marks a part of a surface, or all of it, as changed on the screen. */
  private touch(surface: number, rect?: Rect): void {
    const layer = this.layers().find((each) => each.surface === surface);
    const { width = 0, height = 0 } = this.surfaces.get(surface) ?? {};
    if (!layer) return;
    this.damage = enclose(
      this.damage,
      offset(rect ?? rectAt(0, 0, width, height), layer.x, layer.y),
    );
  }

  private setSurface(surface: number, pixmap: Pixmap | undefined): void {
    this.touch(surface);
    if (pixmap) this.surfaces.set(surface, pixmap);
    else this.surfaces.delete(surface);
    this.touch(surface);
  }

  private clearDesktop(): void {
    const { desktop, width, height } = this.scene;
    this.setSurface(
      desktop,
      createPixmap(width, height, this.colors[SYSCLR_BACKGROUND] ?? TRANSPARENT),
    );
  }

  private setScene(scene: Scene): void {
    const old = this.scene;
    const isSame = (a?: Layer, b?: Layer) =>
      a?.surface === b?.surface && a?.x === b?.x && a?.y === b?.y;
    const touchChanges = (other: Scene) => {
      this.scene.layers.forEach((layer, index) => {
        if (!isSame(layer, other.layers[index])) this.touch(layer.surface);
      });
      for (const { surface, region } of this.scene.overlays) this.touch(surface, boundsOf(region));
    };
    touchChanges(scene);
    this.scene = scene;
    touchChanges(old);
    if (scene.width !== old.width || scene.height !== old.height) this.clearDesktop();
  }

  private draw(drawing: Drawing): void {
    if (drawing.surface !== this.scene.desktop)
      return this.drawOn(drawing.surface, drawing.origin, drawing);
    for (const { surface, x, y } of this.layers()) this.drawOn(surface, { x: -x, y: -y }, drawing);
  }

  private drawOn(surface: number, origin: Point, { clip, commands }: Drawing): void {
    const target = this.surfaces.get(surface);
    const changed = offset(boundsOf(clip), origin.x, origin.y);
    if (!target || isEmpty(overlap(changed, rectAt(0, 0, target.width, target.height)))) return;
    for (const command of commands) {
      if (command.op !== 'part') rasterize(target, origin, clip, command);
      else
        forEachClip(target, origin, clip, (painter) =>
          drawPart(new Easel(painter, this.colors), command.part),
        );
    }
    this.touch(surface, changed);
  }
}
