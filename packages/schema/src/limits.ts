export const MOST_UNITS = 250_000;
export const MOST_DISTRICTS = 500;
export const LONGEST_TITLE = 200;
export const LONGEST_REASON = 10_000;
export const LONGEST_SUGGESTION_SECONDS = 120;
export const MOST_ALTERNATIVES = 8;
export const MOST_TABLES = 30;
