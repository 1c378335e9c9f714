/* GNU's reports of errors. */
#ifndef __ERROR_H
#define __ERROR_H

extern unsigned int error_message_count;

void error(int, int, const char *, ...);
void error_at_line(int, int, const char *, unsigned int, const char *, ...);

#endif
