// Programs, the switch list, profiles and the help manager.

export const MAXNAMEL = 60;

export const HINI_PROFILE = 0;
export const HINI_USERPROFILE = -1;
export const HINI_SYSTEMPROFILE = -2;
export const HINI_USER = -1;
export const HINI_SYSTEM = -2;

export const MAXPATHL = 128;

export const SGH_ROOT = -1;

export const PROG_DEFAULT = 0;
export const PROG_FULLSCREEN = 1;
export const PROG_WINDOWABLEVIO = 2;
export const PROG_PM = 3;
export const PROG_GROUP = 5;
export const PROG_REAL = 4;
export const PROG_VDM = 4;
export const PROG_WINDOWEDVDM = 7;
export const PROG_DLL = 6;
export const PROG_PDD = 8;
export const PROG_VDD = 9;
export const PROG_WINDOW_REAL = 10;
export const PROG_WINDOW_PROT = 11;
export const PROG_30_STD = 11;
export const PROG_WINDOW_AUTO = 12;
export const PROG_SEAMLESSVDM = 13;
export const PROG_30_STDSEAMLESSVDM = 13;
export const PROG_SEAMLESSCOMMON = 14;
export const PROG_30_STDSEAMLESSCOMMON = 14;
export const PROG_31_STDSEAMLESSVDM = 15;
export const PROG_31_STDSEAMLESSCOMMON = 16;
export const PROG_31_ENHSEAMLESSVDM = 17;
export const PROG_31_ENHSEAMLESSCOMMON = 18;
export const PROG_31_ENH = 19;
export const PROG_31_STD = 20;
export const PROG_DOS_GAME = 21;
export const PROG_WIN_GAME = 22;
export const PROG_DOS_MODE = 23;
export const PROG_RESERVED = 255;

export const SHE_VISIBLE = 0;
export const SHE_INVISIBLE = 1;
export const SHE_RESERVED = 0xff;
export const SHE_UNPROTECTED = 0;
export const SHE_PROTECTED = 2;

export const SAF_VALIDFLAGS = 0x1f;
export const SAF_INSTALLEDCMDLINE = 1;
export const SAF_STARTCHILDAPP = 2;
export const SAF_MAXIMIZED = 4;
export const SAF_MINIMIZED = 8;
export const SAF_BACKGROUND = 0x10;

export const SWL_VISIBLE = 4;
export const SWL_INVISIBLE = 1;
export const SWL_GRAYED = 2;
export const SWL_JUMPABLE = 2;
export const SWL_NOTJUMPABLE = 1;

export const PL_ALTERED = 0x8e;

export const HM_RESOURCEID = 0;
export const HM_PANELNAME = 1;

export const HMPANELTYPE_NUMBER = 0;
export const HMPANELTYPE_NAME = 1;

export const CMIC_HIDE_PANEL_ID = 0;
export const CMIC_SHOW_PANEL_ID = 1;
export const CMIC_TOGGLE_PANEL_ID = 2;

export const HM_MSG_BASE = 0x220;
export const HM_DISMISS_WINDOW = 0x221;
export const HM_DISPLAY_HELP = 0x222;
export const HM_EXT_HELP = 0x223;
export const HM_GENERAL_HELP = 0x223;
export const HM_SET_ACTIVE_WINDOW = 0x224;
export const HM_LOAD_HELP_TABLE = 0x225;
export const HM_CREATE_HELP_TABLE = 0x226;
export const HM_SET_HELP_WINDOW_TITLE = 0x227;
export const HM_SET_SHOW_PANEL_ID = 0x228;
export const HM_REPLACE_HELP_FOR_HELP = 0x229;
export const HM_REPLACE_USING_HELP = 0x229;
export const HM_HELP_INDEX = 0x22a;
export const HM_HELP_CONTENTS = 0x22b;
export const HM_KEYS_HELP = 0x22c;
export const HM_SET_HELP_LIBRARY_NAME = 0x22d;
export const HM_SET_OBJCOM_WINDOW = 0x238;
export const HM_UPDATE_OBJCOM_WINDOW_CHAIN = 0x239;
export const HM_QUERY_DDF_DATA = 0x23a;
export const HM_INVALIDATE_DDF_DATA = 0x23b;
export const HM_QUERY = 0x23c;
export const HM_SET_COVERPAGE_SIZE = 0x23d;

export const HMQW_COVERPAGE = 1;
export const HMQW_INDEX = 2;
export const HMQW_TOC = 3;
export const HMQW_SEARCH = 4;
export const HMQW_VIEWPAGES = 5;
export const HMQW_LIBRARY = 6;
export const HMQW_VIEWPORT = 7;
export const HMQW_OBJCOM_WINDOW = 8;
export const HMQW_INSTANCE = 9;
export const HMQW_ACTIVEVIEWPORT = 0xa;

export const CONTROL_SELECTED = 0xb;

export const HMQW_GROUP_VIEWPORT = 0xf1;
export const HMQW_RES_VIEWPORT = 0xf2;

export const USERDATA = 0xf3;

export const HMQVP_NUMBER = 1;
export const HMQVP_NAME = 2;
export const HMQVP_GROUP = 3;

export const CTRL_PREVIOUS_ID = 1;
export const CTRL_SEARCH_ID = 2;
export const CTRL_PRINT_ID = 3;
export const CTRL_INDEX_ID = 4;
export const CTRL_CONTENTS_ID = 5;
export const CTRL_BACK_ID = 6;
export const CTRL_FORWARD_ID = 7;
export const CTRL_TUTORIAL_ID = 0xff;
export const CTRL_USER_ID_BASE = 257;

export const HM_ERROR = 0x22e;
export const HM_HELPSUBITEM_NOT_FOUND = 0x22f;
export const HM_QUERY_KEYS_HELP = 0x230;
export const HM_TUTORIAL = 0x231;
export const HM_EXT_HELP_UNDEFINED = 0x232;
export const HM_GENERAL_HELP_UNDEFINED = 0x232;
export const HM_ACTIONBAR_COMMAND = 0x233;
export const HM_INFORM = 0x234;
export const HM_NOTIFY = 0x242;
export const HM_SET_USERDATA = 0x243;
export const HM_CONTROL = 0x244;

export const OPEN_COVERPAGE = 1;
export const OPEN_PAGE = 2;

export const SWAP_PAGE = 3;

export const OPEN_TOC = 4;
export const OPEN_INDEX = 5;
export const OPEN_HISTORY = 6;
export const OPEN_SEARCH_HIT_LIST = 7;
export const OPEN_LIBRARY = 8;

export const HELP_REQUESTED = 9;

export const HMERR_NO_FRAME_WND_IN_CHAIN = 0x1001;
export const HMERR_INVALID_ASSOC_APP_WND = 0x1002;
export const HMERR_INVALID_ASSOC_HELP_INST = 0x1003;
export const HMERR_INVALID_DESTROY_HELP_INST = 0x1004;
export const HMERR_NO_HELP_INST_IN_CHAIN = 0x1005;
export const HMERR_INVALID_HELP_INSTANCE_HDL = 0x1006;
export const HMERR_INVALID_QUERY_APP_WND = 0x1007;
export const HMERR_HELP_INST_CALLED_INVALID = 0x1008;
export const HMERR_HELPTABLE_UNDEFINE = 0x1009;
export const HMERR_HELP_INSTANCE_UNDEFINE = 0x100a;
export const HMERR_HELPITEM_NOT_FOUND = 0x100b;
export const HMERR_INVALID_HELPSUBITEM_SIZE = 0x100c;
export const HMERR_HELPSUBITEM_NOT_FOUND = 0x100d;
export const HMERR_INDEX_NOT_FOUND = 0x2001;
export const HMERR_CONTENT_NOT_FOUND = 0x2002;
export const HMERR_OPEN_LIB_FILE = 0x2003;
export const HMERR_READ_LIB_FILE = 0x2004;
export const HMERR_CLOSE_LIB_FILE = 0x2005;
export const HMERR_INVALID_LIB_FILE = 0x2006;
export const HMERR_NO_MEMORY = 0x2007;
export const HMERR_ALLOCATE_SEGMENT = 0x2008;
export const HMERR_FREE_MEMORY = 0x2009;
export const HMERR_PANEL_NOT_FOUND = 0x2010;
export const HMERR_DATABASE_NOT_OPEN = 0x2011;
export const HMERR_LOAD_DLL = 0x2013;

export const REFERENCE_BY_ID = 0;
export const REFERENCE_BY_RES = 1;

export const HMBT_NONE = 1;
export const HMBT_ALL = 2;
export const HMBT_FIT = 3;

export const HMLS_SINGLELINE = 1;
export const HMLS_DOUBLELINE = 2;

export const ART_RUNIN = 0x10;
export const ART_LEFT = 1;
export const ART_RIGHT = 2;
export const ART_CENTER = 4;

export const CLR_UNCHANGED = -6;

export const HMERR_DDF_MEMORY = 0x3001;
export const HMERR_DDF_ALIGN_TYPE = 0x3002;
export const HMERR_DDF_BACKCOLOR = 0x3003;
export const HMERR_DDF_FORECOLOR = 0x3004;
export const HMERR_DDF_FONTSTYLE = 0x3005;
export const HMERR_DDF_REFTYPE = 0x3006;
export const HMERR_DDF_LIST_UNCLOSED = 0x3007;
export const HMERR_DDF_LIST_UNINITIALIZED = 0x3008;
export const HMERR_DDF_LIST_BREAKTYPE = 0x3009;
export const HMERR_DDF_LIST_SPACING = 0x300a;
export const HMERR_DDF_HINSTANCE = 0x300b;
export const HMERR_DDF_EXCEED_MAX_LENGTH = 0x300c;
export const HMERR_DDF_EXCEED_MAX_INC = 0x300d;
export const HMERR_DDF_INVALID_DDF = 0x300e;
export const HMERR_DDF_FORMAT_TYPE = 0x300f;
export const HMERR_DDF_INVALID_PARM = 0x3010;
export const HMERR_DDF_INVALID_FONT = 0x3011;
export const HMERR_DDF_SEVERE = 0x3012;
