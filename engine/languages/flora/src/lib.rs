//! Flora-2: today's dialect, which is also ErgoAI's, and classic 0.95.

mod families;
