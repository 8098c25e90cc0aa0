export const MOST_UNITS = 250_000;
export const MOST_DISTRICTS = 500;
