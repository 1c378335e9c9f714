/** What only a checked or simulated run needs. It is half of the machine's code, so it is loaded on demand. */
export { Simulation } from "../../runtime/observe/origin/simulation.ts";
export { observersFor } from "./observers.ts";
