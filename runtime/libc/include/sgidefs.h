/* The values of _MIPS_ISA and _MIPS_SIM, and integers of known widths. */
#ifndef __SGIDEFS_H
#define __SGIDEFS_H

#define _MIPS_ISA_MIPS1 1
#define _MIPS_ISA_MIPS2 2
#define _MIPS_ISA_MIPS3 3
#define _MIPS_ISA_MIPS4 4

#define _MIPS_SIM_ABI32 1
#define _MIPS_SIM_NABI32 2
#define _MIPS_SIM_ABI64 3

typedef int __int32_t;
typedef unsigned int __uint32_t;
typedef long long __int64_t;
typedef unsigned long long __uint64_t;
typedef long __psint_t;
typedef unsigned long __psunsigned_t;

#endif
