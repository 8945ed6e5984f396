INCLUDE lzorctop.
INCLUDE lzorcuxx.
