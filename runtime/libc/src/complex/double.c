/* Complex arithmetic in double. */
#define REAL double
#define F(name) name
#define MULTIPLY __muldc3
#define DIVIDE __divdc3
#include "functions.h"
#include "operators.h"
