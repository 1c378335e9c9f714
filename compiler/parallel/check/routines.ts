/** The routines of the multiprocessing library and the queries about distributed arrays, which need no header. */
import { voidType } from "../../check/basic-types.ts";
import type { Checker } from "../../check/context.ts";
import type { FunctionSymbol } from "../../check/symbols.ts";
import type { CType } from "../../check/types.ts";
import { systemIncludeDirectory } from "../../source/span.ts";

type TypeName = "void" | "void *" | "int" | "unsigned int" | "long long";
/** The result, then the parameters. */
type Prototype = readonly [TypeName, ...TypeName[]];

const family = (names: string, ...prototype: Prototype): [string, Prototype][] =>
  names.split(/\s+/).map((name) => [name, prototype]);

const prototypes: ReadonlyMap<string, Prototype> = new Map([
  ...family("mp_block mp_unblock mp_setup mp_destroy mp_setlock mp_unsetlock mp_barrier", "void"),
  ...family("mp_blocktime mp_create mp_set_numthreads mpc_set_numthreads mp_set_slave_stacksize", "void", "int"),
  ...family("mp_numthreads mp_my_threadnum mp_is_master mp_in_doacross_loop", "int"),
  ...family("mp_suggested_numthreads", "unsigned int", "unsigned int"),
  ...family("mp_shmem_get32 mp_shmem_get64 mp_shmem_put32 mp_shmem_put64", "void", "void *", "void *", "int", "int"),
  ...family(
    "mp_shmem_iget32 mp_shmem_iget64 mp_shmem_iput32 mp_shmem_iput64",
    ...(["void", "void *", "void *", "int", "int", "int", "int"] as const),
  ),
  ...family("dsm_isdistributed dsm_isreshaped", "long long", "void *"),
  ...family(
    "dsm_numthreads dsm_chunksize dsm_numchunks dsm_distribution_block dsm_distribution_cyclic dsm_distribution_star",
    ...(["long long", "void *", "long long"] as const),
  ),
  ...family(
    "dsm_this_chunksize dsm_rem_chunksize dsm_this_startingindex dsm_this_threadnum",
    ...(["long long", "void *", "long long", "long long"] as const),
  ),
]);

/** For a name that nothing in scope declares. */
export function findRoutine({ types, unit, scopes }: Checker, name: string): FunctionSymbol | undefined {
  const prototype = prototypes.get(name);
  if (!prototype || unit.linked.has(name)) return undefined;
  const [result, ...parameters] = prototype.map(
    (each): CType => (each === "void" ? voidType : each === "void *" ? types.pointerTo(voidType) : types[each]),
  );
  const symbol: FunctionSymbol = {
    kind: "function",
    name,
    span: { file: `${systemIncludeDirectory}mp.h`, start: 0, end: 0 },
    type: {
      kind: "function",
      result,
      parameters: parameters.map((type) => ({ name: undefined, type })),
      variadic: false,
    },
    linkage: "external",
    neverReturns: false,
  };
  unit.linked.set(name, symbol);
  scopes.file.symbols.set(name, symbol);
  return symbol;
}
