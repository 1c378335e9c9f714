/* Complex arithmetic in long double. */
#define REAL long double
#define F(name) name##l
#define MULTIPLY __multc3
#define DIVIDE __divtc3
#include "functions.h"
#include "operators.h"
