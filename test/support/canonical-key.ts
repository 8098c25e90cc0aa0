import { canonicalPlan } from "@wardroom/engine/search/numbering";

/** Equal for two plans exactly when they differ only in numbering. */
export const canonicalKey = (plan: ArrayLike<number>) => new TextDecoder("utf-16le").decode(canonicalPlan(plan));
