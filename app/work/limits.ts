export const megabyte = 1024 * 1024;

/** The most that a link or a zip may unpack to, and that a project may hold. */
export const largestWork = 8 * megabyte;

export const mostFiles = 200;

/** How many folders are searched for the files of a project. */
export const mostFolders = 1000;

export const mostFoldersOfClass = 100_000;

/** What the page reads of a zip, most of which may be a tool's caches. */
export const largestZip = 256 * megabyte;

/** Mail programs, chat services and course sites start to cut links at about this many characters. */
export const longLink = 8000;

/** Chromium opens no longer address. */
export const longestLink = 2 * megabyte;

/** How much of the files that programs wrote a draft keeps. It is stored again at every key. */
export const largestKeptDisk = 2 * megabyte;
