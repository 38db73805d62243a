// What one surface's page is told of the display's events. To its compositor, it is the whole screen.

import type { DisplayEvent, Drawing, Scene } from '../../runtime/common/display/protocol';

export type Layer = Scene['layers'][number];

/** The cursor and tracking rectangles come along; those of the desktop are shown apart. */
export function sceneFor(
  { desktop, overlays }: Scene,
  surface: number,
  width: number,
  height: number,
): DisplayEvent {
  const own = overlays.filter((overlay) => overlay.surface === surface);
  return {
    type: 'scene',
    scene: { width, height, desktop, layers: [{ surface, x: 0, y: 0 }], overlays: own },
  };
}

/** Drawing on the desktop lands on whatever lies there. */
export const drawingOn = ({ surface, x, y }: Layer, drawing: Drawing): DisplayEvent => ({
  type: 'draw',
  drawing: { ...drawing, surface, origin: { x: -x, y: -y } },
});

export const outlineOf = ({ desktop, overlays }: Scene) =>
  overlays.flatMap(({ surface, region }) => (surface === desktop ? region : []));
