import { expose } from "comlink";
import { Assets } from "../workers/assets.ts";
import { CompareService } from "./service.ts";

expose(new CompareService(new Assets()));
