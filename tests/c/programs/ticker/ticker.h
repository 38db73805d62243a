/* The ids that the program and ticker.rc share. */

#define IDD_TICKER 1

#define IDC_SYMBOL 100
#define IDC_PRICE  101
#define IDC_QUOTE  102
#define IDC_STATUS 103

#define IDC_ASK    110
#define IDC_FOLLOW 111
#define IDC_SET    112
#define IDC_PAUSE  113
