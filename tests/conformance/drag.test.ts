import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { requireIcon } from '../../runtime/program/win/images/pointers';
import { addRecords, notices, placeOfItem, setView } from '../support/controls';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();
const ACCEPT = pm.MRFROM2SHORT(pm.DOR_DROP, pm.DO_MOVE);
let client, source, target;

beforeEach(() => {
  ({ client } = desk.frame());
  source = desk.child(client, 'Test', { at: [0, 0, 100, 100] });
  target = desk.child(client, 'Test', { at: [200, 0, 100, 100] });
});

function infoFor(fields = {}) {
  const info = pm.DrgAllocDraginfo(1);
  pm.DrgSetDragitem(
    info,
    new pm.DRAGITEM({ hwndItem: source, ulItemID: 7, ...fields }),
    pm.sizeof(pm.DRAGITEM),
    0,
  );
  return info;
}

const drag = (info = infoFor()) =>
  pm.DrgDrag(source, info, new pm.DRAGIMAGE(), 1, pm.VK_ENDDRAG, null);

/** `start` runs with button 2 down. The pointer then goes to the target, where the drag ends. */
function dragging(start, end = () => desk.mouseUp(target, undefined, 2)) {
  desk.mouseDown(source, undefined, 2);
  desk.whenIdle(() => desk.move(target), end);
  desk.log.length = 0;
  const result = start();
  desk.pump();
  return result;
}

const dragMessages = (hwnd) => [
  ...new Set(
    desk.log
      .filter((entry) => entry.hwnd === hwnd && entry.name.startsWith('DM_'))
      .map(({ name }) => name),
  ),
];
const accepting = (answer = ACCEPT) =>
  desk.on(target, (_hwnd, msg) => (msg === pm.DM_DRAGOVER ? answer : undefined));

describe('DrgDrag', () => {
  it("drops on a window that accepts, with that window's default operation", () => {
    const info = infoFor();
    accepting();
    expect([dragging(() => drag(info)), info.usOperation, pm.DrgQueryDragStatus()]).toEqual([
      target,
      pm.DO_MOVE,
      0,
    ]);
    expect(dragMessages(target)).toEqual(['DM_DRAGOVER', 'DM_DROP']);
    expect(desk.received(pm.DM_DRAGOVERNOTIFY, source).at(-1).mp2).toBe(ACCEPT);
  });

  it('copies while Ctrl is held', () => {
    const info = infoFor();
    accepting();
    dragging(
      () => drag(info),
      () => {
        desk.held.ctrl = true;
        desk.input({ type: 'key', code: 'ControlLeft', key: 'Control', down: true, ...desk.held });
        desk.mouseUp(target, undefined, 2);
      },
    );
    expect(info.usOperation).toBe(pm.DO_COPY);
  });

  it('offers the operation that the source has chosen while no key is held', () => {
    const info = Object.assign(infoFor(), { usOperation: pm.DO_LINK });
    accepting();
    dragging(() => drag(info));
    expect(info.usOperation).toBe(pm.DO_LINK);
  });

  it.each(['VK_BUTTON2', 'VK_ENDDRAG'])('with %s goes on past a click of button 1', (key) => {
    accepting();
    desk.mouseDown(source, undefined, 2);
    desk.whenIdle(
      () => desk.click(source),
      () => desk.mouseUp(target, undefined, 2),
    );
    expect(pm.DrgDrag(source, infoFor(), new pm.DRAGIMAGE(), 1, pm[key], null)).toBe(target);
  });

  it('ends with any button if the one that it names is not down', () => {
    accepting();
    desk.mouseDown(source);
    desk.whenIdle(() => desk.mouseUp(target));
    expect(drag()).toBe(target);
  });

  it('gives each item the offsets of its image, or of the last one', () => {
    const info = pm.DrgAllocDraginfo(3);
    const images = [1, 2].map((n) => new pm.DRAGIMAGE({ cxOffset: n, cyOffset: -n }));
    dragging(() => pm.DrgDrag(source, info, images, 2, pm.VK_ENDDRAG, null));
    const items = [0, 1, 2].map((index) => pm.DrgQueryDragitemPtr(info, index));
    expect(items.map(({ cxOffset, cyOffset }) => [cxOffset, cyOffset])).toEqual([
      [1, -1],
      [2, -2],
      [2, -2],
    ]);
  });

  it('shows the image that the target sets', () => {
    const hImage = pm.WinQuerySysPointer(pm.HWND_DESKTOP, pm.SPTR_FOLDER, false);
    desk.on(target, (_hwnd, msg, info) => {
      if (msg !== pm.DM_DRAGOVER) return undefined;
      pm.DrgSetDragImage(info, new pm.DRAGIMAGE({ hImage, fl: pm.DRG_ICON }), 1, null);
      return ACCEPT;
    });
    let image;
    dragging(drag, () => {
      desk.picture(client);
      ({ image } = desk.pointerShape);
      desk.mouseUp(target, undefined, 2);
    });
    expect(image.pixels).toEqual(requireIcon(hImage).image.pixels);
  });

  it('lets the target draw its emphasis through a presentation space that it then releases', () => {
    let hps;
    desk.on(target, (hwnd, msg) => {
      if (msg !== pm.DM_DRAGOVER) return undefined;
      hps = pm.DrgGetPS(hwnd);
      pm.WinFillRect(hps, new pm.RECTL({ xRight: 5, yTop: 5 }), pm.CLR_RED);
      pm.DrgReleasePS(hps);
      return ACCEPT;
    });
    dragging(drag);
    expect([desk.count(target, 0xff0000), pm.GpiSetColor(hps, pm.CLR_RED)]).toEqual([25, false]);
  });

  it('leaves a window that does not accept', () => {
    expect([dragging(drag), dragMessages(target)]).toEqual([0, ['DM_DRAGOVER', 'DM_DRAGLEAVE']]);
  });

  it.each([
    ['Esc', 'DM_DRAGLEAVE'],
    ['F1', 'DM_DROPHELP'],
  ])('ends on %s with %s', (key, last) => {
    accepting();
    expect([dragging(drag, () => desk.press(key)), dragMessages(target).at(-1)]).toEqual([0, last]);
  });

  it('shows the pointer that the target asks for', () => {
    const shapes = [false, true].map((asks) => {
      const own = pm.WinQuerySysPointer(pm.HWND_DESKTOP, pm.SPTR_ICONWARNING, false);
      desk.on(target, (_hwnd, msg, info) => {
        if (msg !== pm.DM_DRAGOVER) return undefined;
        if (asks) pm.DrgSetDragPointer(info, own);
        return ACCEPT;
      });
      let shape;
      dragging(drag, () => {
        desk.picture(client);
        shape = desk.pointerShape;
        desk.mouseUp(target, undefined, 2);
      });
      return shape;
    });
    expect(shapes[1]).not.toEqual(shapes[0]);
  });

  it('refuses a DRAGINFO that it did not allocate', () => {
    expect([drag(new pm.DRAGINFO()), desk.lastError()]).toEqual([0, 'PMERR_INVALID_PARAMETERS']);
  });
});

it('matches types, and mechanisms with formats as pairs and as products', () => {
  const item = new pm.DRAGITEM({
    hstrType: pm.DrgAddStrHandle('C Code,Plain Text'),
    hstrRMF: pm.DrgAddStrHandle('(A,B)x(X,Y),<C,Z>'),
  });
  expect([pm.DrgVerifyType(item, 'Plain Text'), pm.DrgVerifyTrueType(item, 'Plain Text')]).toEqual([
    true,
    false,
  ]);
  expect(
    [
      ['B', 'Y'],
      ['C', null],
      ['A', 'Z'],
    ].map((pair) => pm.DrgVerifyRMF(item, ...pair)),
  ).toEqual([true, true, false]);
  expect(pm.DrgVerifyNativeRMF(item, '<A,X>')).toBe(true);
});

describe('the default window procedure', () => {
  it("deletes a drop's strings", () => {
    const hstrType = pm.DrgAddStrHandle('Type');
    pm.WinSendMsg(target, pm.DM_DROP, infoFor({ hstrType }), 0);
    expect(pm.DrgQueryStrNameLen(hstrType)).toBe(0);
  });

  it('ends the conversation after DM_RENDERCOMPLETE as failed', () => {
    const transfer = Object.assign(pm.DrgAllocDragtransfer(1), {
      pditem: pm.DrgQueryDragitemPtr(infoFor(), 0),
    });
    expect(
      desk.during(() => pm.WinSendMsg(target, pm.DM_RENDERCOMPLETE, transfer, 0), source),
    ).toMatchObject([{ name: 'DM_ENDCONVERSATION', mp1: 7, mp2: pm.DMFL_TARGETFAIL }]);
  });
});

describe('a container', () => {
  let records;
  beforeEach(() => {
    pm.WinDestroyWindow(target);
    target = desk.child(client, pm.WC_CONTAINER, { at: [200, 0, 100, 100] });
    setView(target, pm.CV_TEXT);
    records = addRecords(target, 'ab');
  });

  function dragFromAOnto(place) {
    const told = {};
    desk.on(client, (_hwnd, msg, mp1, mp2) => {
      if (msg !== pm.WM_CONTROL) return undefined;
      told[pm.SHORT2FROMMP(mp1)] = mp2.pRecord;
      return pm.SHORT2FROMMP(mp1) === pm.CN_INITDRAG ? drag() : ACCEPT;
    });
    desk.mouseDown(target, placeOfItem(desk, target, 'a'), 2);
    desk.whenIdle(() => desk.mouseUp(target, place, 2));
    desk.move(target, place);
    return told;
  }

  it('names the record that is dragged, and the one that it is dropped on', () => {
    const told = dragFromAOnto(placeOfItem(desk, target, 'b'));
    expect([pm.CN_INITDRAG, pm.CN_DRAGOVER, pm.CN_DROP].map((code) => told[code].pszIcon)).toEqual([
      ...'abb',
    ]);
    expect(records[1].flRecordAttr & pm.CRA_TARGET).toBe(0);
  });

  it('names the record that the drop would follow with CA_ORDEREDTARGETEMPH', () => {
    setView(target, pm.CV_TEXT | pm.CA_ORDEREDTARGETEMPH);
    expect(dragFromAOnto([50, 10])[pm.CN_DRAGAFTER]).toBe(records[1]);
  });

  it('reports a pickup with Alt and button 2, and its cancelling', () => {
    desk.held.alt = true;
    expect(
      notices(desk, client, 'CN_', () => desk.click(target, undefined, { button: 2 })),
    ).toContain('CN_PICKUP');
    pm.DrgLazyDrag(target, infoFor(), new pm.DRAGIMAGE(), 1, null);
    expect(notices(desk, client, 'CN_', pm.DrgCancelLazyDrag)).toEqual(['CN_DROPNOTIFY']);
  });
});

it('holds a lazy drag, which can grow, until it is dropped', () => {
  const pickUp = (info) => pm.DrgLazyDrag(source, info, new pm.DRAGIMAGE(), 1, null);
  pickUp(infoFor());
  const info = pm.DrgReallocDraginfo(pm.DrgQueryDraginfoPtr(null), 2);
  pickUp(info);
  const first = pm.DrgQueryDragitemPtr(info, 0);
  expect([
    pm.DrgQueryDragStatus(),
    first.ulItemID,
    pm.DrgQueryDraginfoPtrFromDragitem(first),
  ]).toEqual([pm.DGS_LAZYDRAGINPROGRESS, 7, info]);
  expect(desk.during(() => pm.DrgLazyDrop(target, pm.DO_COPY, new pm.POINTL()))).toMatchObject([
    { hwnd: target, name: 'DM_DROP', mp1: { cditem: 2, usOperation: pm.DO_COPY } },
    { hwnd: source, name: 'DM_DROPNOTIFY', mp2: target },
  ]);
  expect([pm.DrgQueryDraginfoPtrFromHwnd(source), pm.DrgCancelLazyDrag()]).toEqual([null, false]);
});

describe('files', () => {
  const path = (name) => join(desk.folder(), name);
  const dragFile = (sourceRenders = false) =>
    dragging(() =>
      pm.DrgDragFiles(source, ['a.txt'], null, null, 1, 0, pm.VK_ENDDRAG, sourceRenders, 0),
    );
  const completions = () =>
    [target, source].flatMap((hwnd) =>
      desk.received(pm.DM_DRAGFILECOMPLETE, hwnd).map(({ mp2 }) => mp2),
    );
  const accept = (operation, types = null) =>
    pm.DrgAcceptDroppedFiles(target, 'D:\\in', types, operation, 0);

  beforeEach(() => {
    writeFileSync(path('a.txt'), 'new');
    mkdirSync(path('in'));
  });

  it.each([false, true])(
    'are moved, and both ends are told (the source renders: %s)',
    (sourceRenders) => {
      accept(pm.DO_MOVE);
      dragFile(sourceRenders);
      expect([readFileSync(path('in/a.txt'), 'utf8'), existsSync(path('a.txt'))]).toEqual([
        'new',
        false,
      ]);
      expect(completions()).toEqual([
        pm.DF_MOVE | pm.DF_SUCCESSFUL,
        pm.DF_MOVE | pm.DF_SUCCESSFUL | pm.DF_SOURCE,
      ]);
      expect(dragMessages(source).includes('DM_RENDERFILE')).toBe(sourceRenders);
      expect(desk.received(pm.DM_EMPHASIZETARGET, target).map(({ mp2 }) => mp2)).toEqual([1, 0]);
    },
  );

  it.each([
    [0, 'old'],
    [pm.DME_REPLACE, 'new'],
  ])('replace a file only if DM_DRAGERROR says so (%i)', (answer, text) => {
    writeFileSync(path('in/a.txt'), 'old');
    desk.on(target, (_hwnd, msg) => (msg === pm.DM_DRAGERROR ? answer : undefined));
    accept(pm.DO_COPY);
    dragFile();
    expect([readFileSync(path('in/a.txt'), 'utf8'), existsSync(path('a.txt'))]).toEqual([
      text,
      true,
    ]);
  });

  it('are not lost by a move onto themselves', () => {
    desk.on(target, (_hwnd, msg) => (msg === pm.DM_DRAGERROR ? pm.DME_REPLACE : undefined));
    pm.DrgAcceptDroppedFiles(target, 'D:\\', null, pm.DO_MOVE, 0);
    dragFile();
    expect([readFileSync(path('a.txt'), 'utf8'), completions()]).toEqual([
      'new',
      [pm.DF_MOVE | pm.DF_SOURCE],
    ]);
  });

  it('are refused if they are of another type', () => {
    accept(pm.DO_COPY, 'Bitmap');
    dragFile();
    expect([existsSync(path('in/a.txt')), completions()]).toEqual([false, []]);
  });

  it('from the host are copied and never moved, by the nearest window that accepts', () => {
    accept(pm.DO_MOVE);
    desk.act(desk.mouseEvent('drop', desk.child(target), undefined, { paths: [path('a.txt')] }));
    expect([existsSync(path('in/a.txt')), existsSync(path('a.txt'))]).toEqual([true, true]);
  });
});
