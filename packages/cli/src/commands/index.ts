import type { Commands } from "../program/definition";
import { definition as bbwt } from "./bbwt";
import { definition as bch } from "./bch";
import { definition as check } from "./check";
import { definition as completion } from "./completion";
import { definition as convert } from "./convert";
import { definition as count } from "./count";
import { definition as debruijn } from "./debruijn";
import { definition as factor } from "./factor";
import { definition as lie } from "./lie";
import { definition as list } from "./list";
import { definition as logsig } from "./logsig";
import { definition as psp } from "./psp";
import { definition as recover } from "./recover";
import { definition as repeats } from "./repeats";
import { definition as rotate } from "./rotate";
import { definition as runs } from "./runs";
import { definition as tables } from "./tables";
import { definition as tree } from "./tree";

/** Every command, under its heading in the help. */
export const COMMANDS: Commands = {
  "Trees and tables:": { tree, factor, tables, psp, recover, check, convert },
  "Rotations, repeats and compression:": { rotate, repeats, runs, bbwt },
  "Enumeration:": { list, count, debruijn },
  "The free Lie algebra:": { lie, bch, logsig },
  "The shell:": { completion },
};
