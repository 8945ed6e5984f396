FUNCTION-POOL zlib_fees.
