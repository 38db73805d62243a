import { BrowserWindow, type Rectangle } from 'electron';
import { BARE_WINDOW } from './window-system';

const SIDES = 4;

/** The outline of a frame that is being sized, as bare windows: no page can draw outside its own. */
export class Outline {
  private readonly sides: BrowserWindow[] = [];

  show(all: Rectangle[]): void {
    for (const side of this.sides.splice(all.length)) side.destroy();
    all.slice(0, SIDES).forEach((bounds, index) => {
      const side = (this.sides[index] ??= new BrowserWindow({
        ...bounds,
        ...BARE_WINDOW,
        ...{ focusable: false, skipTaskbar: true, hasShadow: false },
        ...{ alwaysOnTop: true, backgroundColor: '#808080', webPreferences: { sandbox: true } },
      }));
      side.setBounds(bounds);
      if (!side.isVisible()) side.showInactive();
    });
  }
}
