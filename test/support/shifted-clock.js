// Preloaded into a bot, it moves the clock on by CLOCK_SHIFT_MS.
const { now } = Date;
Date.now = () => now() + Number(process.env.CLOCK_SHIFT_MS);
