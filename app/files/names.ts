export const isCode = (name: string): boolean => /\.[ch]$/.test(name);
