/** What each construct comes to. */

import { voidType } from "../../check/basic-types.ts";
import type { Construct, Expression, Statement } from "../../check/tree.ts";
import { expandAtomic } from "./atomic.ts";
import type { Expansion } from "./context.ts";
import { expandLoop, expandSections } from "./loops.ts";
import { byte, int, type Step, type Value } from "./maker.ts";
import { Privates } from "./privatize.ts";
import { expandRegion, expandTask } from "./regions.ts";
import { singleKinds } from "./runtime.ts";

type Single = Construct & { readonly kind: "single" };
type Critical = Construct & { readonly kind: "critical" };

export const expandConstruct = (expansion: Expansion): Statement =>
  expansion.make.block(stepsOf(expansion), expansion.directive.span);

function stepsOf(expansion: Expansion): Step[] {
  const { make, body, directive } = expansion;
  const { construct } = directive;
  switch (construct.kind) {
    case "region":
      return expandRegion(expansion, construct);
    case "task":
      return expandTask(expansion, construct);
    case "loop":
      return expandLoop(expansion, construct);
    case "sections":
      return expandSections(expansion, construct.waits);
    case "section":
      return [body];
    case "single":
      return expandSingle(expansion, construct);
    case "master":
      return [make.if(make.not(make.call("__mp_team_member")), [body])];
    case "critical": {
      const lock = lockOf(expansion, construct);
      return [make.call("__mp_critical_begin", lock), body, make.call("__mp_critical_end", lock)];
    }
    case "atomic":
      return expandAtomic(expansion, construct.form, construct.ordersMemory);
    case "ordered":
    case "taskgroup":
      return [make.call(`__mp_${construct.kind}_begin`), body, make.call(`__mp_${construct.kind}_end`)];
    case "barrier":
    case "taskwait":
      return [make.call(`__mp_${construct.kind}`)];
    case "enter gate":
      return [make.call("__mp_enter_gate")];
    case "exit gate":
      return [make.call("__mp_exit_gate")];
    case "flush":
      return [{ kind: "builtin", span: make.span, type: voidType, builtin: "synchronize", arguments: [] }];
    case "page-place":
      return [make.call("__dsm_place", construct.address, construct.size, construct.thread)];
    case "distribution":
      throw new Error("Distributions are translated before outlining.");
    case "copyin":
      return construct.items.map((item) =>
        make.call("__mp_copy_to_slaves", make.address(item), make.sizeOf(item.type)),
      );
  }
}

function expandSingle(expansion: Expansion, { style, waits }: Single): Step[] {
  const { make, body, directive } = expansion;
  const kind = singleKinds[style];
  const privates = new Privates(expansion, directive.data);
  const steps: Step[] = [];
  const isChosen = make.keep(steps, "chosen", make.call("__mp_single_begin", kind));
  const work = [...privates.setUp, privates.applyTo(body), ...privates.lastValues];
  // A pfor that turned out not to be a loop may have reductions, in which only this thread takes part.
  steps.push(
    make.if(isChosen, [make.block([...work, ...privates.merges], directive.span), make.call("__mp_single_end", kind)]),
  );
  const handedOn = directive.data.filter(({ role }) => role === "copyprivate").map(({ symbol }) => make.name(symbol));
  if (handedOn.length > 0) steps.push(...broadcast(expansion, handedOn, isChosen));
  return waits || handedOn.length > 0 ? [...steps, make.call("__mp_barrier")] : steps;
}

function broadcast({ make }: Expansion, variables: readonly Expression[], isSource: Expression): Step[] {
  const record = make.record(
    variables.map(({ type }, position) => ({ name: `address${position}`, type: make.pointerTo(type) })),
  );
  const addresses = make.temporary("addresses", record);
  const own = make.name(addresses);
  const steps: Step[] = [
    make.declare(addresses),
    ...variables.map((variable, position) => make.assign(make.member(own, position), make.address(variable))),
  ];
  const offer = make.choose(make.pointerTo(record), isSource, make.address(own), 0);
  const source = make.keep(steps, "source", make.call("__mp_broadcast", offer), offer.type);
  const copies = variables.map((variable, position) =>
    make.copy(variable, make.dereference(make.member(source, position))),
  );
  return [...steps, make.if(make.not(isSource), copies)];
}

/** The library stores into the lowest byte of a lock. Sections of one name share a lock in all files. */
function lockOf({ make, additions }: Expansion, { lock, name }: Critical): Value {
  if (lock) {
    const bytes = make.convert(make.address(lock), make.pointerTo(byte));
    return make.offset(bytes, make.binary(make.sizeOf(lock.type), "-", 1));
  }
  if (name === undefined) return 0;
  const key = `critical.${name}`;
  const object = additions.objects.get(key) ?? {
    symbol: { ...make.variable(key, int), storage: "static", linkage: "external" },
    initializer: undefined,
    isWeak: true,
  };
  additions.objects.set(key, object);
  return make.address(make.name(object.symbol));
}
