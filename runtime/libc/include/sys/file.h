/* Where programs from BSD look for the flags of open and lseek. */
#ifndef __SYS_FILE_H
#define __SYS_FILE_H
#include <fcntl.h>

#define L_SET 0
#define L_INCR 1
#define L_XTND 2

#endif
