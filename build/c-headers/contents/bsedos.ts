import { DOS_GET_MESSAGE } from '../basics';
import type { Header } from '../header';

// prettier-ignore
export const BSEDOS: Header = {
  needs: 'os2def',
  closing: DOS_GET_MESSAGE,
  parts: [
    { marks: 'INCL_DOSINCLUDED __BSEDOS__', constants: { int: 'CCHMAXPATH CCHMAXPATHCOMP' } },
    {
      when: 'DOS',
      switches: `
        DOSDATETIME DOSDEVICES DOSEXCEPTIONS DOSFILEMGR DOSMEMMGR DOSMISC DOSMODULEMGR DOSMONITORS
        DOSMVDM DOSNLS DOSNMPIPES DOSPROCESS DOSPROFILE DOSQUEUES DOSRESOURCES DOSSEMAPHORES
        DOSSESMGR`,
    },
    { when: 'ERRORS', switches: 'DOSERRORS' },
    {
      when: 'DOSPROCESS | !NOCOMMON',
      constants: { int: 'EXIT_PROCESS EXIT_THREAD' },
      functions: 'DosBeep DosExit',
    },
    {
      when: 'DOSPROCESS',
      marks: 'DBG_INCL_DOSDEBUG',
      constants: {
        int: `
          AFNTY_* CREATE_* DBGQ_* DBG_CO_387 DBG_C_* DBG_D_* DBG_LEN_387 DBG_L_386 DBG_O_OBJMTE
          DBG_T_* DBG_W_* DBG_X_* DCWA_* DCWW_* DKP_* EXEC_* EXLST_* JIT_* PRTYC_* PRTYD_* PRTYS_*
          PS_EXITLIST PT_DETACHED PT_FULLSCREEN PT_PM PT_REALMODE PT_WINDOWABLEVIO STACK_*
          TC_EXCEPTION TC_EXIT TC_HARDERROR TC_KILLPROCESS TC_TRAP`,
        long: 'DBG_N_*',
      },
      aliases: 'DosCwait=DosWaitChild DosSetPrty=DosSetPriority',
      pointers: 'PFNEXITLIST PFNTHREAD PMPAFFINITY PRESULTCODES PTHREADCREATE',
      callbacks: {
        FNEXITLIST: 'VOID (ULONG)',
        FNTHREAD: 'VOID (ULONG)',
      },
      structs: 'RESULTCODES',
      ownStructs: {
        MPAFFINITY: 'ULONG mask[2]',
        THREADCREATE: `
          ULONG cbSize, PTID pTid, PFNTHREAD pfnStart, ULONG lParam, ULONG lFlag, PBYTE pStack,
          ULONG cbStack`,
        TStat_t: `
          unsigned char DbgState, unsigned char TState, unsigned short TPriority`,
        uDB_t: `
          unsigned long Pid, unsigned long Tid, long Cmd, long Value, unsigned long Addr,
          unsigned long Buffer, unsigned long Len, unsigned long Index, unsigned long MTE,
          unsigned long EAX, unsigned long ECX, unsigned long EDX, unsigned long EBX,
          unsigned long ESP, unsigned long EBP, unsigned long ESI, unsigned long EDI,
          unsigned long EFlags, unsigned long EIP, unsigned long CSLim, unsigned long CSBase,
          unsigned char CSAcc, unsigned char CSAtr, unsigned short CS, unsigned long DSLim,
          unsigned long DSBase, unsigned char DSAcc, unsigned char DSAtr, unsigned short DS,
          unsigned long ESLim, unsigned long ESBase, unsigned char ESAcc, unsigned char ESAtr,
          unsigned short ES, unsigned long FSLim, unsigned long FSBase, unsigned char FSAcc,
          unsigned char FSAtr, unsigned short FS, unsigned long GSLim, unsigned long GSBase,
          unsigned char GSAcc, unsigned char GSAtr, unsigned short GS, unsigned long SSLim,
          unsigned long SSBase, unsigned char SSAcc, unsigned char SSAtr, unsigned short SS`,
      },
      includes: 'bsetib',
      functions: `
        DosAllocThreadLocalMemory DosCreateThread DosCreateThread2 DosDebug DosEnterCritSec
        DosExecPgm DosExitCritSec DosExitList DosFreeThreadLocalMemory DosGetInfoBlocks
        DosKillProcess DosKillThread DosQueryThreadAffinity DosResumeThread DosSetPriority
        DosSetThreadAffinity DosSleep DosSuspendThread DosWaitChild DosWaitThread`,
    },
    {
      when: 'DOSFILEMGR | !NOCOMMON',
      constants: {
        int: `
          DCPY_* DSPI_WRTTHRU EAT_ASCII EAT_ASN1 EAT_BINARY EAT_BITMAP EAT_EA EAT_ICON EAT_METAFILE
          EAT_MVMT EAT_MVST ENUMEA_REFTYPE_* FEA_NEEDEA FHB_* FHT_* FILE_* FIL_* FSAIL_* FSAT_*
          FSCTL_* FSIL_* FS_ATTACH FS_DETACH FS_SPOOLATTACH FS_SPOOLDETACH HANDTYPE_* HDIR_*
          LISTIO_* MUST_* OPEN_ACCESS_* OPEN_ACTION_* OPEN_FLAGS_* OPEN_SHARE_* SEARCH_*`,
        long: 'ENUMEA_LEVEL_NO_VALUE',
      },
      aliases: `
        DosBufReset=DosResetBuffer DosChDir=DosSetCurrentDir DosChgFilePtr=DosSetFilePtr
        DosFindFirst2=DosFindFirst DosMkDir2=DosCreateDir DosMkDir=DosCreateDir
        DosNewSize=DosSetFileSize DosOpen2=DosOpen DosProtectChgFilePtr=DosProtectSetFilePtr
        DosProtectNewSize=DosProtectSetFileSize DosProtectQFHandState=DosProtectQueryFHState
        DosProtectQFileInfo=DosProtectQueryFileInfo DosProtectSetFHandState=DosProtectSetFHState
        DosQCurDir=DosQueryCurrentDir DosQCurDisk=DosQueryCurrentDisk DosQFHandState=DosQueryFHState
        DosQFSAttach=DosQueryFSAttach DosQFSInfo=DosQueryFSInfo DosQFileInfo=DosQueryFileInfo
        DosQHandType=DosQueryHType DosQPathInfo=DosQueryPathInfo DosQVerify=DosQueryVerify
        DosRmDir=DosDeleteDir DosSelectDisk=DosSetDefaultDisk DosSetFHandState=DosSetFHState`,
      types: {
        ULONG: 'FHLOCK',
        PULONG: 'PFHLOCK',
        LHANDLE: 'HDIR',
        FEA2: 'DENA2',
        PFEA2: 'PDENA2',
      },
      pointers: `
        PDENA1 PEAOP PEAOP2 PEASIZEBUF PFDATE PFEA PFEA2 PFEA2LIST PFEALIST PFILEFINDBUF
        PFILEFINDBUF2 PFILEFINDBUF3 PFILEFINDBUF3L PFILEFINDBUF4 PFILEFINDBUF4L PFILELOCK PFILELOCKL
        PFILESTATUS PFILESTATUS2 PFILESTATUS3 PFILESTATUS3L PFILESTATUS4 PFILESTATUS4L PFSALLOCATE
        PFSINFO PFSQBUFFER PFSQBUFFER2 PFTIME PGEA PGEA2 PGEA2LIST PGEALIST PHDIR PLISTIO PLISTIOL
        PROUTENAMEBUF PSPOOLATTACH PVOLUMELABEL`,
      structs: 'FILEFINDBUF3 FILEFINDBUF4 FILESTATUS3 FILESTATUS4',
      ownStructs: {
        DENA1: 'UCHAR reserved, UCHAR cbName, USHORT cbValue, UCHAR szName[1]',
        EAOP: 'PGEALIST fpGEAList, PFEALIST fpFEAList, ULONG oError',
        EAOP2: 'PGEA2LIST fpGEA2List, PFEA2LIST fpFEA2List, ULONG oError',
        EASIZEBUF: 'USHORT cbMaxEASize, ULONG cbMaxEAListSize',
        FDATE: 'USHORT day:5, USHORT month:4, USHORT year:7',
        FEA: 'BYTE fEA, BYTE cbName, USHORT cbValue',
        FEA2: `
          ULONG oNextEntryOffset, BYTE fEA, BYTE cbName, USHORT cbValue, CHAR szName[1]`,
        FEA2LIST: 'ULONG cbList, FEA2 list[1]',
        FEALIST: 'ULONG cbList, FEA list[1]',
        FILEFINDBUF: `
          FDATE fdateCreation, FTIME ftimeCreation, FDATE fdateLastAccess, FTIME ftimeLastAccess,
          FDATE fdateLastWrite, FTIME ftimeLastWrite, ULONG cbFile, ULONG cbFileAlloc,
          USHORT attrFile, UCHAR cchName, CHAR achName[256]`,
        FILEFINDBUF2: `
          FDATE fdateCreation, FTIME ftimeCreation, FDATE fdateLastAccess, FTIME ftimeLastAccess,
          FDATE fdateLastWrite, FTIME ftimeLastWrite, ULONG cbFile, ULONG cbFileAlloc,
          USHORT attrFile, ULONG cbList, UCHAR cchName, CHAR achName[256]`,
        FILEFINDBUF3L: `
          ULONG oNextEntryOffset, FDATE fdateCreation, FTIME ftimeCreation, FDATE fdateLastAccess,
          FTIME ftimeLastAccess, FDATE fdateLastWrite, FTIME ftimeLastWrite, LONGLONG cbFile,
          LONGLONG cbFileAlloc, ULONG attrFile, UCHAR cchName, CHAR achName[256]`,
        FILEFINDBUF4L: `
          ULONG oNextEntryOffset, FDATE fdateCreation, FTIME ftimeCreation, FDATE fdateLastAccess,
          FTIME ftimeLastAccess, FDATE fdateLastWrite, FTIME ftimeLastWrite, LONGLONG cbFile,
          LONGLONG cbFileAlloc, ULONG attrFile, ULONG cbList, UCHAR cchName, CHAR achName[256]`,
        FILELOCK: 'LONG lOffset, LONG lRange',
        FILELOCKL: 'LONGLONG lOffset, LONGLONG lRange',
        FILESTATUS: `
          FDATE fdateCreation, FTIME ftimeCreation, FDATE fdateLastAccess, FTIME ftimeLastAccess,
          FDATE fdateLastWrite, FTIME ftimeLastWrite, ULONG cbFile, ULONG cbFileAlloc,
          USHORT attrFile`,
        FILESTATUS2: `
          FDATE fdateCreation, FTIME ftimeCreation, FDATE fdateLastAccess, FTIME ftimeLastAccess,
          FDATE fdateLastWrite, FTIME ftimeLastWrite, ULONG cbFile, ULONG cbFileAlloc,
          USHORT attrFile, ULONG cbList`,
        FILESTATUS3L: `
          FDATE fdateCreation, FTIME ftimeCreation, FDATE fdateLastAccess, FTIME ftimeLastAccess,
          FDATE fdateLastWrite, FTIME ftimeLastWrite, LONGLONG cbFile, LONGLONG cbFileAlloc,
          ULONG attrFile`,
        FILESTATUS4L: `
          FDATE fdateCreation, FTIME ftimeCreation, FDATE fdateLastAccess, FTIME ftimeLastAccess,
          FDATE fdateLastWrite, FTIME ftimeLastWrite, LONGLONG cbFile, LONGLONG cbFileAlloc,
          ULONG attrFile, ULONG cbList`,
        FSALLOCATE: `
          ULONG idFileSystem, ULONG cSectorUnit, ULONG cUnit, ULONG cUnitAvail, USHORT cbSector`,
        FSDDAEMON: `
          USHORT usNumThreads, USHORT usMoreFlag, USHORT usCallInstance, FSDTHREAD tdThrds[16]`,
        FSDTHREAD: `
          USHORT usFunc, USHORT usStackSize, ULONG ulPriorityClass, LONG lPriorityLevel`,
        FSINFO: 'FDATE fdateCreation, FTIME ftimeCreation, VOLUMELABEL vol',
        FSQBUFFER: `
          USHORT iType, USHORT cbName, UCHAR szName[1], USHORT cbFSDName, UCHAR szFSDName[1],
          USHORT cbFSAData, UCHAR rgFSAData[1]`,
        FSQBUFFER2: `
          USHORT iType, USHORT cbName, USHORT cbFSDName, USHORT cbFSAData, UCHAR szName[1],
          UCHAR szFSDName[1], UCHAR rgFSAData[1]`,
        FTIME: 'USHORT twosecs:5, USHORT minutes:6, USHORT hours:5',
        GEA: 'BYTE cbName, CHAR szName[1]',
        GEA2: 'ULONG oNextEntryOffset, BYTE cbName, CHAR szName[1]',
        GEA2LIST: 'ULONG cbList, GEA2 list[1]',
        GEALIST: 'ULONG cbList, GEA list[1]',
        LISTIO: `
          HFILE hFile, ULONG CmdFlag, LONG Offset, PVOID pBuffer, ULONG NumBytes, ULONG Actual,
          ULONG RetCode, ULONG Reserved, ULONG Reserved2[3], ULONG Reserved3[2]`,
        LISTIOL: `
          HFILE hFile, ULONG CmdFlag, LONGLONG Offset, PVOID pBuffer, ULONG NumBytes, ULONG Actual,
          ULONG RetCode, ULONG Reserved, ULONG Reserved2[3], ULONG Reserved3[2]`,
        ROUTENAMEBUF: 'ULONG hRouteHandle, UCHAR szRouteName',
        SPOOLATTACH: 'USHORT hNmPipe, ULONG ulKey',
        VOLUMELABEL: 'BYTE cch, CHAR szVolLabel[12]',
      },
      functions: `
        DosCancelLockRequest DosCancelLockRequestL DosClose DosCopy DosCreateDir DosDelete
        DosDeleteDir DosDupHandle DosEditName DosEnumAttribute DosFSAttach DosFSCtl DosFindClose
        DosFindFirst DosFindNext DosForceDelete DosListIO DosListIOL DosMove DosOpen DosOpenL
        DosProtectClose DosProtectEnumAttribute DosProtectOpen DosProtectOpenL
        DosProtectQueryFHState DosProtectQueryFileInfo DosProtectRead DosProtectSetFHState
        DosProtectSetFileInfo DosProtectSetFileLocks DosProtectSetFileLocksL DosProtectSetFilePtr
        DosProtectSetFilePtrL DosProtectSetFileSize DosProtectSetFileSizeL DosProtectWrite
        DosQueryCurrentDir DosQueryCurrentDisk DosQueryFHState DosQueryFSAttach DosQueryFSInfo
        DosQueryFileInfo DosQueryHType DosQueryPathInfo DosQueryVerify DosRead DosResetBuffer
        DosSetCurrentDir DosSetDefaultDisk DosSetFHState DosSetFSInfo DosSetFileInfo DosSetFileLocks
        DosSetFileLocksL DosSetFilePtr DosSetFilePtrL DosSetFileSize DosSetFileSizeL DosSetMaxFH
        DosSetPathInfo DosSetRelMaxFH DosSetVerify DosShutdown DosWrite`,
    },
    {
      when: 'DOSFILEMGR | DOSSEMAPHORES | !NOCOMMON',
      marks: '__HEV__',
      types: { ULONG: 'HEV' },
      pointers: 'PHEV',
    },
    {
      when: 'DOSMEMMGR | !NOCOMMON',
      aliases: `
        DOSSUBALLOC=DosSubAllocMem DOSSUBFREE=DosSubFreeMem DOSSUBSET=DosSubSetMem
        DOSSUBUNSET=DosSubUnsetMem DosSubAlloc=DosSubAllocMem DosSubFree=DosSubFreeMem
        DosSubSet=DosSubSetMem DosSubUnset=DosSubUnsetMem`,
      includes: 'bsememf',
      functions: `
        DosAliasMem DosAllocMem DosAllocSharedMem DosFreeMem DosGetNamedSharedMem DosGetSharedMem
        DosGiveSharedMem DosQueryMem DosQueryMemState DosSetMem DosSubAllocMem DosSubFreeMem
        DosSubSetMem DosSubUnsetMem`,
    },
    {
      when: 'DOSSEMAPHORES | !NOCOMMON',
      marks: '__HSEM__',
      constants: {
        int: 'DCE_* DCMW_* DC_SEM_SHARED',
        long: 'SEM_*',
      },
      pointers: 'PSEMRECORD',
      structs: 'SEMRECORD',
    },
    {
      when: 'DOSSEMAPHORES',
      types: { ULONG: 'HMTX HMUX' },
      pointers: 'PHMTX PHMUX',
      functions: `
        DosAddMuxWaitSem DosCloseEventSem DosCloseMutexSem DosCloseMuxWaitSem DosCreateEventSem
        DosCreateMutexSem DosCreateMuxWaitSem DosDeleteMuxWaitSem DosOpenEventSem DosOpenMutexSem
        DosOpenMuxWaitSem DosPostEventSem DosQueryEventSem DosQueryMutexSem DosQueryMuxWaitSem
        DosReleaseMutexSem DosRequestMutexSem DosResetEventSem DosWaitEventSem DosWaitMuxWaitSem`,
    },
    {
      when: 'DOSDATETIME | !NOCOMMON',
      pointers: 'PDATETIME',
      structs: 'DATETIME',
      functions: 'DosGetDateTime DosSetDateTime',
    },
    {
      when: 'DOSDATETIME',
      aliases: `
        DosTimerAsync=DosAsyncTimer DosTimerStart=DosStartTimer DosTimerStop=DosStopTimer`,
      types: { LHANDLE: 'HTIMER' },
      pointers: 'PHTIMER',
      functions: 'DosAsyncTimer DosStartTimer DosStopTimer',
    },
    {
      when: 'DOSMODULEMGR',
      constants: { int: 'HW_* PT_16BIT PT_32BIT' },
      functions: `
        DosFreeModule DosLoadModule DosQueryABIOSSupport DosQueryModFromEIP DosQueryModuleHandle
        DosQueryModuleName DosQueryProcAddr DosQueryProcType DosReplaceModule`,
    },
    {
      when: 'DOSRESOURCES | !NOCOMMON',
      constants: {
        int: `
          RT_ACCELTABLE RT_BITMAP RT_CHARTBL RT_DIALOG RT_DISPLAYINFO RT_DLGINCLUDE RT_FD RT_FDDIR
          RT_FKALONG RT_FKASHORT RT_FONT RT_FONTDIR RT_HELPSUBTABLE RT_HELPTABLE RT_KEYTBL RT_MAX
          RT_MENU RT_MESSAGE RT_POINTER RT_RCDATA RT_RESNAMES RT_STRING RT_VKEYTBL`,
        long: 'RF_ORDINALID',
      },
    },
    {
      when: 'DOSRESOURCES',
      aliases: 'DosGetResource2=DosGetResource',
      functions: 'DosFreeResource DosGetResource DosQueryResourceSize',
    },
    {
      when: 'DOSNLS',
      aliases: `
        DosCaseMap=DosMapCase DosGetCollate=DosQueryCollate DosGetCp=DosQueryCp
        DosGetCtryInfo=DosQueryCtryInfo DosGetDBCSEv=DosQueryDBCSEnv DosSetProcCp=DosSetProcessCp`,
      pointers: 'PCOUNTRYCODE PCOUNTRYINFO',
      structs: 'COUNTRYCODE COUNTRYINFO',
      functions: `
        DosMapCase DosQueryCollate DosQueryCp DosQueryCtryInfo DosQueryDBCSEnv DosSetProcessCp`,
    },
    {
      when: 'DOSEXCEPTIONS',
      constants: { int: 'SIG_*' },
      includes: 'bsexcpt',
      functions: `
        DosAcknowledgeSignalException DosEnterMustComplete DosExitMustComplete DosQueryThreadContext
        DosRaiseException DosSendSignalException DosSetExceptionHandler DosSetSignalExceptionFocus
        DosUnsetExceptionHandler DosUnwindException`,
    },
    {
      when: 'DOSFILEMGR & DOSQUEUES | DOSQUEUES & !NOCOMMON',
      constants: { long: 'QUE_*' },
      types: { LHANDLE: 'HQUEUE' },
      pointers: 'PHQUEUE PREQUESTDATA',
      structs: 'REQUESTDATA',
      functions: `
        DosCloseQueue DosCreatePipe DosCreateQueue DosOpenQueue DosPeekQueue DosPurgeQueue
        DosQueryQueue DosReadQueue DosWriteQueue`,
    },
    {
      when: 'DOSMISC',
      constants: {
        int: `
          BEGIN_LIBPATH DSP_* END_LIBPATH LIBPATHSTRICT QSV_* Q_MAX_PATH_LENGTH SIS_*`,
        long: 'DDP_* FERR_* SPU_*',
      },
      aliases: 'DosInsMessage=DosInsertMessage DosQSysInfo=DosQuerySysInfo',
      functions: `
        DosErrClass DosError DosInsertMessage DosPutMessage DosQueryExtLIBPATH DosQueryMessageCP
        DosQueryRASInfo DosQuerySysInfo DosScanEnv DosSearchPath DosSetExtLIBPATH DosVerifyPidTid`,
    },
    {
      when: 'DOSSESMGR',
      constants: { int: 'SET_* SSF_* STOP_*' },
      aliases: 'DosQAppType=DosQueryAppType',
      pointers: 'PSTARTDATA PSTATUSDATA',
      ownStructs: {
        STARTDATA: `
          USHORT Length, USHORT Related, USHORT FgBg, USHORT TraceOpt, PSZ PgmTitle, PSZ PgmName,
          PBYTE PgmInputs, PBYTE TermQ, PBYTE Environment, USHORT InheritOpt, USHORT SessionType,
          PSZ IconFile, ULONG PgmHandle, USHORT PgmControl, USHORT InitXPos, USHORT InitYPos,
          USHORT InitXSize, USHORT InitYSize, USHORT Reserved, PSZ ObjectBuffer, ULONG ObjectBuffLen`,
        STATUSDATA: 'USHORT Length, USHORT SelectInd, USHORT BondInd',
      },
      functions: `
        DosQueryAppType DosSelectSession DosSetSession DosStartSession DosStopSession`,
    },
    { when: 'DOSFILEMGR | DOSSESMGR', constants: { int: 'FAPPTYP_*' } },
    { when: 'DOSFILEMGR', constants: { int: 'EAT_APPTYP_*' } },
    {
      when: 'DOSDEVICES',
      constants: { int: 'DEVINFO_* INFO_*' },
      aliases: 'DosDevIOCtl2=DosDevIOCtl',
      functions: 'DosDevConfig DosDevIOCtl DosPhysicalDisk',
    },
    {
      when: 'DOSNMPIPES',
      constants: {
        int: `
          NPSS_* NP_ACCESS_* NP_CLOSING NP_CONNECTED NP_DISCONNECTED NP_END_* NP_ICOUNT
          NP_INDEFINITE_WAIT NP_INHERIT NP_LISTENING NP_NBLK NP_NOINHERIT NP_NOWAIT NP_NOWRITEBEHIND
          NP_READMODE_* NP_RMESG NP_SERVER NP_STATE_* NP_TYPE_* NP_UNLIMITED_INSTANCES NP_WAIT
          NP_WMESG NP_WRITEBEHIND`,
        long: 'NP_DEFAULT_WAIT',
      },
      types: { LHANDLE: 'HPIPE' },
      pointers: 'PAVAILDATA PHPIPE PPIPEINFO PPIPESEMSTATE',
      ownStructs: {
        AVAILDATA: 'USHORT cbpipe, USHORT cbmessage',
        PIPEINFO: `
          USHORT cbOut, USHORT cbIn, BYTE cbMaxInst, BYTE cbCurInst, BYTE cbName, CHAR szName[1]`,
        PIPESEMSTATE: 'BYTE fStatus, BYTE fFlag, USHORT usKey, USHORT usAvail',
      },
      functions: `
        DosCallNPipe DosConnectNPipe DosCreateNPipe DosDisConnectNPipe DosPeekNPipe DosQueryNPHState
        DosQueryNPipeInfo DosQueryNPipeSemState DosRawReadNPipe DosRawWriteNPipe DosSetNPHState
        DosSetNPipeSem DosTransactNPipe DosWaitNPipe`,
    },
    {
      when: 'DOSPROFILE',
      constants: {
        int: `
          PROF_* QS_DCE_* QS_DCMW_* QS_DCM_MUTEX_SEM QS_DC_* QS_DE_* QS_DHO_SEM_OPEN QS_DISK
          QS_DMW_MTX_MUX QS_DM_OWNER_DIED QS_FILESYS QS_HWCONFIG QS_MODVER QS_MTE QS_NAMEDPIPE
          QS_PROCESS QS_SEMAPHORE QS_SHMEMORY QS_SUPPORTED QS_SYSSEM_* QS_THREAD`,
        long: 'QS_END',
      },
      ownStructs: {
        QSEVENT: 'ULONG *pMuxQ, USHORT PostCt',
        QSEXLREC: `
          struct _QSEXLREC *next, USHORT hndmod, USHORT pid, USHORT type, ULONG refcnt,
          ULONG segcnt, VOID *_reserved_, UCHAR *name, ULONG ModuleVersion, UCHAR *ShortModName,
          ULONG modref`,
        QSFREC: 'ULONG RecType, VOID *pNextRec, ULONG ctSft, QSSFT *pSft',
        QSGREC: 'ULONG cThrds, ULONG c32SSem, ULONG cMFTNodes',
        QSHUN: 'QSEVENT qsSEvt, QSMUTEX qsSMtx, QSMUX qsSMux',
        QSLOBJREC: 'ULONG oaddr, ULONG osize, ULONG oflags',
        QSLREC: `
          VOID *pNextRec, USHORT hmte, USHORT fFlat, ULONG ctImpMod, ULONG ctObj,
          QSLOBJREC *pObjInfo, UCHAR *pName`,
        QSMREC: `
          ULONG MemNextRec, USHORT hmem, USHORT sel, USHORT refcnt, CHAR Memname`,
        QSMUTEX: 'ULONG *pMuxQ, USHORT ReqCt, USHORT SlotNum',
        QSMUX: 'VOID *pSemRec, USHORT cSemRec, USHORT WaitCt',
        QSOPENQ: 'USHORT pidOpener, USHORT OpenCt',
        QSPREC: `
          ULONG RecType, QSTREC *pThrdRec, USHORT pid, USHORT ppid, ULONG type, ULONG stat,
          ULONG sgid, USHORT hMte, USHORT cTCB, ULONG c32PSem, VOID *p32SemRec, USHORT c16Sem,
          USHORT cLib, USHORT cShrMem, USHORT cFH, USHORT *p16SemRec, USHORT *pLibRec,
          USHORT *pShrMemRec, USHORT *pFSRec`,
        QSPTRREC: `
          QSGREC *pGlobalRec, QSPREC *pProcRec, QSS16HEADREC *p16SemRec, QSS32REC *p32SemRec,
          QSMREC *pMemRec, QSLREC *pLibRec, QSMREC *pShrMemRec, QSFREC *pFSRec`,
        QSS16HEADREC: `
          ULONG SRecType, ULONG SpNextRec, ULONG S32SemRec, ULONG S16TblOff, ULONG pSem16Rec`,
        QSS16REC: `
          ULONG NextRec, USHORT SysSemOwner, UCHAR SysSemFlag, UCHAR SysSemRefCnt,
          UCHAR SysSemProcCnt, UCHAR SysSemPad, USHORT pad_sh, USHORT SemPtr, CHAR SemName`,
        QSS32REC: `
          VOID *pNextRec, USHORT flags, USHORT pad_sh, UCHAR *pName, QSHUN qsh, ULONG blockid,
          USHORT index, USHORT OpenCt, QSOPENQ OpenQ[1]`,
        QSSFT: `
          USHORT sfn, USHORT refcnt, USHORT flags, USHORT flags2, USHORT mode, USHORT mode2,
          ULONG size, USHORT hVPB, USHORT attr, USHORT pad_sh`,
        QSTREC: `
          ULONG RecType, USHORT tid, USHORT slot, ULONG sleepid, ULONG priority, ULONG systime,
          ULONG usertime, UCHAR state, UCHAR pad_ch, USHORT pad_sh`,
      },
      functions: `
        DosAliasPerfCtrs DosConfigurePerf DosDeconPerf DosQuerySysState DosRegisterPerfCtrs
        DosTmrQueryFreq DosTmrQueryTime`,
    },
    { when: 'DOSPROFILE | DOSSPINLOCK', functions: 'DosPerfSysCall' },
    {
      when: 'DOSMVDM',
      types: { LHANDLE: 'HVDD' },
      pointers: 'PHVDD',
      functions: `
        DosCloseVDD DosOpenVDD DosQueryDOSProperty DosRequestVDD DosSetDOSProperty`,
    },
    {
      when: 'DOSSPINLOCK',
      constants: { int: 'PROC_OFFLINE=0 PROC_ONLINE=1' },
      types: { ULONG: 'HSPINLOCK' },
      pointers: 'PHSPINLOCK',
      functions: `
        DosAcquireSpinLock DosCreateSpinLock DosFreeSpinLock DosGetProcessorStatus
        DosReleaseSpinLock DosSetProcessorStatus DosTestPSD`,
    },
  ],
  packing: {
    1: 'DENA1 EAOP2 FEA2 FEA2LIST GEA2 GEA2LIST',
    2: `
      EAOP FEA FEALIST FILEFINDBUF2 FILEFINDBUF3L FILEFINDBUF4L GEA GEALIST`,
  },
  tags: {
    LISTIO: 'struct _LISTIO_CB',
    LISTIOL: 'struct _LISTIO_CBL',
    QSHUN: 'union _QSHUN',
    SEMRECORD: 'struct _PSEMRECORD',
    TStat_t: 'struct _TStat',
    uDB_t: 'struct _uDB',
  },
  retyped: {
    FDATE: `
      FILEFINDBUF3.fdateCreation FILEFINDBUF3.fdateLastAccess FILEFINDBUF3.fdateLastWrite
      FILEFINDBUF4.fdateCreation FILEFINDBUF4.fdateLastAccess FILEFINDBUF4.fdateLastWrite
      FILESTATUS3.fdateCreation FILESTATUS3.fdateLastAccess FILESTATUS3.fdateLastWrite
      FILESTATUS4.fdateCreation FILESTATUS4.fdateLastAccess FILESTATUS4.fdateLastWrite`,
    FTIME: `
      FILEFINDBUF3.ftimeCreation FILEFINDBUF3.ftimeLastAccess FILEFINDBUF3.ftimeLastWrite
      FILEFINDBUF4.ftimeCreation FILEFINDBUF4.ftimeLastAccess FILEFINDBUF4.ftimeLastWrite
      FILESTATUS3.ftimeCreation FILESTATUS3.ftimeLastAccess FILESTATUS3.ftimeLastWrite
      FILESTATUS4.ftimeCreation FILESTATUS4.ftimeLastAccess FILESTATUS4.ftimeLastWrite`,
    HSEM: 'SEMRECORD.hsemCur',
    PBYTE: `
      DosEditName.pszTarget DosPeekQueue.ppriority DosQueryCurrentDir.pBuf DosReadQueue.ppriority
      DosSearchPath.pBuf`,
    'PBYTE *': 'DosAliasPerfCtrs.ppbRangeStart',
    PCHAR: `
      DosExecPgm.pObjname DosInsertMessage.pBuf DosMapCase.pch DosPutMessage.pBuf
      DosQueryCollate.pch DosQueryDBCSEnv.pBuf DosQueryMessageCP.pb`,
    'PCHAR *': 'DosInsertMessage.pTable',
    'PFN *': 'DosQueryProcAddr.ppfn',
    'PPIB *': 'DosGetInfoBlocks.pppib',
    PSZ: 'DosSetDOSProperty.pch',
    'PSZ *': 'DosScanEnv.ppszValue',
    'PTIB *': 'DosGetInfoBlocks.pptib',
    'PULONG *': 'DosAllocThreadLocalMemory.p',
    PVOID: 'DosDevConfig.pdevinfo DosQuerySysInfo.pBuf DosWriteQueue.pbData',
    ULONG: 'DosCreateThread.param',
  },
};
