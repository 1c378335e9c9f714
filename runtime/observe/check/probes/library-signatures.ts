/**
 * The library has no probes. These are the types of those of its functions that go wrong when they are called without
 * their header: any with a floating argument or result, and any that gives a pointer.
 */
import { abis } from "../../../isa/abi.ts";
import type { DebugType } from "../../../isa/debug-info.ts";
import type { AbiName } from "../../../isa/executable.ts";
import type { Definition } from "../wording/calls.ts";

type TypeName = "int" | "double" | "float" | "pointer";

interface Group {
  readonly result: TypeName;
  /** Absent where the arguments are integers and pointers, which arrive intact whatever their width. */
  readonly parameters?: readonly TypeName[];
  readonly names: string;
}

const ofOne = `acos asin atan cos sin tan acosh asinh atanh cosh sinh tanh exp exp2 expm1 log log2 log10 log1p sqrt cbrt
  fabs ceil floor round trunc rint erf erfc tgamma lgamma`;
const ofTwo = "atan2 pow fmod hypot remainder fmax fmin fdim copysign";
const forFloats = (names: string): string => names.replace(/\w+/g, "$&f");

const groups: readonly Group[] = [
  { result: "double", parameters: ["double"], names: ofOne },
  { result: "double", parameters: ["double", "double"], names: ofTwo },
  { result: "float", parameters: ["float"], names: forFloats(ofOne) },
  { result: "float", parameters: ["float", "float"], names: forFloats(ofTwo) },
  { result: "double", parameters: ["double", "int"], names: "ldexp scalbn" },
  { result: "double", parameters: ["double", "pointer"], names: "frexp modf" },
  { result: "double", names: "atof strtod difftime drand48 omp_get_wtime" },
  { result: "int", parameters: ["int"], names: "abs" },
  {
    result: "pointer",
    names: `malloc calloc realloc memalign aligned_alloc bsearch getenv fopen freopen fdopen tmpfile tmpnam fgets gets
      memcpy memmove memset memchr strcpy strncpy strcat strncat strchr strrchr index rindex strstr strpbrk strtok
      strtok_r strsep strdup strndup strerror ctime asctime localtime gmtime setlocale sbrk`,
  },
];

function typeNamed(name: TypeName, abi: AbiName): DebugType {
  if (name === "int") return { kind: "integer", name, size: 4, signed: true, style: "number" };
  if (name !== "pointer") return { kind: "floating", name, size: name === "float" ? 4 : 8 };
  return { kind: "pointer", name, size: abis[abi].pointerSize, target: { kind: "void", name: "void", size: 0 } };
}

export function libraryDefinition(name: string, abi: AbiName): Definition | undefined {
  const group = groups.find(({ names }) => names.split(/\s+/).includes(name));
  if (!group) return undefined;
  const parameters = group.parameters?.map((each) => typeNamed(each, abi));
  return { name, result: typeNamed(group.result, abi), parameters: parameters ?? [], variadic: !parameters };
}
