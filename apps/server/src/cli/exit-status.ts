export const BAD_INPUT = 2;
export const NO_PLAN = 3;
