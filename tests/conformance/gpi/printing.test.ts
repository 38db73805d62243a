import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { inflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../../support/desktop';
import { box, spaceOn } from '../../support/drawing';

const desk = useDesktop();

const escape = (hdc, code, text = '') => pm.DevEscape(hdc, code, text.length, text, null, null);
const printed = () => [...desk.printed.matchAll(/printed (.*)/g)].map(([, path]) => path);
function print(title, ...pages) {
  const { hdc, hps } = spaceOn(pm.OD_QUEUED, { units: pm.PU_LOENGLISH });
  escape(hdc, pm.DEVESC_STARTDOC, title);
  pages.forEach((draw, index) => {
    if (index) escape(hdc, pm.DEVESC_NEWFRAME);
    draw(hps, hdc);
  });
  escape(hdc, pm.DEVESC_ENDDOC);
  pm.GpiDestroyPS(hps);
  pm.DevCloseDC(hdc);
}
const inch = (hps) => box(hps, 100, 100, 200, 200);

describe('the printer', () => {
  it('is the one queue, with one form', () => {
    const [returned, total, needed, queues, form] = [
      pm.ref(0),
      pm.ref(0),
      pm.ref(0),
      [],
      new pm.HCINFO(),
    ];
    expect(pm.SplEnumQueue(null, 3, null, 0, returned, total, needed, null)).toBe(
      pm.ERROR_MORE_DATA,
    );
    expect(pm.SplEnumQueue(null, 3, queues, needed.value, returned, total, needed, null)).toBe(0);
    pm.DevQueryHardcopyCaps(spaceOn(pm.OD_INFO).hdc, 0, 1, form);
    expect([queues, form]).toMatchObject([[{ pszName: 'PDF' }], { szFormname: 'A4', cx: 210 }]);
  });

  it('is found by its name, with the job properties that its driver gives', () => {
    const [queue, needed, properties] = [new pm.PRQINFO3(), pm.ref(0), new pm.DRIVDATA()];
    expect(pm.SplQueryQueue(null, 'LPT1Q', 3, queue, 999, needed)).toBe(pm.NERR_QNotFound);
    expect(pm.SplQueryQueue(null, 'pdf', 3, queue, 999, needed)).toBe(pm.NO_ERROR);
    const ask = (buffer) =>
      pm.DevPostDeviceModes(
        desk.hab,
        buffer,
        ...queue.pszDriverName.split('.'),
        null,
        pm.DPDM_QUERYJOBPROP,
      );
    expect([ask(null), ask(properties)]).toEqual([queue.pDriverData.cb, pm.DEV_OK]);
    expect(properties).toEqual(queue.pDriverData);
  });

  it('writes a PDF with a page for each frame, at true size', () => {
    print('Report', inch, (hps) => pm.GpiSetColor(hps, pm.CLR_RED) && inch(hps));
    const pdf = readFileSync(printed()[0], 'latin1');
    const pages = [...pdf.matchAll(/FlateDecode\/Length (\d+)>>\nstream\n/g)].map(
      ({ 0: head, 1: length, index }) =>
        inflateSync(Buffer.from(pdf.substr(index + head.length, Number(length)), 'latin1')),
    );
    const zeros = (bytes) => bytes.reduce((sum, byte) => sum + Number(!byte), 0);
    expect(pages.map(zeros)).toEqual([3 * 151 * 151, 2 * 151 * 151]);
    expect(pdf).toContain('/MediaBox[0 0 595.20 841.92]');
    const offsets = [...pdf.matchAll(/(\d{10}) 00000 n/g)].map(([, offset]) => Number(offset));
    expect(offsets.map((offset) => parseInt(pdf.slice(offset)))).toEqual([
      1, 2, 3, 4, 5, 6, 7, 8, 9,
    ]);
  });

  it('overwrites nothing, and keeps to its folder whatever the title', () => {
    print('Same', inch);
    print('..\\../Same', inch);
    expect(readdirSync(dirname(printed()[0])).sort()).toEqual(['Same 2.pdf', 'Same.pdf']);
  });

  it('writes nothing of a document that is aborted', () => {
    print('Kept', inch);
    print('Dropped', inch, (_hps, hdc) => escape(hdc, pm.DEVESC_ABORTDOC));
    expect(printed().map(existsSync)).toEqual([true]);
  });
});
