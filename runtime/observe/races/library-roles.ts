/** What the library's functions mean to the detector, by the names under which a program calls them. */
import type { Executable } from "../../isa/executable.ts";
import type { MemoryObject } from "../check/memory-view.ts";

export interface LibraryRole {
  /** What it does to the program's memory counts as the caller's doing. */
  readonly touchesData: boolean;
  /** It gives a new block. */
  readonly allocates: boolean;
  /** It ends the life of the block that its first argument points to. */
  readonly frees: boolean;
  /** Its result differs from thread to thread. */
  readonly tellsThreadsApart: boolean;
}

const allocating = /^(?:[mcv]alloc|realloc(?:array)?|aligned_alloc|memalign|strn?dup|wcsdup)$/;
const allocatingThroughPointer = /^(?:posix_memalign|getline|getdelim|v?asprintf|v?[fs]?w?scanf)$/;
const freeing = /^(?:c?free|realloc(?:array)?)$/;
const synchronizing = /^(?:__)?(?:mp|mpc|omp|pthread|sem|dsm|thrd|mtx|cnd|tss)_(?!shmem)|^call_once$/;
const identifying =
  /^(?:omp_get_(?:ancestor_)?thread_num|mp_my_threadnum|mp_is_master|pthread_(?:self|getspecific)|thrd_current|tss_get)$/;

export function roleOf(name: string): LibraryRole {
  const allocates = allocating.test(name);
  const frees = freeing.test(name);
  return {
    touchesData: !allocates && !frees && !synchronizing.test(name) && name !== "posix_memalign",
    allocates,
    frees,
    tellsThreadsApart: allocates || identifying.test(name),
  };
}

/** The library guards its own variables and blocks, with locks that order nothing else. */
export function belongsToProgram({ origin, ending }: MemoryObject): boolean {
  if (ending) return false;
  if (origin.kind !== "heap") return origin.kind === "variable" || origin.kind === "alloca";
  return allocating.test(origin.call.function) || allocatingThroughPointer.test(origin.call.function);
}

const links = ({ functions }: Executable, wanted: string): boolean =>
  functions.some(({ name, inLibrary }) => inLibrary && name === wanted);

export const hasRegions = (executable: Executable): boolean => links(executable, "__mp_parallel");

export const canStartThreads = (executable: Executable): boolean =>
  hasRegions(executable) || links(executable, "pthread_create");
