/* GCC's own name for <stdint.h>, which some editors write. */
#ifndef __STDINT_GCC_H
#define __STDINT_GCC_H
#include <stdint.h>

#endif
