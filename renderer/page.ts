// The desktop's page: shows what the compositor makes, and sends the user's input back.

import type { DisplayEvent } from '../runtime/common/display/protocol';
import { toRgba } from '../runtime/common/raster/pixmap';
import { isEmpty, type Point } from '../runtime/common/raster/rect';
import { beep } from './beep';
import { type FromPage, type Placement, PORT_NAME, type ToPage } from './channel';
import { Compositor } from './compositor';
import { listen, pointerOn } from './input';
import { Movies } from './media/movies';
import { changeSound } from './media/sounds';
import { showMirror } from './mirror';
import { MovedPointer } from './moved-pointer';
import { cursorFor } from './pointer';

const [canvas] = document.getElementsByTagName('canvas');
const [editor] = document.getElementsByTagName('textarea');
const [mirror] = document.getElementsByTagName('main');
const movedPointer = new MovedPointer(document.getElementsByTagName('figure')[0]);
const compositor = new Compositor();
const movies = new Movies((frame) => {
  compositor.apply(frame);
  present();
});
let isFrameRequested = false;
let placement: Placement | undefined;

function present(): void {
  isFrameRequested = false;
  const { right: width, top: height } = compositor.screen;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const damage = compositor.takeDamage();
  if (isEmpty(damage)) return;
  const picture = compositor.compose(damage);
  const image = new ImageData(toRgba(picture), picture.width);
  canvas.getContext('2d')?.putImageData(image, damage.left, height - damage.top);
}

function placeOnPage({ x, y }: Point): Point {
  const { left, top } = placement ?? { left: 0, top: compositor.screen.top };
  return { x: x - left, y: top - 1 - y };
}

function apply(event: DisplayEvent): void {
  if (event.type === 'pointer') canvas.style.cursor = cursorFor(event.shape);
  else if (event.type === 'pointerMoved') movedPointer.moveTo(event.to && placeOnPage(event.to));
  else if (event.type === 'beep') beep(event.frequency, event.duration);
  else if (event.type === 'sound') changeSound(event.id, event.change);
  else compositor.apply(event);
  if (event.type === 'video') movies.apply(event);
  if (event.type === 'pointer') movedPointer.setShape(event.shape);
}

function connect(port: MessagePort): void {
  const send = (message: FromPage) => port.postMessage(message);
  port.onmessage = ({ data }: MessageEvent<ToPage>) => {
    placement = data.placement ?? placement;
    if (data.mirror) showMirror(mirror, editor, data.mirror);
    for (const event of data.events) {
      try {
        apply(event);
      } catch (error) {
        // One program's impossible drawing must not stop everybody's.
        console.error(error);
      }
    }
    if (!isFrameRequested) requestAnimationFrame(present);
    isFrameRequested = true;
    send({ shown: data.capture ? compositor.read(data.capture) : null });
  };
  listen(
    editor,
    pointerOn(canvas, () => placement),
    (input) => send({ input }),
  );
}

addEventListener('message', ({ data, ports, source }) => {
  if (source === window && data === PORT_NAME) connect(ports[0]);
});
