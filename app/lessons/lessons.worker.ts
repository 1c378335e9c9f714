import { expose } from "comlink";
import { Assets } from "../workers/assets.ts";
import { LessonService } from "./service.ts";

expose(new LessonService(new Assets()));
