import type { Header } from '../header';

// prettier-ignore
export const PMBITMAP: Header = {
  needs: 'os2def',
  parts: [
    {
      marks: 'PMBITMAP_INCLUDED',
      constants: {
        long: 'BCA_* BCE_* BRA_BOTTOMUP BRH_* BRU_METRIC CBD_*',
        int: 'BFT_*',
      },
      pointers: `
        PBITMAPARRAYFILEHEADER PBITMAPARRAYFILEHEADER2 PBITMAPFILEHEADER PBITMAPFILEHEADER2
        PBITMAPINFO PBITMAPINFO2 PBITMAPINFOHEADER PBITMAPINFOHEADER2 PRGB2`,
      structs: 'BITMAPINFOHEADER BITMAPINFOHEADER2 RGB RGB2',
      ownStructs: {
        BITMAPARRAYFILEHEADER: `
          USHORT usType, ULONG cbSize, ULONG offNext, USHORT cxDisplay, USHORT cyDisplay,
          BITMAPFILEHEADER bfh`,
        BITMAPARRAYFILEHEADER2: `
          USHORT usType, ULONG cbSize, ULONG offNext, USHORT cxDisplay, USHORT cyDisplay,
          BITMAPFILEHEADER2 bfh2`,
        BITMAPFILEHEADER: `
          USHORT usType, ULONG cbSize, SHORT xHotspot, SHORT yHotspot, ULONG offBits,
          BITMAPINFOHEADER bmp`,
        BITMAPFILEHEADER2: `
          USHORT usType, ULONG cbSize, SHORT xHotspot, SHORT yHotspot, ULONG offBits,
          BITMAPINFOHEADER2 bmp2`,
        BITMAPINFO: `
          ULONG cbFix, USHORT cx, USHORT cy, USHORT cPlanes, USHORT cBitCount, RGB argbColor[1]`,
        BITMAPINFO2: `
          ULONG cbFix, ULONG cx, ULONG cy, USHORT cPlanes, USHORT cBitCount, ULONG ulCompression,
          ULONG cbImage, ULONG cxResolution, ULONG cyResolution, ULONG cclrUsed,
          ULONG cclrImportant, USHORT usUnits, USHORT usReserved, USHORT usRecording,
          USHORT usRendering, ULONG cSize1, ULONG cSize2, ULONG ulColorEncoding, ULONG ulIdentifier,
          RGB2 argbColor[1]`,
      },
    },
  ],
  packing: {
    1: `
      BITMAPARRAYFILEHEADER BITMAPARRAYFILEHEADER2 BITMAPFILEHEADER BITMAPFILEHEADER2 BITMAPINFO
      BITMAPINFO2 BITMAPINFOHEADER`,
  },
  retyped: {
    BYTE: `
      RGB.bBlue RGB.bGreen RGB.bRed RGB2.bBlue RGB2.bGreen RGB2.bRed RGB2.fcOptions`,
  },
};
