export const EXIT = { done: 0, falseClaim: 1, badInput: 2, outOfTime: 3, interrupted: 130 } as const;
