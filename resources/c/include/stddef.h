#pragma once
#include_next <stddef.h>
#include <bits/threads.h>
