/* The Boolean type. */
#ifndef __STDBOOL_H
#define __STDBOOL_H

#if __STDC_VERSION__ >= 199901L
#define bool _Bool
#else
/* These modes have no _Bool. */
#define bool int
#endif
#define true 1
#define false 0
#define __bool_true_false_are_defined 1

#endif
