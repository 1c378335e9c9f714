/* Where programs for Linux look for the feature macros. */
#ifndef __FEATURES_H
#define __FEATURES_H
#include <internal/features.h>

#endif
