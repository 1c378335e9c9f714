/* The System V home of memcpy and its relatives. */
#ifndef __MEMORY_H
#define __MEMORY_H
#include <string.h>
#endif
