/* The ids that the program and NAME.rc share. */

#define ID_MAIN      1

#define IDM_FILE     100
#define IDM_GREET    101
#define IDM_EXIT     102

#define IDD_GREET    200
#define IDC_WHO      201

#define IDS_GREETING 300
