/* What the reports of errors share. */
#ifndef MESSAGES_H
#define MESSAGES_H

/* Null if the number is no error's. */
const char *__error_text(int error);

/* argv[0], or only its last part. */
char *__program_name(int is_short);

#endif
