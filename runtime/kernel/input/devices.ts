import * as os2 from '../../common/abi/constants';
import { MAKELONG, MPFROM2SHORT, SHORT, SHORT1FROMMP, SHORT2FROMMP } from '../../common/abi/macros';
import type { InputEvent, MouseButton } from '../../common/display/protocol';
import { clamp, type Point } from '../../common/raster/rect';
import { windowAt } from '../../common/state/geometry';
import type { Message } from '../../common/state/protocol';
import { Slot } from '../../common/state/system-state';
import { DESKTOP } from '../../common/state/window-table';
import type { Process } from '../core/process';
import type { Kernel } from '../kernel';
import { Shell } from '../shell/shell';
import { Keyboard, type Keystroke, modifierFlags } from './keyboard';
import { type Gesture, Mouse } from './mouse';

const MAX_WHEEL_STEPS = 30;
const MODIFIERS = os2.KC_SHIFT | os2.KC_CTRL | os2.KC_ALT;

/** Turns what the keyboard and the mouse do into messages, and hands those to the router. */
export class InputDevices {
  readonly keyboard = new Keyboard();
  private readonly mouse: Mouse;
  /** The KC_ modifiers of the latest mouse event. */
  private modifiers = 0;
  /** The program whose journal is being made into input. */
  private player?: Process;
  private hasMoved = false;
  /** A program has moved the pointer since the user last used the mouse. */
  private isDisplaced = false;

  constructor(private readonly kernel: Kernel) {
    this.mouse = new Mouse(kernel.shared);
    kernel.on('screenResized', () => this.centerPointer());
  }

  /** The pointer is in the middle of the screen until it first moves. */
  private centerPointer(): void {
    if (this.hasMoved) return;
    const { shared } = this.kernel;
    shared.set(Slot.PointerX, shared.value(os2.SV_CXSCREEN) >> 1);
    shared.set(Slot.PointerY, shared.value(os2.SV_CYSCREEN) >> 1);
  }

  handle(event: InputEvent): void {
    if ('x' in event) {
      if (this.isDisplaced) this.kernel.screen.emit({ type: 'pointerMoved', to: null });
      this.isDisplaced = false;
      this.modifiers = modifierFlags(event);
      this.keyboard.setModifiers(event);
      const { x, y } = this.kernel.shared.pointer;
      if (event.type === 'move' || event.x !== x || event.y !== y) this.moveTo(event);
    }
    switch (event.type) {
      case 'button':
        return this.button(event.button, event.down);
      case 'wheel':
        this.wheel(os2.WM_VSCROLL, event.lines);
        return this.wheel(os2.WM_HSCROLL, event.columns);
      case 'key':
        return this.key(this.keyboard.translate(event));
      case 'composed':
        return this.keyboard.compose(event.text).forEach((keystroke) => this.key(keystroke));
      case 'drop':
        return this.drop(event, event.paths);
      case 'blur':
        return this.keyboard.releaseAll().forEach((release) => this.handle(release));
      case 'resize':
        return this.kernel.screen.resize(event.width, event.height);
    }
  }

  /** Makes input of a recorded message. Clicks and drags arise from presses and releases again. */
  play(player: Process, msg: number, mp1: number, mp2: number): void {
    this.player = player;
    if (msg === os2.WM_CHAR) this.key({ mp1, mp2 });
    else if (msg >= os2.WM_MOUSEFIRST && msg <= os2.WM_MOUSELAST) {
      const step = msg - os2.WM_BUTTON1DOWN;
      this.modifiers = SHORT2FROMMP(mp2) & MODIFIERS;
      this.moveTo({ x: SHORT(mp1), y: SHORT(SHORT2FROMMP(mp1)) });
      if (step >= 0) this.button((Math.floor(step / 3) + 1) as MouseButton, step % 3 !== 1);
    }
    this.player = undefined;
  }

  /** Moves the pointer for a program. The host's cannot follow, so the display marks the place. */
  displace({ x, y }: Point): void {
    this.isDisplaced = true;
    this.kernel.screen.emit({ type: 'pointerMoved', to: { x, y } });
    this.moveTo({ x, y });
  }

  private moveTo({ x, y }: Point): void {
    this.hasMoved = true;
    this.kernel.shared.set(Slot.PointerX, x);
    this.kernel.shared.set(Slot.PointerY, y);
    this.gestures(this.mouse.move({ x, y }));
  }

  private drop({ x, y }: Point, paths: string[]): void {
    const { table, queues } = this.kernel;
    const hwnd = windowAt(table, DESKTOP, { x, y });
    const shell = this.kernel.service(Shell);
    if (hwnd === DESKTOP || table.process(hwnd) === shell.pid)
      shell.announce({ kind: 'dropped', paths });
    else queues.notify(queues.ofWindow(hwnd), { name: 'hostDrop', args: [hwnd, { x, y }, paths] });
  }

  private button(physical: MouseButton, down: boolean): void {
    const { shared, host } = this.kernel;
    const isSwapped = shared.value(os2.SV_SWAPBUTTON) && physical !== 3;
    const button = isSwapped ? (physical === 1 ? 2 : 1) : physical;
    this.keyboard.setDown(os2.VK_BUTTON1 + button - 1, down);
    this.gestures(
      down
        ? this.mouse.press(button, shared.pointer, host.clock.now())
        : this.mouse.release(button, shared.pointer),
    );
  }

  private gestures(gestures: Gesture[]): void {
    const all = gestures.flatMap((gesture) => this.mouse.withActions(gesture, this.modifiers));
    all.forEach(({ msg, point }, index) => {
      const isAction = msg >= os2.WM_MOUSETRANSLATEFIRST;
      const mp2 = isAction ? actionSource(msg, true) : MPFROM2SHORT(0, this.modifiers);
      const status = msg === os2.WM_MOUSEMOVE ? os2.QS_MOUSEMOVE : os2.QS_MOUSEBUTTON;
      const isDrag = this.mouse.held.length > 0 || index < all.length - 1;
      this.kernel.input.route({ ...this.message(msg, 0, mp2), point }, status, isDrag);
    });
  }

  /** The thread that retrieves these finds the scroll bar that they are meant for. */
  private wheel(msg: number, steps: number): void {
    const command = steps < 0 ? os2.SB_LINEUP : os2.SB_LINEDOWN;
    const count = clamp(Math.abs(steps), 0, MAX_WHEEL_STEPS);
    for (let step = 0; step < count; step++) {
      const message = this.message(msg, 0, MPFROM2SHORT(0, command));
      this.kernel.input.route(message, os2.QS_MOUSEBUTTON, this.mouse.held.length > 0);
    }
  }

  private key(keystroke: Keystroke | null): void {
    if (!keystroke) return;
    const { shared, focus, input } = this.kernel;
    const flags = SHORT1FROMMP(keystroke.mp1);
    const pressed =
      flags & os2.KC_KEYUP ? 0 : MAKELONG(SHORT2FROMMP(keystroke.mp2), flags & MODIFIERS);
    if ([os2.VK_ESC, os2.VK_TAB].some((key) => pressed === MAKELONG(key, os2.KC_ALT))) {
      return focus.cycle();
    }
    if (pressed === MAKELONG(os2.VK_ESC, os2.KC_CTRL))
      return this.kernel.service(Shell).command('windowList');
    let message = this.message(os2.WM_CHAR, keystroke.mp1, keystroke.mp2);
    if (pressed && pressed === shared.value(os2.SV_CONTEXTMENUKB)) {
      message = this.message(os2.WM_CONTEXTMENU, 0, actionSource(os2.WM_CONTEXTMENU, false));
    } else if (pressed && pressed === shared.value(os2.SV_TEXTEDITKB)) {
      message = this.message(os2.WM_TEXTEDIT, 0, actionSource(os2.WM_TEXTEDIT, false));
    }
    input.route(message, os2.QS_KEY, false);
  }

  private message(msg: number, mp1: number, mp2: number): Message {
    return {
      ...this.kernel.queues.message(0, msg, mp1, mp2),
      keys: this.keyboard.states,
      playedBy: this.player && { isTrusted: this.player.isTrusted },
    };
  }
}

/** mp2 of an action. WM_CONTEXTMENU alone flags the keyboard, and in the high word. */
function actionSource(msg: number, isPointer: boolean): number {
  return msg === os2.WM_CONTEXTMENU ? MPFROM2SHORT(0, !isPointer) : Number(isPointer);
}
