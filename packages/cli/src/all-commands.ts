import { COMMANDS } from "./commands";
import { start } from "./main";

start(COMMANDS);
