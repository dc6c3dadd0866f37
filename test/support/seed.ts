import fc from 'fast-check';

// A fixed seed makes every property test repeatable; set SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1965) });
