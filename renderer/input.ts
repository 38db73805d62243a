// Turns DOM events into the kernel's input events.

import type { InputEvent as Input, MouseButton } from '../runtime/common/display/protocol';
import type { Point } from '../runtime/common/raster/rect';
import type { Placement } from './channel';
import { KeyTranslator, modifiersOf } from './keys';

/** DOM buttons are left, middle, right; PM's are left, right, middle. */
const BUTTONS: (MouseButton | undefined)[] = [1, 3, 2];

/** About three lines for each notch of a wheel. */
const PIXELS_PER_LINE = 40;

type Locator = (event: MouseEvent) => Point;

/** Finds where on PM's screen the pointer is. A page with a placement shows only a part of that. */
export function pointerOn(
  canvas: HTMLCanvasElement,
  placement: () => Placement | undefined,
): Locator {
  let grip: { point: Point; event: MouseEvent } | undefined;
  return (event) => {
    const own = placement();
    const { left, top } = own ?? { left: 0, top: canvas.height };
    let point = { x: left + Math.floor(event.clientX), y: top - 1 - Math.floor(event.clientY) };
    // A window that is dragged moves under the pointer, so only the host's screen is a steady measure.
    if (own && grip && (event.buttons || event.type === 'mouseup')) {
      const [across, down] = [
        event.screenX - grip.event.screenX,
        event.screenY - grip.event.screenY,
      ];
      point = {
        x: grip.point.x + Math.round(across / own.zoom),
        y: grip.point.y - Math.round(down / own.zoom),
      };
    }
    grip = event.buttons ? (grip ?? { point, event }) : undefined;
    return point;
  };
}

function listenToMouse(locate: Locator, send: (input: Input) => void): void {
  const place = (event: MouseEvent) => ({ ...locate(event), ...modifiersOf(event) });
  const onButton = (down: boolean) => (event: MouseEvent) => {
    const button = BUTTONS[event.button];
    event.preventDefault();
    if (button) send({ type: 'button', button, down, ...place(event) });
  };
  addEventListener('mousemove', (event) => send({ type: 'move', ...place(event) }));
  addEventListener('mousedown', onButton(true));
  addEventListener('mouseup', onButton(false));
  addEventListener('contextmenu', (event) => event.preventDefault());

  // Touch pads scroll by less than a line at a time.
  const rest = { x: 0, y: 0 };
  addEventListener('wheel', (event) => {
    const scale = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 / PIXELS_PER_LINE : 1;
    const [x, y] = [rest.x + event.deltaX * scale, rest.y + event.deltaY * scale];
    const [columns, lines] = [Math.trunc(x), Math.trunc(y)];
    [rest.x, rest.y] = [x - columns, y - lines];
    if (columns || lines) send({ type: 'wheel', lines, columns, ...place(event) });
  });
}

/** Dead keys and input methods compose only in an editable element, so a hidden one has the focus. */
function listenToKeyboard(editor: HTMLTextAreaElement, send: (input: Input) => void): void {
  const keys = new KeyTranslator();
  /** A dead key has served as a mnemonic, but the host begins to compose with it all the same. */
  let isAccentUnwanted = false;
  const onKey = (event: KeyboardEvent) => {
    const input = keys.translate(event, navigator.platform.startsWith('Mac'));
    if (event.type === 'keydown') isAccentUnwanted = input !== undefined && event.key === 'Dead';
    if (!input) return;
    event.preventDefault();
    send(input);
  };
  const takeText = () => {
    if (editor.value && !isAccentUnwanted) send({ type: 'composed', text: editor.value });
    editor.value = '';
  };
  // Losing the focus ends a composition.
  const dropAccent = () => {
    editor.blur();
    editor.value = '';
    editor.focus();
    isAccentUnwanted = false;
  };
  addEventListener('keydown', onKey);
  addEventListener('keyup', onKey);
  editor.addEventListener('compositionend', takeText);
  editor.addEventListener('input', (event) => {
    if (!(event as InputEvent).isComposing) takeText();
    else if (isAccentUnwanted) setTimeout(dropAccent);
  });
  addEventListener('blur', () => send({ type: 'blur' }));
  addEventListener('focus', () => editor.focus());
  editor.focus();
}

export function listen(
  editor: HTMLTextAreaElement,
  locate: Locator,
  send: (input: Input) => void,
): void {
  listenToMouse(locate, send);
  listenToKeyboard(editor, send);
  const resize = () => send({ type: 'resize', width: innerWidth, height: innerHeight });
  addEventListener('resize', resize);
  resize();
}
