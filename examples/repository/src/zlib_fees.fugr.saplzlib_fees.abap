INCLUDE lzlib_feestop.
INCLUDE lzlib_feesuxx.
