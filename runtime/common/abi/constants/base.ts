// Truth values, error severities and font attributes.

export const FALSE = 0;

export const TRUE = 1;

export const NULLHANDLE = 0;

export const NULLSHANDLE = 0;

export const SEVERITY_NOERROR = 0;
export const SEVERITY_WARNING = 4;
export const SEVERITY_ERROR = 8;
export const SEVERITY_SEVERE = 0xc;
export const SEVERITY_UNRECOVERABLE = 0x10;

export const WINERR_BASE = 0x1000;

export const GPIERR_BASE = 0x2000;

export const DEVERR_BASE = 0x3000;

export const SPLERR_BASE = 0x4000;

export const DRIVER_NAME = 1;
export const DRIVER_DATA = 2;

export const DATA_TYPE = 3;

export const PROC_NAME = 5;
export const PROC_PARAMS = 6;

export const SPL_PARAMS = 7;

export const NETWORK_PARAMS = 8;

export const PD_JOB_PROPERTY = 1;

export const FATTR_SEL_ITALIC = 1;
export const FATTR_SEL_UNDERSCORE = 2;
export const FATTR_SEL_OUTLINE = 8;
export const FATTR_SEL_STRIKEOUT = 0x10;
export const FATTR_SEL_BOLD = 0x20;
export const FATTR_SEL_MUST_COLOR = 0x100;
export const FATTR_SEL_MUST_MIXEDMODES = 0x200;
export const FATTR_SEL_MUST_HOLLOW = 0x400;
export const FATTR_TYPE_KERNING = 4;
export const FATTR_TYPE_MBCS = 8;
export const FATTR_TYPE_DBCS = 0x10;
export const FATTR_TYPE_ANTIALIASED = 0x20;
export const FATTR_FONTUSE_NOMIX = 2;
export const FATTR_FONTUSE_OUTLINE = 4;
export const FATTR_FONTUSE_TRANSFORMABLE = 8;

export const FACESIZE = 32;

export const FM_TYPE_FIXED = 1;
export const FM_TYPE_LICENSED = 2;
export const FM_TYPE_KERNING = 4;
export const FM_TYPE_DBCS = 0x10;
export const FM_TYPE_MBCS = 0x18;
export const FM_TYPE_UNICODE = 0x40;
export const FM_TYPE_64K = 0x8000;
export const FM_TYPE_ATOMS = 0x4000;
export const FM_TYPE_FAMTRUNC = 0x2000;
export const FM_TYPE_FACETRUNC = 0x1000;
export const FM_DEFN_OUTLINE = 1;
export const FM_DEFN_IFI = 2;
export const FM_DEFN_WIN = 4;
export const FM_DEFN_GENERIC = 0x8000;
export const FM_DEFN_LATIN1 = 0x10;
export const FM_DEFN_PC = 0x20;
export const FM_DEFN_LATIN2 = 0x40;
export const FM_DEFN_CYRILLIC = 0x80;
export const FM_DEFN_HEBREW = 0x100;
export const FM_DEFN_GREEK = 0x200;
export const FM_DEFN_ARABIC = 0x400;
export const FM_DEFN_UGLEXT = 0x800;
export const FM_DEFN_KANA = 0x1000;
export const FM_DEFN_THAI = 0x2000;
export const FM_DEFN_UGL383 = 0x70;
export const FM_DEFN_UGL504 = 0xf0;
export const FM_DEFN_UGL767 = 0xff0;
export const FM_DEFN_UGL1105 = 0x3ff0;
export const FM_SEL_ITALIC = 1;
export const FM_SEL_UNDERSCORE = 2;
export const FM_SEL_NEGATIVE = 4;
export const FM_SEL_OUTLINE = 8;
export const FM_SEL_STRIKEOUT = 0x10;
export const FM_SEL_BOLD = 0x20;
export const FM_SEL_ISO9241_TESTED = 0x40;
export const FM_SEL_JAPAN = 0x1000;
export const FM_SEL_TAIWAN = 0x2000;
export const FM_SEL_CHINA = 0x4000;
export const FM_SEL_KOREA = 0x8000;
export const FM_SEL_DBCSMASK = 0xf000;
export const FM_ISO_9518_640 = 1;
export const FM_ISO_9515_640 = 2;
export const FM_ISO_9515_1024 = 4;
export const FM_ISO_9517_640 = 8;
export const FM_ISO_9517_1024 = 0x10;
export const FM_CAP_NOMIX = 1;
export const FM_CAP_NO_COLOR = 2;
export const FM_CAP_NO_MIXEDMODES = 4;
export const FM_CAP_NO_HOLLOW = 8;

export const ICON_FILE = 1;
export const ICON_RESOURCE = 2;
export const ICON_DATA = 3;
export const ICON_CLEAR = 4;

export const NULL = null;
