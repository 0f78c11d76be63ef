//! Terms, storage, tabling and built-ins. The solver knows no concrete syntax and no salsa.
