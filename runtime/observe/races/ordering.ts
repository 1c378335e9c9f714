/** Happens-before: what each kind of synchronization lets one strand know of another. */
import { type LockKind, singleKinds, type ThreadEvent } from "../../os/threads/events.ts";
import { Actor, Rounds, type Task, Team } from "./actor.ts";
import { Strand } from "./strand.ts";
import { Lane, VectorClock } from "./vector-clock.ts";

type EventOf<Kind extends ThreadEvent["kind"]> = ThreadEvent & { readonly kind: Kind };

/** Clocks stay short because tasks take turns on so many lanes, and new threads take over those of long-ended ones. */
const taskLaneCount = 32;
const restingThreads = 32;
/** A power of two. Atomic objects whose addresses collide share a clock. */
const atomicClockCount = 4096;
const signals: ReadonlySet<LockKind> = new Set(["semaphore", "condition", "once"]);

function obtain<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  const value = map.get(key) ?? create();
  map.set(key, value);
  return value;
}

const clockIn = (clocks: Map<number, VectorClock>, key: number): VectorClock =>
  clocks.get(key) ?? obtain(clocks, key, () => new VectorClock());

export class Ordering {
  /** False while all that has happened is in the past of the only thread that runs the program's code. */
  isConcurrent = false;
  private readonly actors: (Actor | undefined)[] = [];
  private laneCount = 0;
  private readonly restingLanes: Actor["lanes"][] = [];
  private readonly taskLanes: Lane[] = [];
  private tasksBegun = 0;
  /** For each thread that is no slave and has not been joined: its creator's past, and in the end its own. */
  private readonly looseThreads = new Map<number, VectorClock>();
  private readonly teams = new Map<number, Team>();
  private readonly waitingTasks = new Map<number, Task>();
  private readonly locks = new Map<number, VectorClock>();
  /** Readers come before the next writer, but not before each other. */
  private readonly readers = new Map<number, VectorClock>();
  private readonly atomics = new Map<number, VectorClock>();
  private readonly barriers = new Map<number, Rounds>();

  actorOf(thread: number): Actor {
    return this.actors[thread] ?? this.addActor(thread);
  }

  atomicClockAt(address: number): VectorClock {
    return clockIn(this.atomics, (address >> 2) & (atomicClockCount - 1));
  }

  hear(event: ThreadEvent): void {
    const actor = this.actorOf(event.thread);
    this.followThreads(event, actor);
    this.followRegions(event, actor);
    this.followWaits(event, actor);
    this.followShares(event, actor);
    this.followTasks(event, actor);
    this.isConcurrent = this.looseThreads.size > 0 || this.teams.size > 0;
  }

  private addActor(thread: number): Actor {
    const rested = this.restingLanes.length > restingThreads ? this.restingLanes.shift() : undefined;
    const actor = new Actor(thread, rested ?? [new Lane(this.laneCount++), new Lane(this.laneCount++)]);
    this.actors[thread] = actor;
    return actor;
  }

  private followThreads(event: ThreadEvent, actor: Actor): void {
    const { looseThreads } = this;
    switch (event.kind) {
      case "thread-create":
        actor.release(clockIn(looseThreads, event.child));
        break;
      case "thread-start":
        actor.acquire(clockIn(looseThreads, event.thread));
        break;
      case "thread-end":
        actor.release(looseThreads.get(event.thread) ?? new VectorClock());
        this.restingLanes.push(actor.lanes);
        this.actors[event.thread] = undefined;
        break;
      case "thread-join":
        actor.acquire(clockIn(looseThreads, event.child));
        looseThreads.delete(event.child);
    }
  }

  private followRegions(event: ThreadEvent, actor: Actor): void {
    const { membership, member } = actor;
    if (event.kind === "region-fork") {
      if (membership) membership.nesting++;
      else
        actor.release(
          obtain(this.teams, event.region, () => new Team(event.size > 1 || event.cause === "default")).start,
        );
    } else if (event.kind === "member-begin") {
      const team = this.teams.get(event.region);
      if (team) this.joinTeam(actor, team);
      if (event.member > 0) this.looseThreads.delete(event.thread);
    } else if (event.kind === "member-end") {
      if (member) actor.release(member.team.end);
    } else if (event.kind === "region-join") {
      if (member) actor.acquire(member.team.end);
      if (member) actor.membership = undefined;
      else if (membership) membership.nesting--;
      this.teams.delete(event.region);
    }
  }

  private joinTeam(actor: Actor, team: Team): void {
    actor.membership = { team, privateTop: 0, shapes: new Map(), phase: 0, nesting: 0 };
    actor.own.construct = 0;
    actor.own.knowsItsThread = false;
    actor.acquire(team.start);
  }

  private followWaits(event: ThreadEvent, actor: Actor): void {
    const { member } = actor;
    switch (event.kind) {
      case "acquire":
        this.takeLock(event.lock, event.address, actor);
        break;
      case "release":
        this.freeLock(event.lock, event.address, actor);
        break;
      case "barrier-arrive":
      case "barrier-leave":
        this.passBarrier(event, actor);
        break;
      case "gate-enter":
        if (member) actor.release(member.team.gates.at(event.round));
        break;
      case "gate-exit":
        if (member) actor.acquire(member.team.gates.at(event.round));
        break;
    }
  }

  private takeLock(lock: LockKind, address: number, actor: Actor): void {
    if (lock === "atomic" || lock === "reduction") {
      actor.exclusion = lock;
      return;
    }
    // Other locks can be taken ahead of time to make a thread wait, which orders it whatever it reads.
    if (lock === "critical" && actor.membership) actor.overhear(clockIn(this.locks, address));
    else actor.acquire(clockIn(this.locks, address));
    if (lock === "write-lock") actor.acquire(clockIn(this.readers, address));
    if (!signals.has(lock)) actor.locksHeld++;
  }

  private freeLock(lock: LockKind, address: number, actor: Actor): void {
    if (lock === "atomic" || lock === "reduction") {
      actor.exclusion = undefined;
      return;
    }
    actor.release(clockIn(lock === "read-lock" ? this.readers : this.locks, address));
    if (!signals.has(lock)) actor.locksHeld = Math.max(0, actor.locksHeld - 1);
  }

  private passBarrier({ kind, barrier, round }: EventOf<"barrier-arrive" | "barrier-leave">, actor: Actor): void {
    const member = barrier === 0 ? actor.member : undefined;
    if (barrier === 0 && !member) return;
    const clock =
      member?.team.barriers.at(member.phase) ?? obtain(this.barriers, barrier, () => new Rounds()).at(round);
    if (kind === "barrier-arrive") {
      actor.release(clock);
    } else {
      actor.acquire(clock);
      if (member) member.phase++;
    }
  }

  private followShares(event: ThreadEvent, actor: Actor): void {
    const { member, loop } = actor;
    if (!member?.team.mayShareOut) return;
    switch (event.kind) {
      case "loop-begin":
        this.beginLoop(event, actor, member.shapes);
        break;
      case "iteration":
        if (loop) actor.beginShare(loop.role, event.number, loop.isPlaced);
        break;
      case "chunk":
      case "chunks-done":
      case "loop-end":
        actor.endShare();
        break;
      case "single-begin":
        actor.own.construct++;
        actor.share.sameShapeSince = Infinity;
        actor.beginShare("single", singleKinds.indexOf(event.construct), false);
        break;
      case "single-end":
        actor.endShare();
        if (event.construct === "one-processor") actor.release(member.team.singles.at(event.round));
        break;
      case "single-skip":
        actor.own.construct++;
        if (event.construct === "one-processor") actor.acquire(member.team.singles.at(event.round));
    }
  }

  private beginLoop(event: EventOf<"loop-begin">, actor: Actor, shapes: Map<string, number>): void {
    const { schedule, count, chunkSize, isSections } = event;
    const isStatic = schedule === "simple" || schedule === "interleave";
    const shape = schedule === "simple" ? `${count}` : `${count} by ${chunkSize}`;
    actor.own.construct++;
    actor.loop = { role: isSections ? "section" : "iteration", isPlaced: schedule === "affinity" };
    actor.share.sameShapeSince = isStatic ? obtain(shapes, shape, () => actor.share.lane.tick()) : Infinity;
  }

  private followTasks(event: ThreadEvent, actor: Actor): void {
    switch (event.kind) {
      case "task-create":
        this.createTask(event, actor);
        break;
      case "task-begin":
        this.beginTask(event.task, actor);
        break;
      case "task-end":
        this.endTask(actor);
        break;
      case "taskwait":
        actor.strand.known.join(actor.parent.children);
        break;
      case "taskgroup-begin":
        actor.parent.groups.push(new VectorClock());
        break;
      case "taskgroup-end":
        actor.strand.known.join(actor.parent.groups.pop() ?? new VectorClock());
    }
  }

  private createTask({ task, isUndeferred }: EventOf<"task-create">, actor: Actor): void {
    const { parent, membership, member } = actor;
    const phase = actor.tasks.at(-1)?.task.phase ?? membership?.phase ?? 0;
    const groups = parent.groups.slice(-1);
    const teamClocks = membership ? [membership.team.barriers.at(phase), membership.team.end] : [];
    const known = new VectorClock();
    actor.publish(known);
    this.waitingTasks.set(task, {
      known,
      children: new VectorClock(),
      groups,
      heirs: [parent.children, ...groups, ...teamClocks],
      phase,
      isUndeferred: isUndeferred || !member?.team.mayShareOut,
    });
  }

  /** A task knows what its creator knew, and nothing of what the thread that runs it has done. */
  private beginTask(number: number, actor: Actor): void {
    const task = this.waitingTasks.get(number);
    if (!task) return;
    this.waitingTasks.delete(number);
    if (task.isUndeferred) actor.publish(task.known);
    const turn = this.tasksBegun++ % taskLaneCount;
    this.taskLanes[turn] ??= new Lane(this.laneCount++);
    actor.tasks.push({ task, interrupted: actor.strand });
    actor.strand = new Strand(actor.thread, this.taskLanes[turn], "task", task.known);
    actor.strand.item = this.tasksBegun;
  }

  private endTask(actor: Actor): void {
    const running = actor.tasks.pop();
    if (!running) return;
    const { task, interrupted } = running;
    for (const heir of task.heirs) actor.publish(heir);
    if (task.isUndeferred) actor.publish(interrupted.known);
    actor.strand = interrupted;
  }
}
