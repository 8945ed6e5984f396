FUNCTION z_lib_fee.
*"----------------------------------------------------------------------
*"*"Local Interface:
*"  IMPORTING
*"     VALUE(DAYS) TYPE  I
*"  EXPORTING
*"     REFERENCE(FEE) TYPE  I
*"  EXCEPTIONS
*"      NOT_LATE
*"----------------------------------------------------------------------
  fee = days * 2.
ENDFUNCTION.
