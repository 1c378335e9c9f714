/* What console programs use of DOS. */
#ifndef __DOS_H
#define __DOS_H

void delay(unsigned int);
unsigned int sleep(unsigned int);

#endif
