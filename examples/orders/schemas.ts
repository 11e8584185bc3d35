import { z } from "zod";

export const NewOrder = z.object({ items: z.array(z.string()).min(1).max(100) });
export const Approval = z.object({ by: z.string().min(1) });
export const State = z.object({ status: z.string(), phase: z.string().optional() });
export const Receipt = z.object({ cents: z.number(), parcels: z.array(z.string()) });
