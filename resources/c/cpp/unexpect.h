#include <terminate.h>
