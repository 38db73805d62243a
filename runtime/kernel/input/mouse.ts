import * as os2 from '../../common/abi/constants';
import { HIUSHORT, LOUSHORT } from '../../common/abi/macros';
import type { MouseButton } from '../../common/display/protocol';
import type { Point } from '../../common/raster/rect';
import type { SharedState } from '../../common/state/system-state';

/** A mouse message that has no window yet. `point` is on the screen. */
export interface Gesture {
  msg: number;
  point: Point;
}

/** The messages that stand for an action, and the system value that says which gesture makes it. */
const ACTIONS = [
  [os2.WM_BEGINDRAG, os2.SV_BEGINDRAG],
  [os2.WM_ENDDRAG, os2.SV_ENDDRAG],
  [os2.WM_SINGLESELECT, os2.SV_SINGLESELECT],
  [os2.WM_OPEN, os2.SV_OPEN],
  [os2.WM_CONTEXTMENU, os2.SV_CONTEXTMENU],
  [os2.WM_TEXTEDIT, os2.SV_TEXTEDIT],
  [os2.WM_BEGINSELECT, os2.SV_BEGINSELECT],
  [os2.WM_ENDSELECT, os2.SV_ENDSELECT],
];

/** Each button's messages lie three after those of the button before. */
const forButton = (msgOfButton1: number, button: MouseButton) => msgOfButton1 + 3 * (button - 1);

interface Press {
  point: Point;
  time: number;
  /** What the press has turned into. Only a plain one can end as a click. */
  became: 'plain' | 'motion' | 'double' | 'chord';
}

/** Recognises clicks, double clicks, drags and chords. */
export class Mouse {
  private readonly presses = new Map<MouseButton, Press>();
  private last?: Press & { button: MouseButton };

  constructor(private readonly shared: SharedState) {}

  get held(): MouseButton[] {
    return [...this.presses.keys()];
  }

  private isNear(a: Point, b: Point, widthValue: number, heightValue: number): boolean {
    return (
      2 * Math.abs(a.x - b.x) <= this.shared.value(widthValue) &&
      2 * Math.abs(a.y - b.y) <= this.shared.value(heightValue)
    );
  }

  move(point: Point): Gesture[] {
    const gestures: Gesture[] = [];
    for (const [button, press] of this.presses) {
      if (press.became !== 'plain') continue;
      if (this.isNear(point, press.point, os2.SV_CXMOTIONSTART, os2.SV_CYMOTIONSTART)) continue;
      press.became = 'motion';
      this.last = undefined;
      gestures.push({ msg: forButton(os2.WM_BUTTON1MOTIONSTART, button), point: press.point });
    }
    return [...gestures, { msg: os2.WM_MOUSEMOVE, point }];
  }

  press(button: MouseButton, point: Point, time: number): Gesture[] {
    const { last } = this;
    const isDouble =
      last?.button === button &&
      last.became === 'plain' &&
      time - last.time <= this.shared.value(os2.SV_DBLCLKTIME) &&
      this.isNear(point, last.point, os2.SV_CXDBLCLK, os2.SV_CYDBLCLK);
    const press: Press = { point, time, became: isDouble ? 'double' : 'plain' };
    const partner = button === 3 ? undefined : this.presses.get(button === 1 ? 2 : 1);
    this.presses.set(button, press);
    this.last = { ...press, button };

    const msg = forButton(isDouble ? os2.WM_BUTTON1DBLCLK : os2.WM_BUTTON1DOWN, button);
    if (partner?.became !== 'plain') return [{ msg, point }];
    partner.became = press.became = 'chord';
    return [msg, os2.WM_CHORD].map((each) => ({ msg: each, point }));
  }

  release(button: MouseButton, point: Point): Gesture[] {
    const became = this.presses.get(button)?.became;
    if (!became) return [];
    this.presses.delete(button);
    const messages = [os2.WM_BUTTON1UP];
    if (became === 'plain') messages.push(os2.WM_BUTTON1CLICK);
    if (became === 'motion') messages.push(os2.WM_BUTTON1MOTIONEND);
    return messages.map((msg) => ({ msg: forButton(msg, button), point }));
  }

  /** The gesture, followed by the actions that it stands for while the KC_ `keys` are held. */
  withActions(gesture: Gesture, keys: number): Gesture[] {
    const actions = ACTIONS.filter(([, index]) => {
      const value = this.shared.value(index);
      return LOUSHORT(value) === gesture.msg && [os2.INP_IGNORE, keys].includes(HIUSHORT(value));
    });
    if (gesture.msg === os2.WM_BUTTON2DOWN && keys === os2.KC_ALT) actions.push([os2.WM_PICKUP]);
    return [gesture, ...actions.map(([msg]) => ({ msg, point: gesture.point }))];
  }
}
