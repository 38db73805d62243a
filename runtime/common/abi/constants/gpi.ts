// Graphics, bitmaps and device contexts.

export const GPI_ERROR = 0;
export const GPI_OK = 1;
export const GPI_ALTERROR = -1;

export const CLR_NOINDEX = -254;

export const PU_ARBITRARY = 4;
export const PU_PELS = 8;
export const PU_LOMETRIC = 0xc;
export const PU_HIMETRIC = 0x10;
export const PU_LOENGLISH = 0x14;
export const PU_HIENGLISH = 0x18;
export const PU_TWIPS = 0x1c;

export const GPIF_DEFAULT = 0;
export const GPIF_SHORT = 0x100;
export const GPIF_LONG = 0x200;

export const GPIT_NORMAL = 0;
export const GPIT_MICRO = 0x1000;
export const GPIT_INK = 0x2000;

export const GPIA_NOASSOC = 0;
export const GPIA_ASSOC = 0x4000;

export const GPIM_AREAEXCL = 0x8000;

export const HDC_ERROR = -1;

export const GRES_ATTRS = 1;
export const GRES_SEGMENTS = 2;
export const GRES_ALL = 4;

export const PS_UNITS = 0xfc;
export const PS_FORMAT = 0xf00;
export const PS_TYPE = 0x1000;
export const PS_MODE = 0x2000;
export const PS_ASSOCIATE = 0x4000;
export const PS_NORESET = 0x8000;

export const GPIE_SEGMENT = 0;
export const GPIE_ELEMENT = 1;
export const GPIE_DATA = 2;

export const DCTL_ERASE = 1;
export const DCTL_DISPLAY = 2;
export const DCTL_BOUNDARY = 3;
export const DCTL_DYNAMIC = 4;
export const DCTL_CORRELATE = 5;
export const DCTL_ERROR = -1;
export const DCTL_OFF = 0;
export const DCTL_ON = 1;

export const SDW_ERROR = -1;
export const SDW_OFF = 0;
export const SDW_ON = 1;

export const DM_ERROR = 0;
export const DM_DRAW = 1;
export const DM_RETAIN = 2;
export const DM_DRAWANDRETAIN = 3;

export const PICKAP_DEFAULT = 0;
export const PICKAP_REC = 2;

export const PICKSEL_VISIBLE = 0;
export const PICKSEL_ALL = 1;

export const GPI_HITS = 2;

export const DFORM_NOCONV = 0;
export const DFORM_S370SHORT = 1;
export const DFORM_PCSHORT = 2;
export const DFORM_PCLONG = 4;

export const ATTR_ERROR = -1;
export const ATTR_DETECTABLE = 1;
export const ATTR_VISIBLE = 2;
export const ATTR_CHAINED = 6;
export const ATTR_DYNAMIC = 8;
export const ATTR_FASTCHAIN = 9;
export const ATTR_PROP_DETECTABLE = 10;
export const ATTR_PROP_VISIBLE = 11;
export const ATTR_OFF = 0;
export const ATTR_ON = 1;

export const LOWER_PRI = -1;

export const HIGHER_PRI = 1;

export const SEGEM_ERROR = 0;
export const SEGEM_INSERT = 1;
export const SEGEM_REPLACE = 2;

export const CVTC_WORLD = 1;
export const CVTC_MODEL = 2;
export const CVTC_DEFAULTPAGE = 3;
export const CVTC_PAGE = 4;
export const CVTC_DEVICE = 5;

export const TRANSFORM_REPLACE = 0;
export const TRANSFORM_ADD = 1;
export const TRANSFORM_PREEMPT = 2;

export const MPATH_STROKE = 6;

export const FPATH_ALTERNATE = 0;
export const FPATH_WINDING = 2;
export const FPATH_INCL = 0;
export const FPATH_EXCL = 8;

export const SCP_ALTERNATE = 0;
export const SCP_WINDING = 2;
export const SCP_AND = 4;
export const SCP_RESET = 0;
export const SCP_INCL = 0;
export const SCP_EXCL = 8;

export const LCOL_RESET = 1;
export const LCOL_REALIZABLE = 2;
export const LCOL_PURECOLOR = 4;
export const LCOL_OVERRIDE_DEFAULT_COLORS = 8;
export const LCOL_REALIZED = 0x10;

export const LCOLF_DEFAULT = 0;
export const LCOLF_INDRGB = 1;
export const LCOLF_CONSECRGB = 2;
export const LCOLF_RGB = 3;
export const LCOLF_PALETTE = 4;

export const LCOLOPT_REALIZED = 1;
export const LCOLOPT_INDEX = 2;

export const QLCT_ERROR = -1;
export const QLCT_RGB = -2;
export const QLCT_NOTLOADED = -1;

export const QCD_LCT_FORMAT = 0;
export const QCD_LCT_LOINDEX = 1;
export const QCD_LCT_HIINDEX = 2;
export const QCD_LCT_OPTIONS = 3;

export const PAL_ERROR = -1;

export const PC_RESERVED = 1;
export const PC_EXPLICIT = 2;
export const PC_NOCOLLAPSE = 4;

export const CLR_FALSE = -5;
export const CLR_TRUE = -4;
export const CLR_ERROR = -255;
export const CLR_DEFAULT = -3;
export const CLR_WHITE = -2;
export const CLR_BLACK = -1;
export const CLR_BACKGROUND = 0;
export const CLR_BLUE = 1;
export const CLR_RED = 2;
export const CLR_PINK = 3;
export const CLR_GREEN = 4;
export const CLR_CYAN = 5;
export const CLR_YELLOW = 6;
export const CLR_NEUTRAL = 7;
export const CLR_DARKGRAY = 8;
export const CLR_DARKBLUE = 9;
export const CLR_DARKRED = 10;
export const CLR_DARKPINK = 11;
export const CLR_DARKGREEN = 12;
export const CLR_DARKCYAN = 13;
export const CLR_BROWN = 14;
export const CLR_PALEGRAY = 15;

export const RGB_ERROR = -255;
export const RGB_BLACK = 0;
export const RGB_BLUE = 0xff;
export const RGB_GREEN = 0xff00;
export const RGB_CYAN = 0xffff;
export const RGB_RED = 0xff0000;
export const RGB_PINK = 0xff00ff;
export const RGB_YELLOW = 0xffff00;
export const RGB_WHITE = 0xffffff;

export const BA_NOBOUNDARY = 0;
export const BA_BOUNDARY = 1;
export const BA_ALTERNATE = 0;
export const BA_WINDING = 2;
export const BA_INCL = 0;
export const BA_EXCL = 8;

export const DRO_FILL = 1;
export const DRO_OUTLINE = 2;
export const DRO_OUTLINEFILL = 3;
export const DRO_EXCLUSIVE = 0x10000000;

export const PATSYM_ERROR = -1;
export const PATSYM_DEFAULT = 0;
export const PATSYM_DENSE1 = 1;
export const PATSYM_DENSE2 = 2;
export const PATSYM_DENSE3 = 3;
export const PATSYM_DENSE4 = 4;
export const PATSYM_DENSE5 = 5;
export const PATSYM_DENSE6 = 6;
export const PATSYM_DENSE7 = 7;
export const PATSYM_DENSE8 = 8;
export const PATSYM_VERT = 9;
export const PATSYM_HORIZ = 10;
export const PATSYM_DIAG1 = 11;
export const PATSYM_DIAG2 = 12;
export const PATSYM_DIAG3 = 13;
export const PATSYM_DIAG4 = 14;
export const PATSYM_NOSHADE = 15;
export const PATSYM_SOLID = 16;
export const PATSYM_HALFTONE = 17;
export const PATSYM_HATCH = 18;
export const PATSYM_DIAGHATCH = 19;
export const PATSYM_BLANK = 64;

export const LCID_ERROR = -1;
export const LCID_DEFAULT = 0;

export const AM_ERROR = -1;
export const AM_PRESERVE = 0;
export const AM_NOPRESERVE = 1;

export const FM_ERROR = -1;
export const FM_DEFAULT = 0;
export const FM_OR = 1;
export const FM_OVERPAINT = 2;
export const FM_LEAVEALONE = 5;
export const FM_XOR = 4;
export const FM_AND = 6;
export const FM_SUBTRACT = 7;
export const FM_MASKSRCNOT = 8;
export const FM_ZERO = 9;
export const FM_NOTMERGESRC = 10;
export const FM_NOTXORSRC = 11;
export const FM_INVERT = 12;
export const FM_MERGESRCNOT = 13;
export const FM_NOTCOPYSRC = 14;
export const FM_MERGENOTSRC = 15;
export const FM_NOTMASKSRC = 16;
export const FM_ONE = 17;

export const BM_ERROR = -1;
export const BM_DEFAULT = 0;
export const BM_OR = 1;
export const BM_OVERPAINT = 2;
export const BM_LEAVEALONE = 5;
export const BM_XOR = 4;
export const BM_AND = 6;
export const BM_SUBTRACT = 7;
export const BM_MASKSRCNOT = 8;
export const BM_ZERO = 9;
export const BM_NOTMERGESRC = 10;
export const BM_NOTXORSRC = 11;
export const BM_INVERT = 12;
export const BM_MERGESRCNOT = 13;
export const BM_NOTCOPYSRC = 14;
export const BM_MERGENOTSRC = 15;
export const BM_NOTMASKSRC = 16;
export const BM_ONE = 17;
export const BM_SRCTRANSPARENT = 18;
export const BM_DESTTRANSPARENT = 19;

export const LINETYPE_ERROR = -1;
export const LINETYPE_DEFAULT = 0;
export const LINETYPE_DOT = 1;
export const LINETYPE_SHORTDASH = 2;
export const LINETYPE_DASHDOT = 3;
export const LINETYPE_DOUBLEDOT = 4;
export const LINETYPE_LONGDASH = 5;
export const LINETYPE_DASHDOUBLEDOT = 6;
export const LINETYPE_SOLID = 7;
export const LINETYPE_INVISIBLE = 8;
export const LINETYPE_ALTERNATE = 9;

export const LINEWIDTH_ERROR = -1;
export const LINEWIDTH_DEFAULT = 0;
export const LINEWIDTH_NORMAL = 0x10000;
export const LINEWIDTH_THICK = 0x20000;

export const LINEWIDTHGEOM_ERROR = -1;

export const LINEEND_ERROR = -1;
export const LINEEND_DEFAULT = 0;
export const LINEEND_FLAT = 1;
export const LINEEND_SQUARE = 2;
export const LINEEND_ROUND = 3;

export const LINEJOIN_ERROR = -1;
export const LINEJOIN_DEFAULT = 0;
export const LINEJOIN_BEVEL = 1;
export const LINEJOIN_ROUND = 2;
export const LINEJOIN_MITRE = 3;

export const CHDIRN_ERROR = -1;
export const CHDIRN_DEFAULT = 0;
export const CHDIRN_LEFTRIGHT = 1;
export const CHDIRN_TOPBOTTOM = 2;
export const CHDIRN_RIGHTLEFT = 3;
export const CHDIRN_BOTTOMTOP = 4;

export const TA_NORMAL_HORIZ = 1;
export const TA_LEFT = 2;
export const TA_CENTER = 3;
export const TA_RIGHT = 4;
export const TA_STANDARD_HORIZ = 5;
export const TA_NORMAL_VERT = 0x100;
export const TA_TOP = 0x200;
export const TA_HALF = 0x300;
export const TA_BASE = 0x400;
export const TA_BOTTOM = 0x500;
export const TA_STANDARD_VERT = 0x600;

export const CM_ERROR = -1;
export const CM_DEFAULT = 0;
export const CM_MODE1 = 1;
export const CM_MODE2 = 2;
export const CM_MODE3 = 3;

export const MARKSYM_ERROR = -1;
export const MARKSYM_DEFAULT = 0;
export const MARKSYM_CROSS = 1;
export const MARKSYM_PLUS = 2;
export const MARKSYM_DIAMOND = 3;
export const MARKSYM_SQUARE = 4;
export const MARKSYM_SIXPOINTSTAR = 5;
export const MARKSYM_EIGHTPOINTSTAR = 6;
export const MARKSYM_SOLIDDIAMOND = 7;
export const MARKSYM_SOLIDSQUARE = 8;
export const MARKSYM_DOT = 9;
export const MARKSYM_SMALLCIRCLE = 10;
export const MARKSYM_BLANK = 64;

export const CHS_OPAQUE = 1;
export const CHS_VECTOR = 2;
export const CHS_LEAVEPOS = 8;
export const CHS_CLIP = 0x10;
export const CHS_UNDERSCORE = 0x200;
export const CHS_STRIKEOUT = 0x400;

export const PRIM_LINE = 1;
export const PRIM_CHAR = 2;
export const PRIM_MARKER = 3;
export const PRIM_AREA = 4;
export const PRIM_IMAGE = 5;

export const LBB_COLOR = 1;
export const LBB_BACK_COLOR = 2;
export const LBB_MIX_MODE = 4;
export const LBB_BACK_MIX_MODE = 8;
export const LBB_WIDTH = 0x10;
export const LBB_GEOM_WIDTH = 0x20;
export const LBB_TYPE = 0x40;
export const LBB_END = 0x80;
export const LBB_JOIN = 0x100;

export const CBB_COLOR = 1;
export const CBB_BACK_COLOR = 2;
export const CBB_MIX_MODE = 4;
export const CBB_BACK_MIX_MODE = 8;
export const CBB_SET = 0x10;
export const CBB_MODE = 0x20;
export const CBB_BOX = 0x40;
export const CBB_ANGLE = 0x80;
export const CBB_SHEAR = 0x100;
export const CBB_DIRECTION = 0x200;
export const CBB_TEXT_ALIGN = 0x400;
export const CBB_EXTRA = 0x800;
export const CBB_BREAK_EXTRA = 0x1000;

export const MBB_COLOR = 1;
export const MBB_BACK_COLOR = 2;
export const MBB_MIX_MODE = 4;
export const MBB_BACK_MIX_MODE = 8;
export const MBB_SET = 0x10;
export const MBB_SYMBOL = 0x20;
export const MBB_BOX = 0x40;

export const ABB_COLOR = 1;
export const ABB_BACK_COLOR = 2;
export const ABB_MIX_MODE = 4;
export const ABB_BACK_MIX_MODE = 8;
export const ABB_SET = 0x10;
export const ABB_SYMBOL = 0x20;
export const ABB_REF_POINT = 0x40;

export const IBB_COLOR = 1;
export const IBB_BACK_COLOR = 2;
export const IBB_MIX_MODE = 4;
export const IBB_BACK_MIX_MODE = 8;

export const TXTBOX_TOPLEFT = 0;
export const TXTBOX_BOTTOMLEFT = 1;
export const TXTBOX_TOPRIGHT = 2;
export const TXTBOX_BOTTOMRIGHT = 3;
export const TXTBOX_CONCAT = 4;
export const TXTBOX_COUNT = 5;

export const PVIS_ERROR = 0;
export const PVIS_INVISIBLE = 1;
export const PVIS_VISIBLE = 2;

export const RVIS_ERROR = 0;
export const RVIS_INVISIBLE = 1;
export const RVIS_PARTIAL = 2;
export const RVIS_VISIBLE = 3;

export const FONT_DEFAULT = 1;
export const FONT_MATCH = 2;

export const LCIDT_FONT = 6;
export const LCIDT_BITMAP = 7;

export const LCID_ALL = -1;

export const RC_ATMAVAIL = 1;
export const RC_ATMENABLED = 1;
export const RC_TTAVAIL = 2;
export const RC_TTENABLED = 2;

export const FWEIGHT_DONT_CARE = 0;
export const FWEIGHT_ULTRA_LIGHT = 1;
export const FWEIGHT_EXTRA_LIGHT = 2;
export const FWEIGHT_LIGHT = 3;
export const FWEIGHT_SEMI_LIGHT = 4;
export const FWEIGHT_NORMAL = 5;
export const FWEIGHT_SEMI_BOLD = 6;
export const FWEIGHT_BOLD = 7;
export const FWEIGHT_EXTRA_BOLD = 8;
export const FWEIGHT_ULTRA_BOLD = 9;

export const FWIDTH_DONT_CARE = 0;
export const FWIDTH_ULTRA_CONDENSED = 1;
export const FWIDTH_EXTRA_CONDENSED = 2;
export const FWIDTH_CONDENSED = 3;
export const FWIDTH_SEMI_CONDENSED = 4;
export const FWIDTH_NORMAL = 5;
export const FWIDTH_SEMI_EXPANDED = 6;
export const FWIDTH_EXPANDED = 7;
export const FWIDTH_EXTRA_EXPANDED = 8;
export const FWIDTH_ULTRA_EXPANDED = 9;

export const FTYPE_ITALIC = 1;
export const FTYPE_ITALIC_DONT_CARE = 2;
export const FTYPE_OBLIQUE = 4;
export const FTYPE_OBLIQUE_DONT_CARE = 8;
export const FTYPE_ROUNDED = 0x10;
export const FTYPE_ROUNDED_DONT_CARE = 0x20;

export const QFA_PUBLIC = 1;
export const QFA_PRIVATE = 2;
export const QFA_ERROR = -1;

export const QF_PUBLIC = 1;
export const QF_PRIVATE = 2;
export const QF_NO_GENERIC = 4;
export const QF_NO_DEVICE = 8;

export const FONT_IGNORE_FONTRES = 1;
export const FONT_MATCH_NEAREST = 2;

export const ROP_SRCCOPY = 0xcc;
export const ROP_SRCPAINT = 0xee;
export const ROP_SRCAND = 0x88;
export const ROP_SRCINVERT = 0x66;
export const ROP_SRCERASE = 0x44;
export const ROP_NOTSRCCOPY = 0x33;
export const ROP_NOTSRCERASE = 0x11;
export const ROP_MERGECOPY = 0xc0;
export const ROP_MERGEPAINT = 0xbb;
export const ROP_PATCOPY = 0xf0;
export const ROP_PATPAINT = 0xfb;
export const ROP_PATINVERT = 0x5a;
export const ROP_DSTINVERT = 0x55;
export const ROP_ZERO = 0;
export const ROP_ONE = 0xff;

export const BBO_OR = 0;
export const BBO_AND = 1;
export const BBO_IGNORE = 2;
export const BBO_PAL_COLORS = 4;
export const BBO_NO_COLOR_INFO = 8;

export const FF_BOUNDARY = 0;
export const FF_SURFACE = 1;

export const HBM_ERROR = -1;

export const CBM_INIT = 4;

export const BMB_ERROR = -1;

export const CRGN_OR = 1;
export const CRGN_COPY = 2;
export const CRGN_XOR = 4;
export const CRGN_AND = 6;
export const CRGN_DIFF = 7;

export const RECTDIR_LFRT_TOPBOT = 1;
export const RECTDIR_RTLF_TOPBOT = 2;
export const RECTDIR_LFRT_BOTTOP = 3;
export const RECTDIR_RTLF_BOTTOP = 4;

export const RGN_ERROR = 0;
export const RGN_NULL = 1;
export const RGN_RECT = 2;
export const RGN_COMPLEX = 3;

export const PRGN_ERROR = 0;
export const PRGN_OUTSIDE = 1;
export const PRGN_INSIDE = 2;

export const RRGN_ERROR = 0;
export const RRGN_OUTSIDE = 1;
export const RRGN_PARTIAL = 2;
export const RRGN_INSIDE = 3;

export const EQRGN_ERROR = 0;
export const EQRGN_NOTEQUAL = 1;
export const EQRGN_EQUAL = 2;

export const HRGN_ERROR = -1;

export const PMF_SEGBASE = 0;
export const PMF_LOADTYPE = 1;
export const PMF_RESOLVE = 2;
export const PMF_LCIDS = 3;
export const PMF_RESET = 4;
export const PMF_SUPPRESS = 5;
export const PMF_COLORTABLES = 6;
export const PMF_COLORREALIZABLE = 7;
export const PMF_DEFAULTS = 8;
export const PMF_DELETEOBJECTS = 9;
export const PMF_PERPAGEINFOPTR = 12;

export const PPI_PLAYSEQ = 0;
export const PPI_PLAYDEFINED = 1;

export const RS_DEFAULT = 0;
export const RS_NODISCARD = 1;

export const LC_DEFAULT = 0;
export const LC_NOLOAD = 1;
export const LC_LOADDISC = 3;

export const LT_DEFAULT = 0;
export const LT_NOMODIFY = 1;
export const LT_ORIGINALVIEW = 4;

export const RES_DEFAULT = 0;
export const RES_NORESET = 1;
export const RES_RESET = 2;

export const SUP_DEFAULT = 0;
export const SUP_NOSUPPRESS = 1;
export const SUP_SUPPRESS = 2;

export const CTAB_DEFAULT = 0;
export const CTAB_NOMODIFY = 1;
export const CTAB_REPLACE = 3;
export const CTAB_REPLACEPALETTE = 4;

export const CREA_DEFAULT = 0;
export const CREA_REALIZE = 1;
export const CREA_NOREALIZE = 2;
export const CREA_DOREALIZE = 3;

export const DDEF_DEFAULT = 0;
export const DDEF_IGNORE = 1;
export const DDEF_LOADDISC = 3;

export const DOBJ_DEFAULT = 0;
export const DOBJ_NODELETE = 1;
export const DOBJ_DELETE = 2;

export const RSP_DEFAULT = 0;
export const RSP_NODISCARD = 1;

export const POLYGON_NOBOUNDARY = 0;
export const POLYGON_BOUNDARY = 1;
export const POLYGON_ALTERNATE = 0;
export const POLYGON_WINDING = 2;
export const POLYGON_INCL = 0;
export const POLYGON_EXCL = 8;
export const POLYGON_FILL = 0;
export const POLYGON_NOFILL = 0x10;

export const PPE_KEEPPATH = 0;
export const PPE_ERASEPATH = 1;

export const PPS_INKMOVE = 0;
export const PPS_INKDOWN = 1;
export const PPS_INKUP = 2;

export const CBD_COMPRESSION = 1;
export const CBD_DECOMPRESSION = 2;
export const CBD_BITS = 0;
export const CBD_COLOR_CONVERSION = 1;

export const BCA_UNCOMP = 0;
export const BCA_HUFFMAN1D = 3;
export const BCA_RLE4 = 2;
export const BCA_RLE8 = 1;
export const BCA_RLE24 = 4;

export const BRU_METRIC = 0;

export const BRA_BOTTOMUP = 0;

export const BRH_NOTHALFTONED = 0;
export const BRH_ERRORDIFFUSION = 1;
export const BRH_PANDA = 2;
export const BRH_SUPERCIRCLE = 3;

export const BCE_PALETTE = -1;
export const BCE_RGB = 0;

export const BFT_ICON = 0x4349;
export const BFT_BMAP = 0x4d42;
export const BFT_POINTER = 0x5450;
export const BFT_COLORICON = 0x4943;
export const BFT_COLORPOINTER = 0x5043;
export const BFT_BITMAPARRAY = 0x4142;

export const DEV_ERROR = 0;
export const DEV_OK = 1;
export const DEV_BAD_PARAMETERS = 2;
export const DEV_WARNING = 3;
export const DEV_PROP_BUF_TOO_SMALL = 4;
export const DEV_ITEM_BUF_TOO_SMALL = 5;
export const DEV_INV_INP_JOBPROPERTIES = 6;

export const OD_SCREEN = 0;
export const OD_QUEUED = 2;
export const OD_DIRECT = 5;
export const OD_INFO = 6;
export const OD_METAFILE = 7;
export const OD_MEMORY = 8;
export const OD_METAFILE_NOQUERY = 9;

export const CAPS_FAMILY = 0;
export const CAPS_IO_CAPS = 1;
export const CAPS_TECHNOLOGY = 2;
export const CAPS_DRIVER_VERSION = 3;
export const CAPS_WIDTH = 4;
export const CAPS_HEIGHT = 5;
export const CAPS_WIDTH_IN_CHARS = 6;
export const CAPS_HEIGHT_IN_CHARS = 7;
export const CAPS_HORIZONTAL_RESOLUTION = 8;
export const CAPS_VERTICAL_RESOLUTION = 9;
export const CAPS_CHAR_WIDTH = 10;
export const CAPS_CHAR_HEIGHT = 11;
export const CAPS_SMALL_CHAR_WIDTH = 12;
export const CAPS_SMALL_CHAR_HEIGHT = 13;
export const CAPS_COLORS = 14;
export const CAPS_COLOR_PLANES = 15;
export const CAPS_COLOR_BITCOUNT = 16;
export const CAPS_COLOR_TABLE_SUPPORT = 17;
export const CAPS_MOUSE_BUTTONS = 18;
export const CAPS_FOREGROUND_MIX_SUPPORT = 19;
export const CAPS_BACKGROUND_MIX_SUPPORT = 20;
export const CAPS_DEVICE_WINDOWING = 31;
export const CAPS_ADDITIONAL_GRAPHICS = 32;
export const CAPS_VIO_LOADABLE_FONTS = 21;
export const CAPS_WINDOW_BYTE_ALIGNMENT = 22;
export const CAPS_BITMAP_FORMATS = 23;
export const CAPS_RASTER_CAPS = 24;
export const CAPS_MARKER_HEIGHT = 25;
export const CAPS_MARKER_WIDTH = 26;
export const CAPS_DEVICE_FONTS = 27;
export const CAPS_GRAPHICS_SUBSET = 28;
export const CAPS_GRAPHICS_VERSION = 29;
export const CAPS_GRAPHICS_VECTOR_SUBSET = 30;
export const CAPS_PHYS_COLORS = 33;
export const CAPS_COLOR_INDEX = 34;
export const CAPS_GRAPHICS_CHAR_WIDTH = 35;
export const CAPS_GRAPHICS_CHAR_HEIGHT = 36;
export const CAPS_HORIZONTAL_FONT_RES = 37;
export const CAPS_VERTICAL_FONT_RES = 38;
export const CAPS_DEVICE_FONT_SIM = 39;
export const CAPS_LINEWIDTH_THICK = 40;
export const CAPS_DEVICE_POLYSET_POINTS = 41;
export const CAPS_IO_DUMMY = 1;
export const CAPS_IO_SUPPORTS_OP = 2;
export const CAPS_IO_SUPPORTS_IP = 3;
export const CAPS_IO_SUPPORTS_IO = 4;
export const CAPS_TECH_UNKNOWN = 0;
export const CAPS_TECH_VECTOR_PLOTTER = 1;
export const CAPS_TECH_RASTER_DISPLAY = 2;
export const CAPS_TECH_RASTER_PRINTER = 3;
export const CAPS_TECH_RASTER_CAMERA = 4;
export const CAPS_TECH_POSTSCRIPT = 5;
export const CAPS_COLTABL_RGB_8 = 1;
export const CAPS_COLTABL_RGB_8_PLUS = 2;
export const CAPS_COLTABL_TRUE_MIX = 4;
export const CAPS_COLTABL_REALIZE = 8;
export const CAPS_FM_OR = 1;
export const CAPS_FM_OVERPAINT = 2;
export const CAPS_FM_XOR = 8;
export const CAPS_FM_LEAVEALONE = 16;
export const CAPS_FM_AND = 32;
export const CAPS_FM_GENERAL_BOOLEAN = 64;
export const CAPS_BM_OR = 1;
export const CAPS_BM_OVERPAINT = 2;
export const CAPS_BM_XOR = 8;
export const CAPS_BM_LEAVEALONE = 16;
export const CAPS_BM_AND = 32;
export const CAPS_BM_GENERAL_BOOLEAN = 64;
export const CAPS_BM_SRCTRANSPARENT = 128;
export const CAPS_BM_DESTTRANSPARENT = 256;
export const CAPS_DEV_WINDOWING_SUPPORT = 1;
export const CAPS_DEV_FONT_SIM_BOLD = 1;
export const CAPS_DEV_FONT_SIM_ITALIC = 2;
export const CAPS_DEV_FONT_SIM_UNDERSCORE = 4;
export const CAPS_DEV_FONT_SIM_STRIKEOUT = 8;
export const CAPS_VDD_DDB_TRANSFER = 1;
export const CAPS_GRAPHICS_KERNING_SUPPORT = 2;
export const CAPS_FONT_OUTLINE_DEFAULT = 4;
export const CAPS_FONT_IMAGE_DEFAULT = 8;
export const CAPS_SCALED_DEFAULT_MARKERS = 64;
export const CAPS_COLOR_CURSOR_SUPPORT = 128;
export const CAPS_PALETTE_MANAGER = 256;
export const CAPS_COSMETIC_WIDELINE_SUPPORT = 512;
export const CAPS_DIRECT_FILL = 1024;
export const CAPS_REBUILD_FILLS = 2048;
export const CAPS_CLIP_FILLS = 0x1000;
export const CAPS_ENHANCED_FONTMETRICS = 0x2000;
export const CAPS_TRANSFORM_SUPPORT = 0x4000;
export const CAPS_EXTERNAL_16_BITCOUNT = 0x8000;
export const CAPS_EXTERNAL_32_BITCOUNT = 0x10000;
export const CAPS_BYTE_ALIGN_REQUIRED = 0;
export const CAPS_BYTE_ALIGN_RECOMMENDED = 1;
export const CAPS_BYTE_ALIGN_NOT_REQUIRED = 2;
export const CAPS_RASTER_BITBLT = 1;
export const CAPS_RASTER_BANDING = 2;
export const CAPS_RASTER_BITBLT_SCALING = 4;
export const CAPS_RASTER_SET_PEL = 16;
export const CAPS_RASTER_FONTS = 32;
export const CAPS_RASTER_FLOOD_FILL = 64;

export const DEVESC_ERROR = -1;
export const DEVESC_NOTIMPLEMENTED = 0;
export const DEVESC_QUERYESCSUPPORT = 0;
export const DEVESC_GETSCALINGFACTOR = 1;
export const DEVESC_QUERYVIOCELLSIZES = 2;
export const DEVESC_GETCP = 8000;
export const DEVESC_SETABORTPROC = 8001;
export const DEVESC_QUERYPDL = 8002;
export const DEVESC_STARTDOC = 8150;
export const DEVESC_ENDDOC = 8151;
export const DEVESC_NEXTBAND = 8152;
export const DEVESC_ABORTDOC = 8153;
export const DEVESC_GETJOBID = 8160;
export const DEVESC_QUERY_RASTER = 8161;
export const DEVESC_QUERYSIZE = 8162;
export const DEVESC_QUERYJOBPROPERTIES = 8163;
export const DEVESC_SETJOBPROPERTIES = 8164;
export const DEVESC_DEFAULTJOBPROPERTIES = 8165;
export const DEVESC_CHANGEOUTPUTPORT = 8166;
export const DEVESC_NEWFRAME = 16300;
export const DEVESC_DRAFTMODE = 16301;
export const DEVESC_FLUSHOUTPUT = 16302;
export const DEVESC_RAWDATA = 16303;
export const DEVESC_SETMODE = 16304;
export const DEVESC_SEP = 16305;
export const DEVESC_MACRO = 16307;
export const DEVESC_BEGIN_BITBLT = 16309;
export const DEVESC_END_BITBLT = 16310;
export const DEVESC_SEND_COMPDATA = 16311;
export const DEVESC_DBE_FIRST = 24450;
export const DEVESC_DBE_LAST = 24455;
export const DEVESC_CHAR_EXTRA = 16998;
export const DEVESC_BREAK_EXTRA = 16999;
export const DEVESC_STD_JOURNAL = 32600;
export const DEVESC_SETPS = 49149;
export const DEVESC_STARTDOC_WPROP = 49150;
export const DEVESC_NEWFRAME_WPROP = 49151;

export const PDLCAPS_CURRENT = 1;
export const PDLCAPS_SOFTWARE_EMUL = 2;
export const PDLCAPS_SELECTABLE = 4;
export const PDLCAPS_MACROSUPPORT = 8;

export const QUERYPDL_CMD_QUERY_SIZE = 1;
export const QUERYPDL_CMD_QUERY_PDL = 2;

export const PDL_DONTCARE = -1;
export const PDL_other = 1;
export const PDL_PCL = 3;
export const PDL_HPGL = 4;
export const PDL_PJL = 5;
export const PDL_PS = 6;
export const PDL_IPDS = 7;
export const PDL_PPDS = 8;
export const PDL_EscapeP = 9;
export const PDL_Epson = 10;
export const PDL_DDIF = 11;
export const PDL_Interpress = 12;
export const PDL_ISO6429 = 13;
export const PDL_LineData = 14;
export const PDL_MODCA = 15;
export const PDL_REGIS = 16;
export const PDL_SCS = 17;
export const PDL_SPDL = 18;
export const PDL_TEK4014 = 19;
export const PDL_PDS = 20;
export const PDL_IGP = 21;
export const PDL_CodeV = 22;
export const PDL_DSCDSE = 23;
export const PDL_WPS = 24;
export const PDL_LN03 = 25;
export const PDL_CCITT = 26;
export const PDL_QUIC = 27;
export const PDL_CPAP = 28;
export const PDL_DecPPL = 29;
export const PDL_SimpleText = 30;
export const PDL_NPAP = 31;
export const PDL_DOC = 32;
export const PDL_imPress = 33;
export const PDL_Pinwriter = 34;
export const PDL_NPDL = 35;
export const PDL_NEC201PL = 36;
export const PDL_Automatic = 37;
export const PDL_Pages = 38;
export const PDL_LIPS = 39;
export const PDL_TIFF = 40;
export const PDL_Diagnostic = 41;
export const PDL_PSPrinter = 42;
export const PDL_CaPSL = 43;
export const PDL_EXCL = 44;
export const PDL_LCDS = 45;
export const PDL_XES = 46;
export const PDL_PCLXL = 47;
export const PDL_ART = 48;
export const PDL_TIPSI = 49;
export const PDL_Prescribe = 50;
export const PDL_LinePrinter = 51;
export const PDL_IDP = 52;
export const PDL_XJCL = 53;
export const PDL_ALPS = 54;
export const PDL_Olivetti = 55;
export const PDL_Deskjet = 56;
export const PDL_Paintjet = 57;
export const PDL_Seiko = 58;
export const PDL_PassThru = 59;

export const LEVEL_PS_LEVEL1 = 1;
export const LEVEL_PS_LEVEL2 = 2;
export const LEVEL_PCL2 = 1;
export const LEVEL_PCL3 = 2;
export const LEVEL_PCL3C = 3;
export const LEVEL_PCL4 = 4;
export const LEVEL_PCL5 = 5;
export const LEVEL_PCL5C = 6;
export const LEVEL_PCL6 = 7;
export const LEVEL_PCL5E = 8;
export const LEVEL_HPGL1 = 1;
export const LEVEL_HPGL2 = 2;
export const LEVEL_HPGL2_RTL = 3;
export const LEVEL_HPGL2_PCLRTL = 4;
export const LEVEL_HPGL2_MC = 5;
export const LEVEL_ESC = 1;
export const LEVEL_ESCP = 2;
export const LEVEL_ESCP_2 = 3;
export const LEVEL_ESCP_2J = 4;
export const LEVEL_ASCII_TEXT = 1;
export const LEVEL_ASCII_PROPRINTER = 2;
export const LEVEL_ASCII_QUITWRITER = 3;
export const LEVEL_ASCII_JISASCII = 4;
export const LEVEL_DESKJET = 1;
export const LEVEL_DESKJETJ = 2;

export const BITMAP_WITH_GPI = 1;
export const BITMAP_SMOOTHING = 2;
export const BITMAP_STRETCHING = 4;
export const BITMAP_ROTATION = 8;
export const BITMAP_COLOR = 0x10;

export const COMP_IBM_MMR = 1;
export const COMP_PACKBITS = 2;
export const COMP_ABIC = 8;
export const COMP_TIFF_2 = 9;
export const COMP_ABIC_CONCAT = 0xa;
export const COMP_G3_MH = 0x80;
export const COMP_G3_MR = 0x81;
export const COMP_G4_MMR = 0x82;
export const COMP_JPEG = 0xca83;
export const COMP_UNCOMPRESS = 0x1000;

export const DPDM_ERROR = -1;
export const DPDM_NONE = 0;
export const DPDM_POSTJOBPROP = 0;
export const DPDM_CHANGEPROP = 1;
export const DPDM_QUERYJOBPROP = 2;

export const DQHC_ERROR = -1;

export const HCAPS_CURRENT = 1;
export const HCAPS_SELECTABLE = 2;

export const DEVPE_ERROR = -1;
export const DEVPE_NOTIMPLEMENTED = -2;
export const DEVPE_NOTSUPPORTED = -3;
export const DEVPE_QUERYSUPPORT = 1;
export const DEVPE_QUERYSIZE = 2;
export const DEVPE_QUERYJOBPROPERTIES = 3;
export const DEVPE_SETJOBPROPERTIES = 4;
export const DEVPE_DEFAULTJOBPROPERTIES = 5;
