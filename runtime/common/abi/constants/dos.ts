// The control program, and resource types.

export const EXIT_THREAD = 0;
export const EXIT_PROCESS = 1;

export const PT_FULLSCREEN = 0;
export const PT_REALMODE = 1;
export const PT_WINDOWABLEVIO = 2;
export const PT_PM = 3;
export const PT_DETACHED = 4;

export const PS_EXITLIST = 1;

export const DCWA_PROCESS = 0;
export const DCWA_PROCESSTREE = 1;

export const DCWW_WAIT = 0;
export const DCWW_NOWAIT = 1;

export const CREATE_READY = 0;
export const CREATE_SUSPENDED = 1;

export const STACK_SPARSE = 0;
export const STACK_COMMITTED = 2;

export const AFNTY_THREAD = 0;
export const AFNTY_SYSTEM = 1;

export const DBG_C_Null = 0;
export const DBG_C_ReadMem = 1;
export const DBG_C_ReadMem_I = 1;
export const DBG_C_ReadMem_D = 2;
export const DBG_C_ReadReg = 3;
export const DBG_C_WriteMem = 4;
export const DBG_C_WriteMem_I = 4;
export const DBG_C_WriteMem_D = 5;
export const DBG_C_WriteReg = 6;
export const DBG_C_Go = 7;
export const DBG_C_Term = 8;
export const DBG_C_SStep = 9;
export const DBG_C_Stop = 10;
export const DBG_C_Freeze = 11;
export const DBG_C_Resume = 12;
export const DBG_C_NumToAddr = 13;
export const DBG_C_ReadCoRegs = 14;
export const DBG_C_WriteCoRegs = 15;
export const DBG_C_ThrdStat = 17;
export const DBG_C_MapROAlias = 18;
export const DBG_C_MapRWAlias = 19;
export const DBG_C_UnMapAlias = 20;
export const DBG_C_Connect = 21;
export const DBG_C_ReadMemBuf = 22;
export const DBG_C_WriteMemBuf = 23;
export const DBG_C_SetWatch = 24;
export const DBG_C_ClearWatch = 25;
export const DBG_C_RangeStep = 26;
export const DBG_C_Continue = 27;
export const DBG_C_AddrToObject = 28;
export const DBG_C_XchgOpcode = 29;
export const DBG_C_LinToSel = 30;
export const DBG_C_SelToLin = 31;
export const DBG_C_RegisterSemList = 32;
export const DBG_C_Attach = 33;
export const DBG_C_Detach = 34;
export const DBG_C_RegDebug = 35;
export const DBG_C_QueryDebug = 36;

export const JIT_REG_INHERIT = 0x10000;
export const JIT_REG_NOINHERIT = 0x20000;
export const JIT_REG_DETACH = 0x30000;
export const JIT_REG_FG = 0x40000;

export const DBGQ_JIT_GLOBAL = 0x10000000;
export const DBGQ_JIT_PERPROC = 0x20000000;

export const DBG_N_Success = 0;
export const DBG_N_Error = -1;
export const DBG_N_ProcTerm = -6;
export const DBG_N_Exception = -7;
export const DBG_N_ModuleLoad = -8;
export const DBG_N_CoError = -9;
export const DBG_N_ThreadTerm = -10;
export const DBG_N_AsyncStop = -11;
export const DBG_N_NewProc = -12;
export const DBG_N_AliasFree = -13;
export const DBG_N_Watchpoint = -14;
export const DBG_N_ThreadCreate = -15;
export const DBG_N_ModuleFree = -16;
export const DBG_N_RangeStep = -17;
export const DBG_D_Thawed = 0;
export const DBG_D_Frozen = 1;
export const DBG_T_Runnable = 0;
export const DBG_T_Suspended = 1;
export const DBG_T_Blocked = 2;
export const DBG_T_CritSec = 3;
export const DBG_CO_387 = 1;
export const DBG_LEN_387 = 108;
export const DBG_L_386 = 1;
export const DBG_W_Global = 1;
export const DBG_W_Local = 2;
export const DBG_W_Execute = 0x10000;
export const DBG_W_Write = 0x20000;
export const DBG_W_ReadWrite = 0x30000;
export const DBG_O_OBJMTE = 0x10000000;
export const DBG_X_PRE_FIRST_CHANCE = 0;
export const DBG_X_FIRST_CHANCE = 1;
export const DBG_X_LAST_CHANCE = 2;
export const DBG_X_STACK_INVALID = 3;

export const TC_EXIT = 0;
export const TC_HARDERROR = 1;
export const TC_TRAP = 2;
export const TC_KILLPROCESS = 3;
export const TC_EXCEPTION = 4;

export const EXLST_ADD = 1;
export const EXLST_REMOVE = 2;
export const EXLST_EXIT = 3;

export const EXEC_SYNC = 0;
export const EXEC_ASYNC = 1;
export const EXEC_ASYNCRESULT = 2;
export const EXEC_TRACE = 3;
export const EXEC_BACKGROUND = 4;
export const EXEC_LOAD = 5;
export const EXEC_ASYNCRESULTDB = 6;

export const PRTYS_PROCESS = 0;
export const PRTYS_PROCESSTREE = 1;
export const PRTYS_THREAD = 2;

export const PRTYC_NOCHANGE = 0;
export const PRTYC_IDLETIME = 1;
export const PRTYC_REGULAR = 2;
export const PRTYC_TIMECRITICAL = 3;
export const PRTYC_FOREGROUNDSERVER = 4;

export const PRTYD_MINIMUM = -31;
export const PRTYD_MAXIMUM = 31;

export const DKP_PROCESSTREE = 0;
export const DKP_PROCESS = 1;

export const CCHMAXPATH = 260;

export const CCHMAXPATHCOMP = 256;

export const FILE_BEGIN = 0;
export const FILE_CURRENT = 1;
export const FILE_END = 2;
export const FILE_SECTOR = 0x8000;

export const LISTIO_READ = 4;
export const LISTIO_WRITE = 8;
export const LISTIO_ORDERED = 1;
export const LISTIO_UNORDERED = 2;

export const HDIR_SYSTEM = 1;
export const HDIR_CREATE = -1;

export const DCPY_EXISTING = 1;
export const DCPY_APPEND = 2;
export const DCPY_FAILEAS = 4;

export const FILE_NORMAL = 0;
export const FILE_READONLY = 1;
export const FILE_HIDDEN = 2;
export const FILE_SYSTEM = 4;
export const FILE_DIRECTORY = 0x10;
export const FILE_ARCHIVED = 0x20;
export const FILE_IGNORE = 0x10000;

export const MUST_HAVE_READONLY = 0x101;
export const MUST_HAVE_HIDDEN = 0x202;
export const MUST_HAVE_SYSTEM = 0x404;
export const MUST_HAVE_DIRECTORY = 0x1010;
export const MUST_HAVE_ARCHIVED = 0x2020;

export const FILE_EXISTED = 1;
export const FILE_CREATED = 2;
export const FILE_TRUNCATED = 3;
export const FILE_OPEN = 1;
export const FILE_TRUNCATE = 2;
export const FILE_CREATE = 0x10;

export const OPEN_ACTION_FAIL_IF_EXISTS = 0;
export const OPEN_ACTION_OPEN_IF_EXISTS = 1;
export const OPEN_ACTION_REPLACE_IF_EXISTS = 2;
export const OPEN_ACTION_FAIL_IF_NEW = 0;
export const OPEN_ACTION_CREATE_IF_NEW = 0x10;
export const OPEN_ACCESS_READONLY = 0;
export const OPEN_ACCESS_WRITEONLY = 1;
export const OPEN_ACCESS_READWRITE = 2;
export const OPEN_SHARE_DENYREADWRITE = 0x10;
export const OPEN_SHARE_DENYWRITE = 0x20;
export const OPEN_SHARE_DENYREAD = 0x30;
export const OPEN_SHARE_DENYNONE = 0x40;
export const OPEN_FLAGS_NOINHERIT = 0x80;
export const OPEN_FLAGS_NO_LOCALITY = 0;
export const OPEN_FLAGS_SEQUENTIAL = 0x100;
export const OPEN_FLAGS_RANDOM = 0x200;
export const OPEN_FLAGS_RANDOMSEQUENTIAL = 0x300;
export const OPEN_FLAGS_NO_CACHE = 0x1000;
export const OPEN_FLAGS_FAIL_ON_ERROR = 0x2000;
export const OPEN_FLAGS_WRITE_THROUGH = 0x4000;
export const OPEN_FLAGS_DASD = 0x8000;
export const OPEN_FLAGS_NONSPOOLED = 0x40000;
export const OPEN_SHARE_DENYLEGACY = 0x10000000;
export const OPEN_FLAGS_PROTECTED_HANDLE = 0x40000000;

export const SEARCH_PATH = 0;
export const SEARCH_CUR_DIRECTORY = 1;
export const SEARCH_ENVIRONMENT = 2;
export const SEARCH_IGNORENETERRS = 4;

export const FIL_STANDARD = 1;
export const FIL_QUERYEASIZE = 2;
export const FIL_QUERYEASFROMLIST = 3;
export const FIL_STANDARDL = 11;
export const FIL_QUERYEASIZEL = 12;
export const FIL_QUERYEASFROMLISTL = 13;
export const FIL_QUERYFULLNAME = 5;

export const FS_ATTACH = 0;
export const FS_DETACH = 1;
export const FS_SPOOLATTACH = 2;
export const FS_SPOOLDETACH = 3;

export const FSCTL_HANDLE = 1;
export const FSCTL_PATHNAME = 2;
export const FSCTL_FSDNAME = 3;
export const FSCTL_ERROR_INFO = 1;
export const FSCTL_MAX_EASIZE = 2;
export const FSCTL_GET_NEXT_ROUTE_NAME = 3;
export const FSCTL_DAEMON_QUERY = 4;
export const FSCTL_QUERY_COMPLETE = 0;
export const FSCTL_QUERY_AGAIN = 1;

export const FSAIL_QUERYNAME = 1;
export const FSAIL_DEVNUMBER = 2;
export const FSAIL_DRVNUMBER = 3;

export const FSAT_CHARDEV = 1;
export const FSAT_PSEUDODEV = 2;
export const FSAT_LOCALDRV = 3;
export const FSAT_REMOTEDRV = 4;

export const FSIL_ALLOC = 1;
export const FSIL_VOLSER = 2;

export const FHT_DISKFILE = 0;
export const FHT_CHRDEV = 1;
export const FHT_PIPE = 2;

export const FHB_DSKREMOTE = 0x8000;
export const FHB_CHRDEVREMOTE = 0x8000;
export const FHB_PIPEREMOTE = 0x8000;

export const HANDTYPE_FILE = 0;
export const HANDTYPE_DEVICE = 1;
export const HANDTYPE_PIPE = 2;
export const HANDTYPE_PROTECTED = 0x4000;
export const HANDTYPE_NETWORK = 0x8000;

export const FEA_NEEDEA = 0x80;

export const EAT_BINARY = 0xfffe;
export const EAT_ASCII = 0xfffd;
export const EAT_BITMAP = 0xfffb;
export const EAT_METAFILE = 0xfffa;
export const EAT_ICON = 0xfff9;
export const EAT_EA = 0xffee;
export const EAT_MVMT = 0xffdf;
export const EAT_MVST = 0xffde;
export const EAT_ASN1 = 0xffdd;

export const DSPI_WRTTHRU = 0x10;

export const ENUMEA_LEVEL_NO_VALUE = 1;
export const ENUMEA_REFTYPE_FHANDLE = 0;
export const ENUMEA_REFTYPE_PATH = 1;
export const ENUMEA_REFTYPE_MAX = 1;

export const DC_SEM_SHARED = 1;

export const DCMW_WAIT_ANY = 2;
export const DCMW_WAIT_ALL = 4;

export const DCE_AUTORESET = 0x1000;
export const DCE_POSTONE = 0x800;

export const SEM_INDEFINITE_WAIT = -1;
export const SEM_IMMEDIATE_RETURN = 0;

export const PT_16BIT = 0;
export const PT_32BIT = 1;

export const HW_CFG_MCA = 1;
export const HW_CFG_EISA = 2;
export const HW_CFG_ABIOS_SUPPORTED = 4;
export const HW_CFG_ABIOS_PRESENT = 8;
export const HW_CFG_PCI = 0x10;
export const HW_CFG_IBM_ABIOS = 0;
export const HW_CFG_OEM_ABIOS = 0x20;
export const HW_CFG_PENTIUM_CPU = 0x40;

export const RT_POINTER = 1;
export const RT_BITMAP = 2;
export const RT_MENU = 3;
export const RT_DIALOG = 4;
export const RT_STRING = 5;
export const RT_FONTDIR = 6;
export const RT_FONT = 7;
export const RT_ACCELTABLE = 8;
export const RT_RCDATA = 9;
export const RT_MESSAGE = 10;
export const RT_DLGINCLUDE = 11;
export const RT_VKEYTBL = 12;
export const RT_KEYTBL = 13;
export const RT_CHARTBL = 14;
export const RT_DISPLAYINFO = 15;
export const RT_FKASHORT = 16;
export const RT_FKALONG = 17;
export const RT_HELPTABLE = 18;
export const RT_HELPSUBTABLE = 19;
export const RT_FDDIR = 20;
export const RT_FD = 21;
export const RT_MAX = 22;
export const RT_RESNAMES = 255;

export const RF_ORDINALID = 0x80000000;

export const SIG_UNSETFOCUS = 0;
export const SIG_SETFOCUS = 1;

export const QUE_FIFO = 0;
export const QUE_LIFO = 1;
export const QUE_PRIORITY = 2;
export const QUE_NOCONVERT_ADDRESS = 0;
export const QUE_CONVERT_ADDRESS = 4;

export const DSP_IMPLIEDCUR = 1;
export const DSP_PATHREF = 2;
export const DSP_IGNORENETERR = 4;

export const QSV_MAX_PATH_LENGTH = 1;

export const Q_MAX_PATH_LENGTH = 1;

export const QSV_MAX_TEXT_SESSIONS = 2;
export const QSV_MAX_PM_SESSIONS = 3;
export const QSV_MAX_VDM_SESSIONS = 4;
export const QSV_BOOT_DRIVE = 5;
export const QSV_DYN_PRI_VARIATION = 6;
export const QSV_MAX_WAIT = 7;
export const QSV_MIN_SLICE = 8;
export const QSV_MAX_SLICE = 9;
export const QSV_PAGE_SIZE = 10;
export const QSV_VERSION_MAJOR = 11;
export const QSV_VERSION_MINOR = 12;
export const QSV_VERSION_REVISION = 13;
export const QSV_MS_COUNT = 14;
export const QSV_TIME_LOW = 15;
export const QSV_TIME_HIGH = 16;
export const QSV_TOTPHYSMEM = 17;
export const QSV_TOTRESMEM = 18;
export const QSV_TOTAVAILMEM = 19;
export const QSV_MAXPRMEM = 20;
export const QSV_MAXSHMEM = 21;
export const QSV_TIMER_INTERVAL = 22;
export const QSV_MAX_COMP_LENGTH = 23;
export const QSV_FOREGROUND_FS_SESSION = 24;
export const QSV_FOREGROUND_PROCESS = 25;
export const QSV_NUMPROCESSORS = 26;
export const QSV_MAXHPRMEM = 27;
export const QSV_MAXHSHMEM = 28;
export const QSV_MAXPROCESSES = 29;
export const QSV_VIRTUALADDRESSLIMIT = 30;
export const QSV_INT10ENABLED = 31;
export const QSV_MAX = 31;

export const FERR_DISABLEHARDERR = 0;
export const FERR_ENABLEHARDERR = 1;
export const FERR_ENABLEEXCEPTION = 0;
export const FERR_DISABLEEXCEPTION = 2;

export const DDP_DISABLEPROCDUMP = 0;
export const DDP_ENABLEPROCDUMP = 1;
export const DDP_PERFORMPROCDUMP = 2;

export const SPU_DISABLESUPPRESSION = 0;
export const SPU_ENABLESUPPRESSION = 1;
export const SPU_NOLOGCHANGE = 2;

export const SIS_MMIOADDR = 0;
export const SIS_MEC_TABLE = 1;
export const SIS_SYS_LOG = 2;
export const SIS_PERF_MEC_TABLE = 3;

export const BEGIN_LIBPATH = 1;

export const END_LIBPATH = 2;

export const LIBPATHSTRICT = 3;

export const SSF_RELATED_INDEPENDENT = 0;
export const SSF_RELATED_CHILD = 1;
export const SSF_FGBG_FORE = 0;
export const SSF_FGBG_BACK = 1;
export const SSF_TRACEOPT_NONE = 0;
export const SSF_TRACEOPT_TRACE = 1;
export const SSF_TRACEOPT_TRACEALL = 2;
export const SSF_INHERTOPT_SHELL = 0;
export const SSF_INHERTOPT_PARENT = 1;
export const SSF_TYPE_DEFAULT = 0;
export const SSF_TYPE_FULLSCREEN = 1;
export const SSF_TYPE_WINDOWABLEVIO = 2;
export const SSF_TYPE_PM = 3;
export const SSF_TYPE_VDM = 4;
export const SSF_TYPE_GROUP = 5;
export const SSF_TYPE_DLL = 6;
export const SSF_TYPE_WINDOWEDVDM = 7;
export const SSF_TYPE_PDD = 8;
export const SSF_TYPE_VDD = 9;
export const SSF_CONTROL_VISIBLE = 0;
export const SSF_CONTROL_INVISIBLE = 1;
export const SSF_CONTROL_MAXIMIZE = 2;
export const SSF_CONTROL_MINIMIZE = 4;
export const SSF_CONTROL_NOAUTOCLOSE = 8;
export const SSF_CONTROL_SETPOS = 0x8000;

export const SET_SESSION_UNCHANGED = 0;
export const SET_SESSION_SELECTABLE = 1;
export const SET_SESSION_NON_SELECTABLE = 2;
export const SET_SESSION_BOND = 1;
export const SET_SESSION_NO_BOND = 2;

export const STOP_SESSION_SPECIFIED = 0;
export const STOP_SESSION_ALL = 1;

export const FAPPTYP_NOTSPEC = 0;
export const FAPPTYP_NOTWINDOWCOMPAT = 1;
export const FAPPTYP_WINDOWCOMPAT = 2;
export const FAPPTYP_WINDOWAPI = 3;
export const FAPPTYP_BOUND = 8;
export const FAPPTYP_DLL = 0x10;
export const FAPPTYP_DOS = 0x20;
export const FAPPTYP_PHYSDRV = 0x40;
export const FAPPTYP_VIRTDRV = 0x80;
export const FAPPTYP_PROTDLL = 0x100;
export const FAPPTYP_WINDOWSREAL = 0x200;
export const FAPPTYP_WINDOWSPROT = 0x400;
export const FAPPTYP_WINDOWSPROT31 = 0x1000;
export const FAPPTYP_32BIT = 0x4000;
export const FAPPTYP_EXETYPE = 3;
export const FAPPTYP_RESERVED = -16892;

export const EAT_APPTYP_PMAPI = 0;
export const EAT_APPTYP_DOS = 1;
export const EAT_APPTYP_PMW = 2;
export const EAT_APPTYP_NOPMW = 3;
export const EAT_APPTYP_EXETYPE = 3;
export const EAT_APPTYP_RESERVED = -4;

export const DEVINFO_PRINTER = 0;
export const DEVINFO_RS232 = 1;
export const DEVINFO_FLOPPY = 2;
export const DEVINFO_COPROCESSOR = 3;
export const DEVINFO_SUBMODEL = 4;
export const DEVINFO_MODEL = 5;
export const DEVINFO_ADAPTER = 6;

export const INFO_COUNT_PARTITIONABLE_DISKS = 1;
export const INFO_GETIOCTLHANDLE = 2;
export const INFO_FREEIOCTLHANDLE = 3;

export const NP_INDEFINITE_WAIT = -1;
export const NP_DEFAULT_WAIT = 0;
export const NP_STATE_DISCONNECTED = 1;
export const NP_STATE_LISTENING = 2;
export const NP_STATE_CONNECTED = 3;
export const NP_STATE_CLOSING = 4;
export const NP_ACCESS_INBOUND = 0;
export const NP_ACCESS_OUTBOUND = 1;
export const NP_ACCESS_DUPLEX = 2;
export const NP_INHERIT = 0;
export const NP_NOINHERIT = 0x80;
export const NP_WRITEBEHIND = 0;
export const NP_NOWRITEBEHIND = 0x4000;
export const NP_READMODE_BYTE = 0;
export const NP_READMODE_MESSAGE = 0x100;
export const NP_TYPE_BYTE = 0;
export const NP_TYPE_MESSAGE = 0x400;
export const NP_END_CLIENT = 0;
export const NP_END_SERVER = 0x4000;
export const NP_WAIT = 0;
export const NP_NOWAIT = 0x8000;
export const NP_UNLIMITED_INSTANCES = 0xff;

export const NPSS_EOI = 0;
export const NPSS_RDATA = 1;
export const NPSS_WSPACE = 2;
export const NPSS_CLOSE = 3;
export const NPSS_WAIT = 1;

export const NP_NBLK = 0x8000;
export const NP_SERVER = 0x4000;
export const NP_WMESG = 0x400;
export const NP_RMESG = 0x100;
export const NP_ICOUNT = 0xff;
export const NP_DISCONNECTED = 1;
export const NP_LISTENING = 2;
export const NP_CONNECTED = 3;
export const NP_CLOSING = 4;

export const PROF_ORDINAL = 133;
export const PROF_SYSTEM = 0;
export const PROF_USER = 1;
export const PROF_USEDD = 2;
export const PROF_KERNEL = 4;
export const PROF_VERBOSE = 8;
export const PROF_ENABLE = 16;
export const PROF_ALLOC = 0;
export const PROF_CLEAR = 1;
export const PROF_ON = 2;
export const PROF_OFF = 3;
export const PROF_DUMP = 4;
export const PROF_FREE = 5;
export const PROF_SHIFT = 2;
export const PROF_MOD_NAME_SIZE = 10;
export const PROF_END_OF_DATA = 13;

export const QS_PROCESS = 1;
export const QS_SEMAPHORE = 2;
export const QS_MTE = 4;
export const QS_FILESYS = 8;
export const QS_SHMEMORY = 0x10;
export const QS_DISK = 0x20;
export const QS_HWCONFIG = 0x40;
export const QS_NAMEDPIPE = 0x80;
export const QS_THREAD = 0x100;
export const QS_MODVER = 0x200;
export const QS_SUPPORTED = 0x21f;
export const QS_END = 0;
export const QS_SYSSEM_WAITING = 1;
export const QS_SYSSEM_MUXWAITING = 2;
export const QS_SYSSEM_OWNER_DIED = 4;
export const QS_SYSSEM_EXCLUSIVE = 8;
export const QS_SYSSEM_NAME_CLEANUP = 0x10;
export const QS_SYSSEM_THREAD_OWNER_DIED = 0x20;
export const QS_SYSSEM_EXITLIST_OWNER = 0x40;
export const QS_DC_SEM_SHARED = 1;
export const QS_DCMW_WAIT_ANY = 2;
export const QS_DCMW_WAIT_ALL = 4;
export const QS_DCM_MUTEX_SEM = 8;
export const QS_DCE_EVENT_SEM = 0x10;
export const QS_DCMW_MUX_SEM = 0x20;
export const QS_DC_SEM_PM = 0x40;
export const QS_DE_POSTED = 0x40;
export const QS_DM_OWNER_DIED = 0x80;
export const QS_DMW_MTX_MUX = 0x100;
export const QS_DHO_SEM_OPEN = 0x200;
export const QS_DE_16BIT_MW = 0x400;
export const QS_DCE_POSTONE = 0x800;
export const QS_DCE_AUTORESET = 0x1000;

export const PAG_READ = 1;
export const PAG_WRITE = 2;
export const PAG_EXECUTE = 4;
export const PAG_GUARD = 8;
export const PAG_DEFAULT = 0x400;
export const PAG_COMMIT = 0x10;
export const PAG_DECOMMIT = 0x20;

export const OBJ_TILE = 0x40;
export const OBJ_PROTECTED = 0x80;
export const OBJ_GETTABLE = 0x100;
export const OBJ_GIVEABLE = 0x200;
export const OBJ_ANY = 0x400;

export const DOSSUB_INIT = 1;
export const DOSSUB_GROW = 2;
export const DOSSUB_SPARSE_OBJ = 4;
export const DOSSUB_SERIALIZE = 8;

export const PAG_SHARED = 0x2000;
export const PAG_FREE = 0x4000;
export const PAG_BASE = 0x10000;

export const OBJ_SELMAPALL = 0x800;

export const SEL_CODE = 1;
export const SEL_USE32 = 2;

export const PAG_NPOUT = 0;
export const PAG_PRESENT = 1;
export const PAG_NPIN = 2;
export const PAG_PRESMASK = 3;
export const PAG_INVALID = 0;
export const PAG_RESIDENT = 0x10;
export const PAG_SWAPPABLE = 0x20;
export const PAG_DISCARDABLE = 0x30;
export const PAG_TYPEMASK = 0x30;
