/** The files of a run. They live in memory, as plain data, and never reach the host's. */
import { failures } from "./errors.ts";

const limits = { totalBytes: 64 << 20, files: 1024, descriptors: 200, nameLength: 1023 };
const openFlags = { access: 0x3, append: 0x8, create: 0x100, truncate: 0x200, exclusive: 0x400 };
const accessModes = { readOnly: 0, writeOnly: 1 };
const usualPermissions = 0o644;

interface File {
  /** With room to grow, which is zero. */
  bytes: Uint8Array;
  size: number;
  /** No other file of the run has had this number. */
  readonly serial: number;
  /** When it was made or last written, on the run's own clock. */
  changedAt: number;
  /** The system only keeps them. It is for the library to enforce them. */
  permissions: number;
  /** Which of the two the run did to it first. */
  firstUse?: "read" | "written";
}

export interface OpenFile {
  readonly kind: "file";
  readonly file: File;
  readonly flags: number;
  position: number;
}

/** What a descriptor refers to. */
export type Channel = OpenFile | { readonly kind: "stdin" | "stdout" | "stderr" | "null" };

export interface FileSystem {
  readonly files: Map<string, File>;
  readonly descriptors: Map<number, Channel>;
  filesMade: number;
}

const devices: ReadonlyMap<string, Exclude<Channel, OpenFile>["kind"]> = new Map([
  ["/dev/stdin", "stdin"],
  ["/dev/stdout", "stdout"],
  ["/dev/stderr", "stderr"],
  ["/dev/null", "null"],
]);

export function createFileSystem(initial: Readonly<Record<string, Uint8Array>>): FileSystem {
  const standard = (["stdin", "stdout", "stderr"] as const).map((kind, descriptor) => [descriptor, { kind }] as const);
  const system: FileSystem = { files: new Map(), descriptors: new Map<number, Channel>(standard), filesMade: 0 };
  for (const [path, bytes] of Object.entries(initial)) {
    system.files.set(normalize(path), makeFile(system, new Uint8Array(bytes), 0));
  }
  return system;
}

function makeFile(system: FileSystem, bytes: Uint8Array, now: number): File {
  return {
    bytes,
    size: bytes.length,
    serial: devices.size + ++system.filesMade,
    changedAt: now,
    permissions: usualPermissions,
  };
}

/** The devices have the first numbers, and have been there since the run began. */
export function identify(channel: Channel): Pick<File, "serial" | "changedAt" | "permissions"> {
  if (channel.kind === "file") return channel.file;
  return { serial: [...devices.values()].indexOf(channel.kind) + 1, changedAt: 0, permissions: usualPermissions };
}

export function changePermissions({ files }: FileSystem, path: string, permissions: number): number {
  const name = normalize(path);
  const file = files.get(name);
  if (file === undefined) return devices.has(name) ? failures.EPERM : failures.ENOENT;
  file.permissions = permissions & 0o7777;
  return 0;
}

export function fileContents({ files }: FileSystem): Record<string, Uint8Array> {
  return Object.fromEntries([...files].map(([path, { bytes, size }]) => [path, bytes.slice(0, size)]));
}

export const namesReadFirst = ({ files }: FileSystem): string[] =>
  [...files].flatMap(([name, { firstUse }]) => (firstUse === "read" ? name : []));

/** One spelling for each file: `./a//b` and `a/c/../b` are both `a/b`. */
export function normalize(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return (path.startsWith("/") ? "/" : "") + parts.join("/");
}

/** A directory exists as long as it holds a file. Students also count on the working directory and on /tmp. */
function isDirectory({ files }: FileSystem, name: string): boolean {
  if (["", "..", "/", "/tmp", "/var/tmp", "/usr/tmp"].includes(name)) return true;
  return [...files.keys()].some((other) => other.startsWith(`${name}/`));
}

/** Why no file can be given this name, or 0. */
function refusalToCreate(system: FileSystem, name: string): number {
  if (name.length > limits.nameLength) return failures.ENAMETOOLONG;
  if (isDirectory(system, name)) return failures.EISDIR;
  return isDirectory(system, name.slice(0, Math.max(name.lastIndexOf("/"), 0))) ? 0 : failures.ENOENT;
}

function attach({ descriptors }: FileSystem, channel: Channel): number {
  let descriptor = 0;
  while (descriptors.has(descriptor)) descriptor++;
  descriptors.set(descriptor, channel);
  return descriptor;
}

export function open(system: FileSystem, path: string, flags: number, now = 0): number {
  if (path === "") return failures.ENOENT;
  if (system.descriptors.size >= limits.descriptors) return failures.EMFILE;
  const name = normalize(path);
  const device = devices.get(name);
  if (device !== undefined) return attach(system, { kind: device });
  const existing = system.files.get(name);
  if (existing === undefined) {
    const refusal = refusalToCreate(system, name);
    if (refusal !== 0) return refusal;
    if ((flags & openFlags.create) === 0) return failures.ENOENT;
    if (system.files.size >= limits.files) return failures.ENOSPC;
  } else if (flags & openFlags.create && flags & openFlags.exclusive) {
    return failures.EEXIST;
  }
  const file = existing ?? makeFile(system, new Uint8Array(), now);
  if (flags & openFlags.truncate) Object.assign(file, { bytes: new Uint8Array(), size: 0, changedAt: now });
  system.files.set(name, file);
  return attach(system, { kind: "file", file, flags, position: 0 });
}

export function close({ descriptors }: FileSystem, descriptor: number): number {
  return descriptors.delete(descriptor) ? 0 : failures.EBADF;
}

export function duplicate(system: FileSystem, descriptor: number, wanted: number): number {
  const channel = system.descriptors.get(descriptor);
  if (channel === undefined || wanted < -1 || wanted >= limits.descriptors) return failures.EBADF;
  if (wanted === -1) return system.descriptors.size < limits.descriptors ? attach(system, channel) : failures.EMFILE;
  system.descriptors.set(wanted, channel);
  return wanted;
}

export function unlink({ files }: FileSystem, path: string): number {
  return files.delete(normalize(path)) ? 0 : failures.ENOENT;
}

export function rename(system: FileSystem, from: string, to: string): number {
  const file = system.files.get(normalize(from));
  if (file === undefined || to === "") return failures.ENOENT;
  const refusal = refusalToCreate(system, normalize(to));
  if (refusal !== 0) return refusal;
  system.files.delete(normalize(from));
  system.files.set(normalize(to), file);
  return 0;
}

export function seek({ descriptors }: FileSystem, descriptor: number, offset: number, whence: number): number {
  const channel = descriptors.get(descriptor);
  if (channel === undefined) return failures.EBADF;
  if (channel.kind !== "file") return channel.kind === "null" ? 0 : failures.ESPIPE;
  const position = positionAfterSeek(channel.position, channel.file.size, offset, whence);
  if (position >= 0) channel.position = position;
  return position;
}

/** Or a failure, which is negative. */
export function positionAfterSeek(position: number, size: number, offset: number, whence: number): number {
  const origin: number | undefined = [0, position, size][whence];
  return origin === undefined || origin + offset < 0 || origin + offset >= 2 ** 31 ? failures.EINVAL : origin + offset;
}

export function isReadable(channel: Channel): boolean {
  if (channel.kind === "file") return (channel.flags & openFlags.access) !== accessModes.writeOnly;
  return channel.kind === "stdin" || channel.kind === "null";
}

export function isWritable(channel: Channel): boolean {
  if (channel.kind === "file") return (channel.flags & openFlags.access) !== accessModes.readOnly;
  return channel.kind !== "stdin";
}

/** The bytes are a view of the file. */
export function readFile(channel: OpenFile, size: number): Uint8Array {
  const { file, position } = channel;
  file.firstUse ??= "read";
  const bytes = file.bytes.subarray(position, Math.min(position + size, file.size));
  channel.position += bytes.length;
  return bytes;
}

export function writeFile(system: FileSystem, channel: OpenFile, bytes: Uint8Array, now = 0): number {
  const { file } = channel;
  const start = channel.flags & openFlags.append ? file.size : channel.position;
  const end = start + bytes.length;
  if (bytes.length === 0) return 0;
  if (end > file.bytes.length && !enlarge(system, file, end)) return failures.ENOSPC;
  file.bytes.set(bytes, start);
  file.firstUse ??= "written";
  file.size = Math.max(file.size, end);
  file.changedAt = now;
  channel.position = end;
  return bytes.length;
}

export function truncate(system: FileSystem, descriptor: number, size: number, now: number): number {
  const channel = system.descriptors.get(descriptor);
  if (channel === undefined) return failures.EBADF;
  if (channel.kind !== "file" || !isWritable(channel) || size < 0) return failures.EINVAL;
  const { file } = channel;
  if (size > file.bytes.length && !enlarge(system, file, size)) return failures.ENOSPC;
  file.bytes.fill(0, size, file.size);
  Object.assign(file, { size, changedAt: now });
  return 0;
}

/** A file that was unlinked takes room for as long as it is open. */
function enlarge({ files, descriptors }: FileSystem, file: File, size: number): boolean {
  const others = new Set(files.values());
  for (const channel of descriptors.values()) if (channel.kind === "file") others.add(channel.file);
  others.delete(file);
  const room = [...others].reduce((left, other) => left - other.bytes.length, limits.totalBytes);
  if (size > room) return false;
  const bytes = new Uint8Array(Math.min(Math.ceil(1.5 * size), room));
  bytes.set(file.bytes);
  file.bytes = bytes;
  return true;
}
