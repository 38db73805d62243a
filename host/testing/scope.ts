// The steps that the desktop and its windows have in common.

import { PNG } from 'pngjs';
import type { HWND } from '../../runtime/common/abi/types';
import { toRgba } from '../../runtime/common/raster/pixmap';
import { isEmpty, overlap, rectAt, widthOf, heightOf } from '../../runtime/common/raster/rect';
import { mapPoint, windowAt } from '../../runtime/common/state/geometry';
import { DESKTOP } from '../../runtime/common/state/window-table';
import { UserError } from '../report';
import { writeOutput } from '../screenshot';
import { find } from '../script/find';
import type { Target as ScriptTarget, Within } from '../script/parse';
import { describe } from '../script/player';
import type { FilePath, Position, Screenshot, Target, TestScope, WindowState } from './api';
import { pathOf, type Session } from './session';

function checked(name: string, { x, y }: Partial<Position> = {}): Position {
  if (x === undefined || y === undefined || !Number.isFinite(x) || !Number.isFinite(y))
    throw new UserError(`${name}: give a text, an id, or numbers as { x, y }.`);
  return { x: Math.round(x), y: Math.round(y) };
}

export class Scope implements TestScope {
  constructor(
    protected readonly session: Session,
    /** Without one, the whole screen. */
    private readonly within?: Exclude<Within, string>,
  ) {}

  click = (target: Target) => this.point('click', 'click', target);
  doubleClick = (target: Target) => this.point('doubleClick', 'double-click', target);
  rightClick = (target: Target) => this.point('rightClick', 'right-click', target);
  hover = (target: Target) => this.point('hover', 'move', target);

  drag = async (target: Target, by: Position) =>
    this.session.perform('drag', {
      verb: 'drag',
      target: this.aim('drag', target),
      by: checked('drag', by),
    });

  chooseMenu = (...path: string[]) =>
    this.session.perform('chooseMenu', { verb: 'menu', path, within: this.within });

  waitForText = (text: string) => this.expect('waitForText', text, false);
  waitForNoText = (text: string) => this.expect('waitForNoText', text, true);

  readText = async (target: Target) => (await this.locate('readText', target)).text;

  readState = async (target: Target): Promise<WindowState> => {
    const { hwnd } = await this.locate('readState', target);
    const { windows, table, shared } = this.session.desktop.kernel;
    const { text = '', items = [], value } = windows.descriptions.get(hwnd) ?? {};
    const hasFocus = table.isWithin(shared.focus, hwnd);
    return {
      text,
      items: items.map((item) => item.text),
      value,
      isEnabled: table.isEnabled(hwnd),
      hasFocus,
    };
  };

  /** It works after a crash too, when a picture is of most use. */
  screenshot = async (path?: FilePath): Promise<Screenshot> => {
    const { desktop, timeout } = this.session;
    await desktop.settled(timeout);
    await desktop.painted();
    const rect = this.screenRect(this.within?.hwnd ?? DESKTOP);
    const picture = !isEmpty(rect) && (await desktop.feed.capture({ surface: DESKTOP, rect }));
    if (!picture) throw new UserError('screenshot: the window is not on the screen.');
    const { width, height, pixels } = picture;
    const image = new PNG({ width, height });
    image.data.set(toRgba(picture));
    const png = PNG.sync.write(image);
    if (path !== undefined) writeOutput(pathOf(path), png);
    const pixel = (x: number, y: number) => {
      if (x >= 0 && x < width && y >= 0 && y < height)
        return pixels[Math.floor(y) * width + Math.floor(x)] & 0xffffff;
      throw new UserError(`pixel: ${x},${y} is outside the picture of ${width} x ${height}.`);
    };
    return { width, height, png, pixel };
  };

  private screenRect(hwnd: HWND) {
    const { table } = this.session.desktop.kernel;
    const { x, y } = mapPoint(table, { x: 0, y: 0 }, hwnd, DESKTOP);
    const extent = table.extent(hwnd);
    return overlap(table.extent(DESKTOP), rectAt(x, y, widthOf(extent), heightOf(extent)));
  }

  private aim(name: string, target: Target): ScriptTarget {
    const { within } = this;
    if (typeof target === 'string') return { text: target, within };
    return typeof target === 'number'
      ? { id: target & 0xffff, within }
      : { point: checked(name, target), within };
  }

  private async point(
    name: string,
    verb: 'click' | 'double-click' | 'right-click' | 'move',
    target: Target,
  ) {
    await this.session.perform(name, { verb, target: this.aim(name, target) });
  }

  private expect(name: string, text: string, isAbsent: boolean): Promise<void> {
    return this.session.perform(name, { verb: 'expect', text, within: this.within, isAbsent });
  }

  /** A point stands for the innermost window there. */
  private locate(name: string, target: Target): Promise<{ hwnd: HWND; text: string }> {
    const { kernel } = this.session.desktop;
    const aimed = this.aim(name, target);
    const look = () => {
      const found = find(kernel, aimed);
      if (!found || !('point' in aimed)) return found;
      const hwnd = windowAt(kernel.table, found.hwnd, aimed.point) || found.hwnd;
      return { hwnd, text: kernel.windows.descriptions.get(hwnd)?.text ?? '' };
    };
    return this.session.until(name, look, `${describe(aimed)} is not on the screen`);
  }
}
