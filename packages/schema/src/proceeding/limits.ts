export const MOST_POOL_PLANS = 20_000;
export const LONGEST_CHUNK_SECONDS = 1800;
export const MOST_FINALISTS = 6;
export const MOST_CATEGORIES = 8;
/** Plan numbers in one address. */
export const MOST_NUMBERS = 1000;
export const MOST_PLANS_AT_ONCE = 48;
export const SHORTLIST_SIZE = 6;
