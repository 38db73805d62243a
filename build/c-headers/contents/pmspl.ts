import type { Header } from '../header';

// prettier-ignore
export const PMSPL: Header = {
  needs: 'os2def',
  parts: [
    {
      marks: 'PMSPL_INCLUDED',
      constants: {
        long: 'QP_RAWDATA_BYPASS=1 SPL_ERROR=0 SPL_OK=1 SSQL_ERROR=-1',
        int: `
          QPDAT_ADDRESS=0 QPDAT_COMMENT=4 QPDAT_DATA_TYPE=3 QPDAT_DOC_NAME=8 QPDAT_DRIVER_DATA=2
          QPDAT_DRIVER_NAME=1 QPDAT_JOBID=11 QPDAT_NET_PARAMS=7 QPDAT_PROC_PARAMS=5
          QPDAT_QUEUE_NAME=9 QPDAT_SPL_PARAMS=6 QPDAT_TOKEN=10 QP_PRINT_SEPARATOR_PAGE=2
          SPLC_ABORT=1 SPLC_CONTINUE=3 SPLC_PAUSE=2 SPLDATA_CARTCHGREQD=4 SPLDATA_DATAERROR=16
          SPLDATA_FORMCHGREQD=2 SPLDATA_OTHER=0x8000 SPLDATA_PENCHGREQD=8 SPLDATA_PRINTERJAM=1
          SPLDATA_UNEXPECTERROR=32 SPLINFO_DDERROR=2 SPLINFO_ERROR=0x400 SPLINFO_INFORMATION=0x100
          SPLINFO_OTHERERROR=128 SPLINFO_QPERROR=1 SPLINFO_SEVERE=0x800 SPLINFO_SPLERROR=4
          SPLINFO_USERINTREQD=0x1000 SPLINFO_WARNING=0x200`,
      },
      strings: {
        SPL_INI_PRINTER: 'PM_SPOOLER_PRINTER',
        SPL_INI_PRINTERDESCR: 'PM_SPOOLER_PRINTER_DESCR',
        SPL_INI_QUEUE: 'PM_SPOOLER_QUEUE',
        SPL_INI_QUEUEDD: 'PM_SPOOLER_QUEUE_DD',
        SPL_INI_QUEUEDDDATA: 'PM_SPOOLER_QUEUE_DDDATA',
        SPL_INI_QUEUEDESCR: 'PM_SPOOLER_QUEUE_DESCR',
        SPL_INI_SPOOLER: 'PM_SPOOLER',
      },
      aliases: `
        DosPrintDestAdd=SplCreateDevice DosPrintDestControl=SplControlDevice
        DosPrintDestDel=SplDeleteDevice DosPrintDestEnum=SplEnumDevice
        DosPrintDestGetInfo=SplQueryDevice DosPrintDestSetInfo=SplSetDevice
        DosPrintDriverEnum=SplEnumDriver DosPrintJobContinue=SplReleaseJob
        DosPrintJobDel=SplDeleteJob DosPrintJobEnum=SplEnumJob DosPrintJobGetInfo=SplQueryJob
        DosPrintJobPause=SplHoldJob DosPrintJobSetInfo=SplSetJob DosPrintPortEnum=SplEnumPort
        DosPrintQAdd=SplCreateQueue DosPrintQContinue=SplReleaseQueue DosPrintQDel=SplDeleteQueue
        DosPrintQEnum=SplEnumQueue DosPrintQGetInfo=SplQueryQueue DosPrintQPause=SplHoldQueue
        DosPrintQProcessorEnum=SplEnumQueueProcessor DosPrintQPurge=SplPurgeQueue
        DosPrintQSetInfo=SplSetQueue`,
      types: {
        LHANDLE: 'HPROC HSPL HSTD',
        'PSZ *': 'PQMOPENDATA PQPOPENDATA',
        'unsigned long': 'SPLERR',
      },
      pointers: 'PHSTD PSQPOPENDATA',
      ownStructs: {
        SQPOPENDATA: `
          PSZ pszLogAddress, PSZ pszDriverName, PDRIVDATA pdriv, PSZ pszDataType, PSZ pszComment,
          PSZ pszProcParams, PSZ pszSpoolParams, PSZ pszNetworkParams, PSZ pszDocName,
          PSZ pszQueueName, PSZ pszToken, USHORT idJobId`,
      },
      functions: `
        SplControlDevice SplCopyJob SplCreateDevice SplCreatePort SplCreateQueue SplDeleteDevice
        SplDeleteJob SplDeletePort SplDeleteQueue SplEnumDevice SplEnumDriver SplEnumJob SplEnumPort
        SplEnumPrinter SplEnumQueue SplEnumQueueProcessor SplHoldJob SplHoldQueue SplMessageBox
        SplPurgeQueue SplQmAbort SplQmAbortDoc SplQmClose SplQmEndDoc SplQmGetJobID SplQmNewPage
        SplQmOpen SplQmStartDoc SplQmWrite SplQpClose SplQpControl SplQpInstall SplQpOpen SplQpPrint
        SplQpPrintSeparator SplQpQueryDt SplQpQueryFlags SplQueryDevice SplQueryDriver SplQueryJob
        SplQueryPort SplQueryQueue SplReleaseJob SplReleaseQueue SplSetDevice SplSetDriver SplSetJob
        SplSetPort SplSetQueue SplStdClose SplStdDelete SplStdGetBits SplStdOpen SplStdQueryLength
        SplStdStart SplStdStop`,
    },
    { when: 'ERRORS', switches: 'SPLERRORS' },
    { when: 'SPLERRORS', includes: 'pmerr' },
    {
      when: 'SPLDOSPRINT',
      constants: {
        int: `
          CNLEN=15 DRIV_DEVICENAME_SIZE=31 DRIV_NAME_SIZE=8 DTLEN=9 FORMNAME_SIZE=31 MAXCOMMENTSZ=48
          PDLEN=8 PRD_ACTIVE=0 PRD_COMMENT_PARMNUM=7 PRD_CONT=2 PRD_DELETE=0 PRD_DEVSTATUS=4092
          PRD_DRIVERS_PARMNUM=8 PRD_LOGADDR_PARMNUM=3 PRD_PAUSE=1 PRD_PAUSED=1 PRD_RESTART=3
          PRD_STATUS_MASK=3 PRD_TIMEOUT_PARMNUM=10 PRINTERNAME_SIZE=32 PRJ4_HELDINPRINTER=4
          PRJ4_INPRINTER=1 PRJ4_JOBSTARTED=8 PRJ4_STACKED=2 PRJ_COMMENT_PARMNUM=11 PRJ_COMPLETE=4
          PRJ_DATATYPE_PARMNUM=4 PRJ_DELETED=0x8000 PRJ_DESTCRTCHG=0x400 PRJ_DESTFORMCHG=0x200
          PRJ_DESTNOPAPER=0x100 PRJ_DESTOFFLINE=32 PRJ_DESTPAUSED=64 PRJ_DESTPENCHG=0x800
          PRJ_DEVSTATUS=4092 PRJ_DOCUMENT_PARMNUM=12 PRJ_DRIVERDATA_PARMNUM=18
          PRJ_ENDPAGE_PARMNUM=26 PRJ_ERROR=16 PRJ_EXTENDSTATUS_PARMNUM=24 PRJ_INTERV=8
          PRJ_JOBFILEINUSE=0x4000 PRJ_JOBFILEINUSE_PARMNUM=7 PRJ_MAXPARMNUM=26 PRJ_MAX_PRIORITY=99
          PRJ_MIN_PRIORITY=1 PRJ_NOTIFY=128 PRJ_NOTIFYNAME_PARMNUM=3 PRJ_NO_PRIORITY=0
          PRJ_PAGESPRINTED_PARMNUM=22 PRJ_PAGESSENT_PARMNUM=21 PRJ_PAGESSPOOLED_PARMNUM=20
          PRJ_PARMS_PARMNUM=5 PRJ_POSITION_PARMNUM=6 PRJ_PRIORITY_PARMNUM=14
          PRJ_PROCPARMS_PARMNUM=16 PRJ_QSTATUS=3 PRJ_QS_PAUSED=1 PRJ_QS_PRINTING=3 PRJ_QS_QUEUED=0
          PRJ_QS_SPOOLING=2 PRJ_SPOOLFILENAME_PARMNUM=19 PRJ_STARTPAGE_PARMNUM=25
          PRJ_STATUSCOMMENT_PARMNUM=13 PRJ_TIMEPRINTED_PARMNUM=23 PRPORT_AUTODETECT=1
          PRPORT_DISABLE_BIDI=2 PRPORT_ENABLE_BIDI=3 PRPO_MODE=3 PRPO_PORT_DRIVER=1 PRPO_PRIORITY=4
          PRPO_PROTOCOL_CNV=2 PRQ3_PAUSED=1 PRQ3_PENDING=2 PRQ3_TYPE_APPDEFAULT=4 PRQ3_TYPE_BYPASS=2
          PRQ3_TYPE_RAW=1 PRQ_ACTIVE=0 PRQ_COMMENT_PARMNUM=9 PRQ_DEF_PRIORITY=5
          PRQ_DESTINATIONS_PARMNUM=7 PRQ_DRIVERDATA_PARMNUM=14 PRQ_DRIVERNAME_PARMNUM=13 PRQ_ERROR=2
          PRQ_MAXPARMNUM=16 PRQ_MAX_PRIORITY=1 PRQ_MIN_PRIORITY=9 PRQ_NO_PRIORITY=0
          PRQ_PARMS_PARMNUM=8 PRQ_PAUSED=1 PRQ_PENDING=3 PRQ_PRINTERS_PARMNUM=12
          PRQ_PRIORITY_PARMNUM=2 PRQ_PROCESSOR_PARMNUM=6 PRQ_REMOTE_COMPUTER_PARMNUM=15
          PRQ_REMOTE_QUEUE_PARMNUM=16 PRQ_SEPARATOR_PARMNUM=5 PRQ_STARTTIME_PARMNUM=3
          PRQ_STATUS_MASK=3 PRQ_TYPE_PARMNUM=10 PRQ_UNTILTIME_PARMNUM=4 QNLEN=12 QP_DATATYPE_SIZE=15
          SPLPORT_VERSION_REGULAR=0 SPLPORT_VERSION_VIRTUAL=1 SPL_PR_DIRECT_DEVICE=2
          SPL_PR_LOCAL_ONLY=0x100 SPL_PR_QUEUE=1 SPL_PR_QUEUED_DEVICE=4 UNLEN=20`,
      },
      types: {
        'PRJINFO *': 'NPPRJINFO',
        'PRJINFO2 *': 'NPPRJINFO2',
        'PRJINFO3 *': 'NPPRJINFO3',
        'PRJINFO4 *': 'NPPRJINFO4',
        'PRDINFO *': 'NPPRDINFO',
        'PRDINFO3 *': 'NPPRDINFO3',
        'PRQINFO *': 'NPPRQINFO',
        'PRQINFO3 *': 'NPPRQINFO3',
        'PRQINFO6 *': 'NPPRQINFO6',
        'PRIDINFO *': 'NPPRIDINFO',
        'PRDRIVINFO *': 'NPPRDRIVINFO',
        'DRIVPROPS *': 'NPDRIVPROPS',
        'PRQPROCINFO *': 'NPPRQPROCINFO',
        'PRPORTINFO *': 'NPPRPORTINFO',
        'PRPORTINFO1 *': 'NPPRPORTINFO1',
      },
      pointers: `
        PDRIVPROPS PPRDINFO PPRDINFO3 PPRDRIVINFO PPRDRIVINFO2 PPRIDINFO PPRINTERINFO PPRJINFO
        PPRJINFO2 PPRJINFO3 PPRJINFO4 PPRPORTINFO PPRPORTINFO1 PPRPORTINFO2 PPRQINFO PPRQINFO3
        PPRQINFO6 PPRQPROCINFO PQMJOBINFO`,
      structs: 'PRQINFO3',
      ownStructs: {
        DRIVPROPS: 'PSZ pszKeyName, ULONG cbBuf, PVOID pBuf',
        PRDINFO: `
          CHAR szName[9], CHAR szUserName[21], USHORT uJobId, USHORT fsStatus, PSZ pszStatus,
          USHORT time`,
        PRDINFO3: `
          PSZ pszPrinterName, PSZ pszUserName, PSZ pszLogAddr, USHORT uJobId, USHORT fsStatus,
          PSZ pszStatus, PSZ pszComment, PSZ pszDrivers, USHORT time, USHORT usTimeOut`,
        PRDRIVINFO: 'CHAR szDrivName[41]',
        PRDRIVINFO2: `
          PSZ pszPrinterName, PSZ pszDriverName, USHORT usFlags, USHORT cDriverProps`,
        PRIDINFO: `
          USHORT uJobId, CHAR szComputerName[16], CHAR szQueueName[13], CHAR pad_1`,
        PRINTERINFO: `
          ULONG flType, PSZ pszComputerName, PSZ pszPrintDestinationName, PSZ pszDescription,
          PSZ pszLocalName`,
        PRJINFO: `
          USHORT uJobId, CHAR szUserName[21], CHAR pad_1, CHAR szNotifyName[16],
          CHAR szDataType[10], PSZ pszParms, USHORT uPosition, USHORT fsStatus, PSZ pszStatus,
          ULONG ulSubmitted, ULONG ulSize, PSZ pszComment`,
        PRJINFO2: `
          USHORT uJobId, USHORT uPriority, PSZ pszUserName, USHORT uPosition, USHORT fsStatus,
          ULONG ulSubmitted, ULONG ulSize, PSZ pszComment, PSZ pszDocument`,
        PRJINFO3: `
          USHORT uJobId, USHORT uPriority, PSZ pszUserName, USHORT uPosition, USHORT fsStatus,
          ULONG ulSubmitted, ULONG ulSize, PSZ pszComment, PSZ pszDocument, PSZ pszNotifyName,
          PSZ pszDataType, PSZ pszParms, PSZ pszStatus, PSZ pszQueue, PSZ pszQProcName,
          PSZ pszQProcParms, PSZ pszDriverName, PDRIVDATA pDriverData, PSZ pszPrinterName`,
        PRJINFO4: `
          USHORT uJobId, USHORT uPriority, PSZ pszUserName, USHORT uPosition, USHORT fsStatus,
          ULONG ulSubmitted, ULONG ulSize, PSZ pszComment, PSZ pszDocument, PSZ pszSpoolFileName,
          PSZ pszPortName, PSZ pszStatus, ULONG ulPagesSpooled, ULONG ulPagesSent,
          ULONG ulPagesPrinted, ULONG ulTimePrinted, ULONG ulExtendJobStatus, ULONG ulStartPage,
          ULONG ulEndPage`,
        PRPORTINFO: 'CHAR szPortName[9]',
        PRPORTINFO1: `
          PSZ pszPortName, PSZ pszPortDriverName, PSZ pszPortDriverPathName`,
        PRPORTINFO2: `
          PSZ pszPortName, PSZ pszPortDriver, PSZ pszProtocolConverter, ULONG ulReserved,
          ULONG ulMode, ULONG ulPriority`,
        PRQINFO: `
          CHAR szName[13], CHAR pad_1, USHORT uPriority, USHORT uStartTime, USHORT uUntilTime,
          PSZ pszSepFile, PSZ pszPrProc, PSZ pszDestinations, PSZ pszParms, PSZ pszComment,
          USHORT fsStatus, USHORT cJobs`,
        PRQINFO6: `
          PSZ pszName, USHORT uPriority, USHORT uStartTime, USHORT uUntilTime, USHORT fsType,
          PSZ pszSepFile, PSZ pszPrProc, PSZ pszParms, PSZ pszComment, USHORT fsStatus,
          USHORT cJobs, PSZ pszPrinters, PSZ pszDriverName, PDRIVDATA pDriverData,
          PSZ pszRemoteComputerName, PSZ pszRemoteQueueName`,
        PRQPROCINFO: 'CHAR szQProcName[13]',
        QMJOBINFO: 'ULONG ulJobID, PSZ pszComputerName, PSZ pszQueueName',
      },
    },
  ],
  retyped: {
    PCH: 'SplStdGetBits.pchData',
    'PSZ *': 'SplQpQueryDt.paszDataTypes',
    PVOID: 'SplEnumQueue.pBuf SplQueryQueue.pBuf',
  },
};
