/** The entry of the workers that hold the machine. With an entry of their own, helpers would download a second copy. */
import { expose } from "comlink";
import { helpWithThreads } from "./help-with-threads.ts";
import { RunService } from "./run-service.ts";

if (self.name === "helper") helpWithThreads();
else expose(new RunService());
