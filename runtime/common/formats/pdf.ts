// A PDF file of pictures, one to a page.

import { deflateSync } from 'node:zlib';
import { type Pixmap, toRgba } from '../raster/pixmap';

export interface PdfPage {
  width: number;
  height: number;
  /** Rows of RGB from the top, deflated. */ data: Uint8Array;
}

export function pdfPageOf(picture: Pixmap): PdfPage {
  const rgb = toRgba(picture).filter((_, index) => index % 4 !== 3);
  return { width: picture.width, height: picture.height, data: deflateSync(rgb) };
}

export function encodePdf(title: string, pages: PdfPage[], dpi: number): Uint8Array {
  const stream = (entries: string, data: Uint8Array) =>
    Buffer.concat([
      Buffer.from(`<<${entries}/Length ${data.length}>>\nstream\n`),
      data,
      Buffer.from('\nendstream'),
    ]);
  const idOf = (page: number) => 4 + 3 * page;
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, i) => `${idOf(i)} 0 R`).join(' ')}]>>`,
    `<</Title<${Buffer.from(`\ufeff${title}`, 'utf16le').swap16().toString('hex')}>>>`,
    ...pages.flatMap(({ width, height, data }, i) => {
      const [across, up] = [width, height].map((pixels) => ((72 * pixels) / dpi).toFixed(2));
      return [
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 ${across} ${up}]/Contents ${idOf(i) + 1} 0 R/Resources<</XObject<</Picture ${idOf(i) + 2} 0 R>>>>>>`,
        stream('', Buffer.from(`${across} 0 0 ${up} 0 0 cm /Picture Do`)),
        stream(
          `/Type/XObject/Subtype/Image/Width ${width}/Height ${height}/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/FlateDecode`,
          data,
        ),
      ];
    }),
  ];
  const parts = [
    '%PDF-1.4\n',
    ...objects.map((body, i) =>
      Buffer.concat([`${i + 1} 0 obj\n`, body, '\nendobj\n'].map((each) => Buffer.from(each))),
    ),
  ].map((each) => Buffer.from(each));
  let end = 0;
  const offsets = parts.map(({ length }) => (end += length)).slice(0, -1);
  const index = offsets.map((at) => `${String(at).padStart(10, '0')} 00000 n \n`).join('');
  const trailer = `xref\n0 ${parts.length}\n0000000000 65535 f \n${index}trailer\n<</Size ${parts.length}/Root 1 0 R/Info 3 0 R>>\nstartxref\n${end}\n%%EOF\n`;
  return Buffer.concat([...parts, Buffer.from(trailer)]);
}
