CLASS zcl_lib_desk DEFINITION PUBLIC FINAL CREATE PUBLIC.
  PUBLIC SECTION.
    INTERFACES zif_lib_desk.
    METHODS greeting RETURNING VALUE(result) TYPE string.
  PROTECTED SECTION.
  PRIVATE SECTION.
    DATA loans TYPE zlib_loans.
ENDCLASS.



CLASS ZCL_LIB_DESK IMPLEMENTATION.


  METHOD greeting.
    " A period in a template ends nothing: ENDMETHOD.
    result = |{ TEXT-001 }. <{ lines( loans ) }> & ``` €|.
  ENDMETHOD.


  METHOD zif_lib_desk~lend.
    INSERT VALUE #( isbn = isbn state = 'O' ) INTO TABLE loans.
  ENDMETHOD.
ENDCLASS.
