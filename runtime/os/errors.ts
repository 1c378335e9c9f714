/** What a failed system call gives: minus IRIX's error number. */
export const failures = {
  EPERM: -1,
  ENOENT: -2,
  EINTR: -4,
  EBADF: -9,
  EAGAIN: -11,
  ENOMEM: -12,
  EEXIST: -17,
  EISDIR: -21,
  EINVAL: -22,
  EMFILE: -24,
  ENOTTY: -25,
  ENOSPC: -28,
  ESPIPE: -29,
  ENAMETOOLONG: -78,
} as const;
