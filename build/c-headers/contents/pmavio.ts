import type { Header } from '../header';

// prettier-ignore
export const PMAVIO: Header = {
  needs: 'os2def',
  parts: [
    {
      marks: 'AVIO_INCLUDED',
      aliases: `
        Vio16Associate=VIO16ASSOCIATE Vio16CreateLogFont=VIO16CREATELOGFONT
        Vio16CreatePS=VIO16CREATEPS Vio16DeleteSetId=VIO16DELETESETID Vio16DestroyPS=VIO16DESTROYPS
        Vio16GetDeviceCellSize=VIO16GETDEVICECELLSIZE Vio16GetOrg=VIO16GETORG
        Vio16QueryFonts=VIO16QUERYFONTS Vio16QuerySetIds=VIO16QUERYSETIDS
        Vio16SetDeviceCellSize=VIO16SETDEVICECELLSIZE Vio16SetOrg=VIO16SETORG
        Vio16ShowPS=VIO16SHOWPS VioAssociate=VIO16ASSOCIATE VioCreateLogFont=VIO16CREATELOGFONT
        VioCreatePS=VIO16CREATEPS VioDeleteSetId=VIO16DELETESETID VioDestroyPS=VIO16DESTROYPS
        VioGetDeviceCellSize=VIO16GETDEVICECELLSIZE VioGetOrg=VIO16GETORG
        VioQueryFonts=VIO16QUERYFONTS VioQuerySetIds=VIO16QUERYSETIDS
        VioSetDeviceCellSize=VIO16SETDEVICECELLSIZE VioSetOrg=VIO16SETORG VioShowPS=VIO16SHOWPS
        Win16DefAVioWindowProc=WIN16DEFAVIOWINDOWPROC WinDefAVioWindowProc=WIN16DEFAVIOWINDOWPROC`,
      types: { USHORT: 'HVPS' },
      pointers: 'PHVPS',
      functions: `
        VioAssociate VioCreateLogFont VioCreatePS VioDeleteSetId VioDestroyPS VioGetDeviceCellSize
        VioGetOrg VioQueryFonts VioQuerySetIds VioSetDeviceCellSize VioSetOrg VioShowPS
        WinDefAVioWindowProc`,
    },
  ],
  retyped: { ULONG: 'WinDefAVioWindowProc.mp1 WinDefAVioWindowProc.mp2' },
};
