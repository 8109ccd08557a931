import { COST } from "./tuning.ts";

export const LOOP_COST: number = COST.loop;
