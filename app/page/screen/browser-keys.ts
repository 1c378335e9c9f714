/** The letter of a shortcut, whatever Caps Lock says. On a layout with other letters, the key's place decides. */
function letterOf({ key, code }: KeyboardEvent): string {
  const isLatin = /^[ -~]$/.test(key) || key.length > 1;
  return (isLatin ? key : (/^Key(.)$/.exec(code)?.[1] ?? key)).toLowerCase();
}

/** Tab must lead out of the terminal, and copying, pasting, reloading and our shortcuts must work as anywhere else. */
export function belongsToBrowser(event: KeyboardEvent, hasSelection: boolean): boolean {
  const { key, ctrlKey, metaKey } = event;
  if (key === "Tab" || /^F\d+$/.test(key)) return true;
  if (!ctrlKey && !metaKey) return false;
  const letter = letterOf(event);
  return ["enter", "v", "r", "s", "l", "-"].includes(letter) || (letter === "c" && hasSelection);
}
