import { expect, test } from "vitest";
import { abis } from "../../../runtime/isa/abi.ts";
import { expandArithmetic } from "./arithmetic.ts";
import { buildGraph } from "./build.ts";
import { cleanFlow } from "./clean-flow.ts";
import { removeDeadCode } from "./dead-code.ts";
import { simplifyExitTests } from "./exit-tests.ts";
import type { Graph } from "./graph.ts";
import { hoistInvariants } from "./hoist.ts";
import { delayIncrements } from "./increments.ts";
import { reduceInductions } from "./induction.ts";
import { inlineCalls } from "./inline.ts";
import { chooseCallSites } from "./inline-choice.ts";
import { hoistConstants } from "./loop-constants.ts";
import { findLoopsWithPreheaders } from "./loops.ts";
import { promoteSlots } from "./promote.ts";
import { rotateLoops } from "./rotate.ts";
import { simplify } from "./simplify.ts";
import { randomModule } from "./testing/random-module.ts";
import { verify } from "./testing/verify.ts";
import { threadJumps } from "./thread.ts";

test("every pass leaves the graph well formed", () => {
  const data = new Map();
  for (let seed = 0; seed < 30; seed++) {
    const inlinable = new Map();
    const passes: ((graph: Graph) => unknown)[] = [
      cleanFlow,
      rotateLoops,
      promoteSlots,
      (graph) => inlineCalls(graph, chooseCallSites(graph, inlinable)),
      (graph) => [simplify(graph, data, expandArithmetic), removeDeadCode(graph, data)],
      cleanFlow,
      threadJumps,
      (graph) => hoistInvariants(graph, findLoopsWithPreheaders(graph), data),
      (graph) => reduceInductions(graph, findLoopsWithPreheaders(graph)),
      (graph) => simplifyExitTests(graph, findLoopsWithPreheaders(graph)),
      delayIncrements,
      (graph) => hoistConstants(graph, findLoopsWithPreheaders(graph), abis.n32),
    ];
    for (const source of randomModule(seed).functions) {
      const graph = buildGraph(source, abis.n32);
      for (const pass of passes) {
        pass(graph);
        expect(() => verify(graph), `seed ${seed}, after ${pass.name || pass}`).not.toThrow();
      }
      inlinable.set(source.name, { graph, size: 1 });
    }
  }
});

test("the verifier notices a use that comes before its definition", () => {
  const graph = buildGraph(randomModule(1).functions[2], abis.n32);
  for (const block of graph.blocks) block.values.reverse();
  expect(() => verify(graph)).toThrow("used too soon");
});
